// `product` or `factor` over a prime field whose order fits a machine word.
#include "polynomials.h"
#include <iostream>
#include <string>
// FLINT's macros clash with the standard headers, so it comes last.
#include <flint/nmod_poly.h>

void readPolynomial(nmod_poly_t f, mp_limb_t p) {
  long count;
  mp_limb_t digit;
  std::cin >> count;
  nmod_poly_init(f, p);
  for (long i = 0; i < count && std::cin >> digit; i++) nmod_poly_set_coeff_ui(f, i, digit);
}

Digest digest(const nmod_poly_t f) {
  Digest result;
  for (long i = nmod_poly_degree(f); i >= 0; i--) result.add(nmod_poly_get_coeff_ui(f, i) % DIGEST_PRIME);
  return result;
}

int main(int, char **argv) {
  mp_limb_t p, k;
  std::cin >> p >> k;
  nmod_poly_t f, g, product;
  readPolynomial(f, p);
  Summary summary;
  if (std::string(argv[1]) == "product") {
    readPolynomial(g, p);
    nmod_poly_init(product, p);
    measure([&] { nmod_poly_mul(product, f, g); });
    summary.add(nmod_poly_degree(product), 1, digest(product));
  } else {
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    measure([&] {
      nmod_poly_factor_clear(factors);
      nmod_poly_factor_init(factors);
      nmod_poly_factor(factors, f);
    });
    for (long i = 0; i < factors->num; i++) {
      summary.add(nmod_poly_degree(factors->p + i), factors->exp[i], digest(factors->p + i));
    }
  }
  summary.print();
}
