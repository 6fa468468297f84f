import { GF, InputError, LimitError, ParseError, Random, Zmod } from "@ff/field";
import {
  elementToLatex,
  parseElement,
  parseInteger,
  parseModulus,
  parseRingName,
  ringToLatex,
} from "@ff/field/notation";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { literalHint, readPolynomial } from "../../src/internal/index.ts";

/** The plain algebra of term lists, as "exponent:coefficient" pairs. */
function read(ring, text) {
  const collect = (pairs) => {
    const sum = new Map();
    for (const [e, c] of pairs) sum.set(e, ring.add(sum.get(e) ?? 0, c));
    return [...sum].filter(([, c]) => !ring.isZero(c));
  };
  const mul = (a, b) => collect(a.flatMap(([e, c]) => b.map(([f, d]) => [e + f, ring.mul(c, d)])));
  const refuse = () => {
    throw new InputError("no polynomial");
  };
  const terms = readPolynomial(ring, text, {
    fromTerms: (coefficients, exponents) => collect(exponents.map((e, i) => [e, coefficients[i]])),
    add: (a, b) => collect([...a, ...b]),
    mul,
    div: refuse,
    pow: (a, e) =>
      e < 0n || e > 9n
        ? refuse()
        : Array(Number(e))
            .fill(a)
            .reduce(mul, [[0n, ring.one]]),
  });
  return terms
    .sort(([e], [f]) => Number(f - e))
    .map(([e, c]) => `${e}:${c}`)
    .join(" ");
}

describe("polynomials", () => {
  it.each([
    "3x^2-2x+1",
    "3*x**2 - 2*x + 1",
    "3 x² − 2·x + 1",
    "3T^{2} - 2\\cdot T + 1",
    "3*t^2\n - 2*t\u00a0+ 1",
    "(3x+1)(x-1)+2",
    "$3𝑥^2 – 2𝑥 + 1$",
    "Mod(3, 7)*x^2 + Mod(5, 7)*x + Mod(1, 7)",
    "Z(7)*x_1^2+Z(7)^5*x_1+Z(7)^0+0*Z(7);",
    "f(x) = 3x^2 + 5x + 1 # comment",
    "\\frac{6}{2}x^2 + \\left(1 - 2x\\right)",
    "1\\\n0*x^2+5x+1",
    "(6x^2+3x+2)/2",
    "3x^(2^3/4) + +5x - -1",
    "\ufeff3λ^2+5\\lambda+1\r\n",
    "x^2 w + 5x + 8",
  ])("reads %j", (text) => expect(read(GF(7), text)).toBe("2:3 1:5 0:1"));

  it("reads ω and Z(q) as GAP does", () => {
    const clean = read(GF(25), "w^15*x^5 + w^6");
    for (const text of ["\\omega^{15}T^5 + 2", "ω^15 T^5 + ω⁶", "Z(5^2)^15*x_1^5+Z(5)", "Z(5,2)^15x^5+Z(5)"]) {
      expect(read(GF(25), text)).toBe(clean);
    }
    expect(parseElement(GF(64), "Z(4)")).toBe(parseElement(GF(64), "w^21"));
    expect(parseElement(GF(256, { modulus: "0x11b" }), "ω")).toBe(3);
  });

  it("binds powers tightest, and to the right", () => {
    expect(read(GF(7), "-x^2^3")).toBe("8:6");
    expect(read(GF(7), "2^3x^(10^30)")).toBe(`${10n ** 30n}:1`);
    expect(read(GF(7), "2^-1*x")).toBe("1:4");
    expect(read(GF(7), "0x^2 + 0x3")).toBe("0:3");
  });

  it.each([
    ["x+y", 2, /one variable/],
    ["x2+1", 1, /write \^2/],
    ["(x+1", 0, /close/],
    ["x+1)", 3, /closes nothing/],
    ["(x+1]", 4, /operator or \)/],
    ["x^n", 2, /integer/],
    ["1/2x", 3, /ambiguous/],
    ["x+", 2, /text ends/],
    ["2.5x", 1, /decimal point/],
    ["x/7", 1, /division by zero/],
    ["x^2+1\nx+1", 6, /one expression/],
    ["Z(4)", 0, /subfield/],
    ["Mod(1,5)", 0, /modulo 5/],
    ["0x7", 0, /no element/],
    ["x^(1/2)", 4, /does not divide/],
    ["", 0, /text is empty/],
    ["x = 1", 2, /found "="/],
  ])("refuses %j at its place", (text, position, reason) => {
    expect(() => read(GF(7), text)).toThrow(
      expect.objectContaining({ position, reason: expect.stringMatching(reason) }),
    );
  });

  it("refuses depth and size without working on them", () => {
    expect(read(GF(7), `${"(".repeat(400)}x${")".repeat(400)}`)).toBe("1:1");
    expect(read(GF(7), `${"-".repeat(100_000)}x`)).toBe("1:1");
    for (const text of ["(".repeat(100_000), "1^".repeat(100_000), "x^(9^9^9)", `x^${"9".repeat(400_000)}`]) {
      expect(() => read(GF(7), text)).toThrow(LimitError);
    }
  });

  it("hands an expanded polynomial over in one call", () => {
    const text = Array.from({ length: 20_000 }, (_, i) => `(w + 1)*x^${i}`).join(" - ");
    expect(readPolynomial(GF(9), text, { fromTerms: (coefficients) => coefficients.length })).toBe(20_000);
  });
});

describe("integers and elements", () => {
  it("evaluates integers exactly", () => {
    const texts = ["2^127-1", "-(3**2)", "0xff", "9007199254740993", "(5^3-1)/4", "2·10³", "(-1)^(10^30)"];
    expect(texts.map((text) => parseInteger(text))).toEqual([
      2n ** 127n - 1n,
      -9n,
      255n,
      9007199254740993n,
      31n,
      2000n,
      1n,
    ]);
    expect(() => parseInteger("2^-1", "-n")).toThrow(/^-n: expected an integer/);
  });

  it("tells integers from integer forms", () => {
    expect(parseElement(GF(121), "11*11")).toBe(0);
    expect(GF(121).format(parseElement(GF(121), "0xb*0xb"))).toBe("4*w + 9");
    expect(literalHint(GF(256), "x^3 + 83")).toMatch(/0x53/);
    expect(literalHint(GF(256), "w^5, 83")).toMatch(/0x53/);
    for (const text of ["x^83 + 0x53", "Z(2^8)^17*x_12", "((("]) expect(literalHint(GF(256), text)).toBeUndefined();
    expect(literalHint(GF(7), "83")).toBeUndefined();
  });

  it("knows what a ring lacks", () => {
    expect(parseElement(Zmod(7), "w")).toBe(3);
    expect(parseElement(Zmod(8), "-1/3")).toBe(5);
    for (const text of ["w", "1/2", "0^-1"]) expect(() => parseElement(Zmod(8), text)).toThrow(ParseError);
    expect(() => parseElement(GF(256, { modulus: "0x11b" }), "Z(4)")).toThrow(/Conway/);
  });

  it("reads back what it prints", () => {
    const random = new Random(1);
    for (const F of ["2", "2^61-1", "256", "3^40", "65537^2", "2^128"].map((q) => GF(q))) {
      expect(GF(ringToLatex(F))).toBe(GF(`${F}`));
      for (let i = 0; i < 20; i++) {
        const a = F.random(random);
        for (const text of [F.format(a), elementToLatex(F, a), `0x${a.toString(16)}`])
          expect(parseElement(F, text)).toBe(a);
      }
    }
  });
});

describe("names", () => {
  it.each(["25", "5**2", "GF(25)", "gf(5^2)", "F_25", "F25", "GF(5,2)", "\\mathbb{F}_{5^2}", "𝔽₂₅", " GF( 5² )\n"])(
    "reads the field %j",
    (name) => expect(GF(name)).toBe(GF(25)),
  );

  it.each(["8", "Z/8", "Z/8Z", "Z_8", "Z/(2^3)Z", "ℤ/8ℤ", "Zmod(8)", "GR(8,1)", ringToLatex(Zmod(8))])(
    "reads the ring %j",
    (name) => expect(parseRingName(name)).toEqual({ characteristic: 8n, degree: 1 }),
  );

  it("tells fields from residue rings", () => {
    expect(parseRingName("GR(2^3, 2)")).toEqual({ characteristic: 8n, degree: 2 });
    expect(parseRingName("GF(8)")).toEqual({ characteristic: 2n, degree: 3 });
    expect(GF("Z/7Z")).toBe(GF(7));
    expect(() => GF("Z/8")).toThrow(/no field/);
    expect(() => parseRingName("GR(2,3,2)")).toThrow(/characteristic, degree/);
  });

  it("reads a modulus in any letter", () => {
    for (const text of ["w^2+w+1", "t² + t + 1", "0x7", "(x^3-1)/(x-1)", "(y+1)^2-y"]) {
      expect(parseModulus(2, text)).toEqual([1n, 1n, 1n]);
    }
    expect(() => parseModulus(3, "0x7")).toThrow(/characteristic 2/);
    expect(() => parseModulus(2, "(x+1)^(10^9)")).toThrow(LimitError);
  });
});

it("answers mangled text with a value or a typed error", () => {
  const pieces = [..."0123789xwyZ+-*/^(){}[],;_.# \n\\²⁻ω", "0x", "GF(", "GR(", "Mod(", "\\frac", "\\cdot", "Z/"];
  const readers = [
    parseInteger,
    parseRingName,
    (t) => read(GF(9), t),
    (t) => parseModulus(4, t),
    (t) => literalHint(GF(9), t),
  ];
  const mangled = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(""));
  const isOrderly = (reader, text) => {
    try {
      reader(text);
      return true;
    } catch (error) {
      return error instanceof InputError || error instanceof LimitError;
    }
  };
  fc.assert(
    fc.property(mangled, (text) => readers.every((reader) => isOrderly(reader, text))),
    { seed: 1, numRuns: 2000 },
  );
});
