import { GF, InputError, Zmod } from "@ff/field";
import {
  parseElement,
  parseElementList,
  parseMatrix,
  parseMoves,
  parseRingName,
  parseValueTable,
} from "@ff/field/notation";
import { describe, expect, it } from "vitest";

describe("expressions from other systems", () => {
  it.each([
    "Mod(y + 3, y^2 + 4*y + 2)",
    "Mod(Mod(1, 5)*y + Mod(3, 5), Mod(1, 5)*y^2 + Mod(4, 5)*y + Mod(2, 5))",
    "Mod(w, w^2 - w + 2)^2",
    "gap> f := Z(5^2)^2;",
    "sage: f = w**2",
    "? w^2",
    '"w + 3"',
    "\\(\\displaystyle \\mathrm{w}^{2}\\)",
    "$w + 3.$",
    "ww",
    "\\[ \\text{value:}\\quad w + 3 \\]\n% A note.",
  ])("reads %s", (text) => expect(parseElement(GF(25), text)).toBe(8));

  it.each([
    [25, "Mod(y, y^2 + 2)", /not the defining polynomial/],
    // The generator 2 of GF(5) is a root of this modulus.
    [5, "Mod(y, y^2 + 1)", /not the defining polynomial/],
    [25, "w + 1 (mod 5)", /the word "mod"/],
    [25, "z2 + 1", /generator is written w/],
    [25, "$.1^2", /Magma/],
    [25, "w = 1", /found "="/],
    [25, "1.5", /decimal point/],
  ])("refuses over GF(%i) %s", (q, text, reason) => expect(() => parseElement(GF(q), text)).toThrow(reason));
});

it.each([
  ["GF(5^2, 'a')", 5n, 2],
  ['GF(25, name="a")', 5n, 2],
  ["Finite Field in z2 of size 5^2", 5n, 2],
  ["Finite field of size 5", 5n, 1],
  ["(Integers mod 8)", 8n, 1],
  ["Ring of integers modulo 8", 8n, 1],
  ["Residue class ring of integers modulo 8", 8n, 1],
  ["IntegerRing(8)", 8n, 1],
])("reads the ring %s", (text, characteristic, degree) => {
  expect(parseRingName(text)).toEqual({ characteristic, degree });
});

it("shows no caret in an empty text, and counts lines that end in CR", () => {
  expect(() => parseElement(GF(5), " ")).toThrow(/the text is empty$/);
  expect(() => parseMatrix(GF(5), "1,2\r3,?")).toThrow("(line 2)\n  3,?\n    ^");
});

describe("matrices and vectors from other systems", () => {
  it.each([
    "%1 = \n[Mod(1, 5) Mod(2, 5)]\n\n[Mod(0, 5) Mod(4, 5)]\n",
    " 1 2\n . 4",
    "(1 2)\n(0 4)",
    "[1, 0; 2, 4]~",
    "[1 0; 2 4]'",
    "'[1,2;0,4]'",
    "matrix(GF(5), [[1,2],[0,4]])",
    "array([[1., 2.],\n       [0., 4.]], dtype=float32)",
    "\\left(\\begin{array}{rr}\n1 & 2 \\\\\n0 & 4\n\\end{array}\\right)",
    "\\[ A = \\begin{pmatrix}1&2\\\\0&4\\end{pmatrix} \\]",
  ])("reads %j", (text) => expect(parseMatrix(Zmod(5), text).join(";")).toBe("1,2;0,4"));

  it.each(["(1 w w)", "[1, w, w]~", "(1, w, w)^T", "[Mod(1, 5) w Z(5, 2)]", "1,\\ w,\\ w"])("reads %s", (text) => {
    expect(parseElementList(GF(25), text)).toEqual([1, 5, 5]);
  });

  it("takes no further argument of a call for an entry", () => {
    expect(() => parseElementList(GF(5), "Mod([1, 0], 5)")).toThrow(/without more arguments/);
  });
});

describe("tables from other systems", () => {
  it.each([
    "f(x) 0 2 3 1 4\nx 0 1 2 3 4",
    "S(t),t\n0,0\n2,1\n3,2\n1,3\n4,4",
    "SBox(0, 2, 3, 1, 4)",
    "var s = [5]byte{0, 2, 3, 1, 4}",
    "byte[] s = new byte[] {(byte) 0x00, (byte) 0x02, 3, 1, 4};",
    "const s = new Uint8Array([0, 2, 3, 1, 4]);",
    "unsigned long s[] = {0UL, 2UL, 3UL, 1UL, 4UL};",
    "0 \\mapsto 0, 1 \\mapsto 2, 2 \\mapsto 3, 3 \\to 1, 4 \\to 4",
  ])("reads %j", (text) => expect(parseValueTable(GF(5), text)).toEqual([0, 2, 3, 1, 4]));

  it.each(["(1,2)", "(1,2)(3,4)", "(1 2)*(3 4)", "(1,2)\n(3,4)"])("takes no cycles %j for moves", (text) => {
    expect(() => parseMoves(GF(5), text)).toThrow(InputError);
  });

  it.each(["(1,2),(2,1)", "[(1,2),(2,1)]", "(w - 1):2, 2:1"])("reads the moves %s", (text) => {
    expect([...parseMoves(GF(5), text)].join(";")).toBe("1,2;2,1");
  });
});
