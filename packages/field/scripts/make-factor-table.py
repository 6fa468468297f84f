#!/usr/bin/env python3
"""Writes src/integers/factoring/table-data.ts. Needs Debian's gap-factint and pari-gp.

FactInt carries Brent's table of the prime factors above 10^9 of b^k - 1, without the largest of each
Aurifeuillian factor. PARI finds the missing ones, and only the values that are then completely factored are kept.
"""
import gzip
import math
import pathlib
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

SOURCE = pathlib.Path("/usr/share/gap/pkg/factint/tables/brent")
TARGET = pathlib.Path(__file__).parent.parent / "src/integers/factoring/table-data.ts"
LEAST_STORED = 2**26  # Rho finds smaller primes in a few milliseconds.
SMALL_PRIMES = [p for p in range(2, 258) if all(p % d for d in range(2, p))]
# For each base b, the most binary digits of b^k.
BITS = {b: 800 if b <= 31 else 450 for b in SMALL_PRIMES} | {2: 2048, 3: 1500, 5: 1200, 7: 1200, 10: 700}
EXTRA = {2: [3072, 4096]}

COMPLETE = """
install(Z_pollardbrent, "GLL");
install(factor_Aurifeuille, "GL");
split(c) = {
  if (c == 1, return([]));
  if (c < 2^128 || ispseudoprime(c), return(factor(c)[, 1]~));
  my(parts = Z_pollardbrent(c, 3000, 0));
  if (!parts, error("incomplete"));
  concat([split(d) | d <- parts]);
}
complete(b, k, listed) = {
  my(c = polcyclo(k, b), found = [p | p <- listed, c % p == 0]);
  foreach(concat(found, primes(1000)), p, c /= p^valuation(c, p));
  my(half = if (k > 4, gcd(c, factor_Aurifeuille(b, k)), 1));
  print(iferr(Set(concat([found, split(half), split(c / half)])), e, []));
}
"""


def listed_factors(base):
    """Reads a GAP list with holes, whose entry k holds primes modulo which the base has order k."""
    text = re.sub(r"\\\n|\s", "", gzip.open(SOURCE / f"brfac{base}.gz", "rt").read())
    body = text[text.index("([") + 2 : text.rindex("])")]
    return dict(enumerate(re.findall(r"(\[[^\]]*\]|),", body + ","), start=1))


def base36(n):
    return (base36(n // 36) if n >= 36 else "") + "0123456789abcdefghijklmnopqrstuvwxyz"[n % 36]


def encode(base):
    listed = listed_factors(base)
    indices = [*range(1, int(BITS[base] / math.log2(base)) + 1), *EXTRA.get(base, [])]
    program = COMPLETE + "".join(f"complete({base}, {k}, {listed.get(k) or []})\n" for k in indices)
    output = subprocess.run(["gp", "-qf", "-s", "64M"], input=program, text=True, capture_output=True, check=True)
    entries = [""] * (indices[-1] + 1)
    for k, line in zip(indices, output.stdout.splitlines(), strict=True):
        primes = [int(p) for p in re.findall(r"\d+", line)][:-1]
        entries[k] = " ".join(base36(p // k) for p in primes if p >= LEAST_STORED)
    return ",".join(entries).rstrip(",")


with ThreadPoolExecutor(3) as pool:
    rows = "".join(f'  {base}: "{row}",\n' for base, row in zip(sorted(BITS), pool.map(encode, sorted(BITS))))
TARGET.write_text(f"""// Made by scripts/make-factor-table.py. The factors are the work of the Cunningham project and of Brent, Montgomery
// and te Riele, as collected by Richard Brent and distributed with Stefan Kohl's GAP package FactInt 1.6.3.

/**
 * For each base b, a list separated by commas. Entry k, counted from 0, has the prime factors p > 2^26 of Φ_k(b)
 * but the largest, each as (p − 1)/k in base 36.
 */
export const FACTOR_TABLE: Readonly<Record<number, string>> = {{
{rows}}};
""")
