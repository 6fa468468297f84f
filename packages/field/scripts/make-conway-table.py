#!/usr/bin/env python3
"""Writes src/fields/conway-data.ts from Frank Lübeck's list of Conway polynomials.

Reads the two copies in Debian (apt install sagemath-database-conway-polynomials gap-libs), checks that they agree
and stores their union. It is in Python because Sage's copy is a pickle.
"""
import pickle
import re
import textwrap
from pathlib import Path

SAGE = Path("/usr/share/sagemath/conway_polynomials/conway_polynomials.p")
GAP = sorted(Path("/usr/share/gap/lib").glob("conwdat*.g"))
TARGET = Path(__file__).parent.parent / "src/fields/conway-data.ts"


def read_sage():
    table = pickle.loads(SAGE.read_bytes())
    return {(p, k): list(f[:-1]) for p in table for k, f in table[p].items()}


def read_gap():
    text = "".join(path.read_text(errors="replace") for path in GAP).replace("\\\n", "").replace("\n", "")
    for prime, entries in re.findall(r"SET_CONWAYPOLDATA\((\d+),\[(.*?)\]\);", text):
        p = int(prime)
        for k, entry in enumerate(re.sub(r"\[(\d+),[^\]]*\]", r"\1", entries).split(","), 1):
            if entry.strip():
                yield (p, k), [int(entry) // p**i % p for i in range(k)]


def base36(n):
    return (base36(n // 36) if n >= 36 else "") + "0123456789abcdefghijklmnopqrstuvwxyz"[n % 36]


table = read_sage()
for key, coefficients in read_gap():
    assert table.setdefault(key, coefficients) == coefficients, f"the copies differ at {key}"

records = {}
for (p, k), coefficients in sorted(table.items()):
    root, *digits = [(-1) ** (k - i) * c % p for i, c in enumerate(coefficients)]
    record = records.setdefault(p, [base36(root)])
    assert record[0] == base36(root)
    if k > 1:
        record += [""] * (k - 1 - len(record)) + [base36(sum(a * p**i for i, a in enumerate(digits)))]

words = " ".join(f";{base36(p)}:{','.join(record)}" for p, record in records.items())
lines = textwrap.wrap(words, 1000, break_long_words=False)
data = "\n".join(line.replace(" ", "") for line in lines)
TARGET.write_text(f"""// Written by scripts/make-conway-table.py. The {len(table):,} polynomials are from Frank Lübeck's public list,
// https://www.math.rwth-aachen.de/~Frank.Luebeck/data/ConwayPol/, which credits all who computed them.

/**
 * One record `;p:g,r₂,r₃,…` for each prime, in base 36. With the polynomial of degree k written as Σ (−1)^(k−i) aᵢ xⁱ,
 * a₀ is the least primitive root g, and rₖ has the base-p digits a₁, a₂, …. An empty entry is unknown.
 */
export const CONWAY_DATA: string = `
{data}
;`;
""")
