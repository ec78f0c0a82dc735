#pragma once

#include <algorithm>
#include <cstdint>

#include "vision/simd.h"

#if defined(__ARM_NEON)
#include <arm_neon.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

// The two steps of a convolution that compilers do not find in plain vector code. Every path gives the same result.
namespace twinlens::products {

using Shorts = int16_t __attribute__((vector_size(16)));
using Sums = int32_t __attribute__((vector_size(16)));

/** Which lane of `weights` joins the first or the second input of a pair to one of the four sums. */
constexpr int laneOf(int sum, int input) {
#if defined(__ARM_NEON)
  return 4 * input + sum;
#else
  return 2 * sum + input;
#endif
}

/** Adds inputs 2 * kPair and 2 * kPair + 1, weighted, to each sum. */
template <int kPair>
Sums multiplyAdd(Sums sums, Shorts weights, Shorts inputs) {
#if defined(__ARM_NEON)
  const int16x4_t half = kPair < 2 ? vget_low_s16(inputs) : vget_high_s16(inputs);
  sums = vmlal_lane_s16(sums, vget_low_s16(weights), half, 2 * kPair % 4);
  return vmlal_lane_s16(sums, vget_high_s16(weights), half, 2 * kPair % 4 + 1);
#elif defined(__SSE2__)
  const __m128i pair = _mm_shuffle_epi32(reinterpret_cast<__m128i>(inputs), kPair * 0x55);
  __m128i total =
      _mm_add_epi32(reinterpret_cast<__m128i>(sums), _mm_madd_epi16(reinterpret_cast<__m128i>(weights), pair));
  // Otherwise GCC puts off the additions, and spills the products that wait for them.
  asm volatile("" : "+x"(total));
  return reinterpret_cast<Sums>(total);
#else
  for (int sum = 0; sum < 4; sum++) {
    sums[sum] += weights[laneOf(sum, 0)] * inputs[2 * kPair] + weights[laneOf(sum, 1)] * inputs[2 * kPair + 1];
  }
  return sums;
#endif
}

/** The lanes of `a` followed by `b`, each held within 16 bits. */
inline Shorts saturate(Sums a, Sums b) {
#if defined(__ARM_NEON)
  return vcombine_s16(vqmovn_s32(a), vqmovn_s32(b));
#elif defined(__SSE2__)
  return reinterpret_cast<Shorts>(_mm_packs_epi32(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
#else
  Shorts shorts{};
  for (int lane = 0; lane < 8; lane++) {
    shorts[lane] = static_cast<int16_t>(std::clamp(lane < 4 ? a[lane] : b[lane - 4], INT16_MIN, INT16_MAX));
  }
  return shorts;
#endif
}

}  // namespace twinlens::products
