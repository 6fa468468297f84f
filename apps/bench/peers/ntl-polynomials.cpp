// `product` or `factor`, in the NTL class that suits the field.
#include "polynomials.h"
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <iostream>
#include <string>
using namespace NTL;

long k;

template <class P> P readDigits(long count) {
  P f;
  ZZ digit;
  for (long i = 0; i < count && std::cin >> digit; i++) SetCoeff(f, i, conv<typename P::coeff_type>(digit));
  return f;
}

// Base is the polynomial class of the prime field. Over a prime field it is P itself.
template <class P, class Base> P readPolynomial() {
  long count;
  std::cin >> count;
  if constexpr (std::is_same_v<P, Base>) return readDigits<P>(count);
  else {
    P f;
    for (long i = 0; i < count; i++) SetCoeff(f, i, conv<typename P::coeff_type>(readDigits<Base>(k)));
    return f;
  }
}

template <class P, class Base> Digest digest(const P &f) {
  Digest result;
  for (long i = deg(f); i >= 0; i--) {
    if constexpr (std::is_same_v<P, Base>) result.add(rep(coeff(f, i)) % DIGEST_PRIME);
    else
      for (long j = k - 1; j >= 0; j--) result.add(rep(coeff(rep(coeff(f, i)), j)));
  }
  return result;
}

template <class P, class Base = P> void run(const std::string &task) {
  const P f = readPolynomial<P, Base>();
  Summary summary;
  if (task == "product") {
    const P g = readPolynomial<P, Base>();
    P product;
    measure([&] { mul(product, f, g); });
    summary.add(deg(product), 1, digest<P, Base>(product));
  } else {
    Vec<Pair<P, long>> factors;
    measure([&] { CanZass(factors, f); });
    for (const auto &factor : factors) summary.add(deg(factor.a), factor.b, digest<P, Base>(factor.a));
  }
  summary.print();
}

int main(int, char **argv) {
  ZZ p;
  std::cin >> p >> k;
  if (p == 2 && k == 1) {
    run<GF2X>(argv[1]);
  } else if (p == 2) {
    GF2E::init(readDigits<GF2X>(k + 1));
    run<GF2EX, GF2X>(argv[1]);
  } else if (p >= NTL_SP_BOUND) {
    ZZ_p::init(p);
    run<ZZ_pX>(argv[1]);
  } else if (zz_p::init(conv<long>(p)); k == 1) {
    run<zz_pX>(argv[1]);
  } else {
    zz_pE::init(readDigits<zz_pX>(k + 1));
    run<zz_pEX, zz_pX>(argv[1]);
  }
}
