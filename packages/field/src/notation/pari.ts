/** The second argument of PARI's `Mod(y + 1, y^2 + 4*y + 2)`, which is how it prints an element of an extension. */
export interface PolynomialModulus {
  readonly letter: string;
  readonly degree: number;
}

/** Looks ahead from the bracket of a call of Mod. An integer as the modulus gives undefined. */
export function polynomialModulus(source: string, open: number): PolynomialModulus | undefined {
  let [comma, end] = [-1, open];
  for (let depth = 0; end < source.length; end++) {
    if (source[end] === "(") depth++;
    else if (source[end] === ")" && --depth === 0) break;
    else if (source[end] === "," && depth === 1) comma = end;
  }
  const powers = comma < 0 ? [] : [...source.slice(comma, end).matchAll(/\b([a-z])\b(?:\^(\d+))?/gi)];
  if (powers.length === 0) return undefined;
  return { letter: powers[0][1], degree: powers.reduce((most, power) => Math.max(most, Number(power[2] ?? 1)), 0) };
}
