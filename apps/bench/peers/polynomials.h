// What the NTL and FLINT peers for polynomials share: the digest of a result, as in src/rows/polynomials.ts.
// Their input is p, k, the k + 1 coefficients of the field's modulus if k > 1, and then each polynomial as its
// number of coefficients followed by k digits for each, constant terms first.
#pragma once
#include "bench.h"
#include <algorithm>
#include <vector>

constexpr long DIGEST_PRIME = 2147483647;

// The digits of one polynomial, each already reduced modulo the prime, from the top down.
struct Digest {
  long value = 0;
  void add(long digit) { value = (value * 1000003 + digit) % DIGEST_PRIME; }
};

struct Summary {
  std::vector<std::vector<long>> rows;
  void add(long degree, long multiplicity, Digest digest) { rows.push_back({degree, multiplicity, digest.value}); }
  void print() {
    std::sort(rows.begin(), rows.end());
    const char *comma = "";
    std::printf("[");
    for (const auto &row : rows) {
      std::printf("%s[%ld,%ld,%ld]", comma, row[0], row[1], row[2]);
      comma = ",";
    }
    std::printf("]\n");
  }
};
