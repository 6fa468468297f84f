// Timing for the C++ peers. The harness defines the BENCH_ macros from its schedule, in src/timing.ts.
// A peer reads its input, calls `measure` once, and then prints its result.
#pragma once
#include <cmath>
#include <cstdio>
#include <ctime>

inline double milliseconds() {
  timespec now;
  clock_gettime(BENCH_clock, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

// Times `work`. Whatever is printed afterwards is the result.
template <class Work> void measure(Work work) {
  double start = milliseconds();
  long calls = 0;
  do {
    work();
    calls++;
  } while (milliseconds() - start < BENCH_warmUpMs);
  const double estimate = (milliseconds() - start) / calls;
  if (estimate >= BENCH_slowMs) {
    std::printf("@ms %f\n", estimate);
  } else {
    const long batch = std::ceil(BENCH_batchMs / estimate);
    for (int round = estimate >= BENCH_longMs ? BENCH_fewBatches : BENCH_batches; round > 0; round--) {
      start = milliseconds();
      for (long i = 0; i < batch; i++) work();
      std::printf("@ms %f\n", (milliseconds() - start) / batch);
    }
  }
  std::printf("@result ");
  std::fflush(stdout);
}
