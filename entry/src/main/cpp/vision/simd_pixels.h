#pragma once

#include "vision/simd_steps.h"

// The step that weighs runs of four RGBA pixels, which are 16 bytes each.
namespace twinlens::simd {
namespace {

/** The weights are in 256ths. */
template <uint16_t kRed, uint16_t kGreen, uint16_t kBlue>
class PixelRuns {
 public:
  /** `pixels(0)` to `pixels(15)` give neighbouring vectors. The result has each run's weighted mean, rounded down. */
  template <typename Pixels>
  static U8 means(const Pixels& pixels) {
    U32 quarters[4];
#if defined(__ARM_NEON)
    // Unrolled, all the loads would be moved to the top, and would not fit in the registers.
#pragma GCC unroll 1
#endif
    for (int i = 0; i < 4; i++) {
      // Named, so that they are read in order: the processor fetches ahead only where addresses rise.
      const U8 a = pixels(4 * i);
      const U8 b = pixels(4 * i + 1);
      const U8 c = pixels(4 * i + 2);
      const U8 d = pixels(4 * i + 3);
      quarters[i] = addNeighbours(weigh(a, b), weigh(c, d)) >> 10;
    }
    return inOrder(join(join(quarters[0], quarters[1]), join(quarters[2], quarters[3])));
  }

 private:
  // `weigh` gives two lanes to each run, whose sum is the run's.
#if defined(__ARM_NEON)

  static U32 weigh(U8 a, U8 b) {
    const auto channels = [](U8 bytes) -> U32 {
      const uint16x4_t weights{kRed, kGreen, kBlue, 0};
      const uint16x8_t pairs = vaddl_u8(vget_low_u8(bytes), vget_high_u8(bytes));
      return vmlal_u16(vmull_u16(vget_low_u16(pairs), weights), vget_high_u16(pairs), weights);
    };
    return addPairs(channels(a), channels(b));
  }

#elif TWINLENS_VECTOR_BYTES == 64

  static U32 weigh(U8 a, U8 b) {
    const auto weights = as<U8>(U32{} + (kRed | kGreen << 8 | kBlue << 16));
    const U32 bias = U32{} + (kRed + kGreen + kBlue) * kProductBias;
    return addPairs(addProducts(bias, weights, a), addProducts(bias, weights, b));
  }

#else

  static U32 weigh(U8 a, U8 b) {
    const auto byChannel =
        generate<U8>([](size_t lane) { return static_cast<uint8_t>((lane & 8) + lane % 2 * 4 + lane % 8 / 2); });
    const auto pairs = [&](U8 bytes) {
      return as<Native>(bytePairs(as<U8>(TWINLENS_X86(shuffle_epi8)(as<Native>(bytes), as<Native>(byChannel)))));
    };
    const U16 channels = as<U16>(TWINLENS_X86(unpacklo_epi64)(pairs(a), pairs(b))) +
                         as<U16>(TWINLENS_X86(unpackhi_epi64)(pairs(a), pairs(b)));
    return multiplyPairs(channels, as<U16>(U64{} + (kRed | uint64_t{kGreen} << 16 | uint64_t{kBlue} << 32)));
  }

#endif
#if defined(__ARM_NEON) || TWINLENS_VECTOR_BYTES == 64

  static U32 addNeighbours(U32 a, U32 b) { return addPairs(a, b); }
  static U16 join(U32 a, U32 b) { return narrow(a, b); }
  static U8 join(U16 a, U16 b) { return narrow(a, b); }

#else

  // These keep each 16 bytes of a vector apart. Moving lanes between them is slow, so it is left to `inOrder`.
  static U32 addNeighbours(U32 a, U32 b) { return as<U32>(TWINLENS_X86(hadd_epi32)(as<Native>(a), as<Native>(b))); }
  static U16 join(U32 a, U32 b) { return as<U16>(TWINLENS_X86(packus_epi32)(as<Native>(a), as<Native>(b))); }
  static U8 join(U16 a, U16 b) { return as<U8>(TWINLENS_X86(packus_epi16)(as<Native>(a), as<Native>(b))); }

#endif

  static U8 inOrder(U8 means) {
#if TWINLENS_VECTOR_BYTES == 32
    const auto inTurns = generate<U8>([](size_t lane) { return static_cast<uint8_t>(lane % 2 * 8 + lane % 16 / 2); });
    return as<U8>(_mm256_shuffle_epi8(_mm256_permute4x64_epi64(as<Native>(means), 0xD8), as<Native>(inTurns)));
#else
    return means;
#endif
  }
};

}  // namespace
}  // namespace twinlens::simd
