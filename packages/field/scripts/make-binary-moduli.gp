\\ Writes src/fields/binary-moduli.ts. Run from the package's folder: gp -q scripts/make-binary-moduli.gp
\\ The order of the search is that of binaryCandidates in src/fields/sparse-modulus.ts.

\\ A factor of degree below 12 shows in a gcd with x^(2^d) - x, which is far cheaper than the full test.
irreducible(k, middle) =
{
  my(f = Mod(1, 2) * (x^k + sum(i = 1, #middle, x^middle[i]) + 1));
  for (d = 2, min(11, k \ 2),
    my(n = 2^d - 1, g = x^(k % n) + sum(i = 1, #middle, x^(middle[i] % n)) + 1);
    if (poldegree(gcd(Mod(1, 2) * g, Mod(1, 2) * (x^n - 1))) > 0, return(0)));
  polisirreducible(f);
}

least(k) =
{
  if (k % 8, for (a = 1, k \ 2, if (irreducible(k, [a]), return(Str(a)))));
  for (a = 3, k - 1, for (b = 2, a - 1, for (c = 1, b - 1,
    if (irreducible(k, [a, b, c]), return(strjoin([a, b, c], ","))))));
}

{
  my(last = 1024, entries = vector(last - 1, i, least(i + 1)), out = fileopen("src/fields/binary-moduli.ts", "w"));
  filewrite(out, "// Written by scripts/make-binary-moduli.gp.\n");
  filewrite(out, Str("/** For k = 2 to ", last, ", the middle exponents of the least irreducible trinomial, or else pentanomial. */"));
  filewrite(out, "export const BINARY_MODULI: string = `");
  forstep (i = 1, #entries, 100, filewrite(out, strjoin(entries[i .. min(i + 99, #entries)], " ")));
  filewrite(out, "`;");
  fileclose(out);
}
quit
