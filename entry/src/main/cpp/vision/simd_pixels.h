#pragma once

#include <array>

#include "vision/simd_steps.h"

// The step that weighs blocks of 4 by 4 RGBA pixels, whose rows are 16 bytes each.
namespace twinlens::simd {
namespace {

/**
 * `column` takes a vector of each row, and sums it in whatever form suits the processor.
 * `weigh` takes four neighbouring columns, and gives the weighted sum of each block, in order.
 */
template <uint16_t kRed, uint16_t kGreen, uint16_t kBlue>
struct PixelBlocks {
#if defined(__ARM_NEON)

  static U32 column(U8 a, U8 b, U8 c, U8 d) {
    const auto halves = [](U8 bytes) { return vaddl_u8(vget_low_u8(bytes), vget_high_u8(bytes)); };
    const uint16x8_t sums = halves(a) + halves(b) + halves(c) + halves(d);
    return vmull_u16(vget_low_u16(sums) + vget_high_u16(sums), uint16x4_t{kRed, kGreen, kBlue, 0});
  }

#elif TWINLENS_VECTOR_BYTES == 64

  static U32 column(U8 a, U8 b, U8 c, U8 d) {
    const auto add = [](U32 sums, U8 bytes) {
      return addProducts(sums, as<U8>(U32{} + (kRed | kGreen << 8 | kBlue << 16)), bytes);
    };
    return add(add(add(add(U32{} + 4 * (kRed + kGreen + kBlue) * kProductBias, a), b), c), d);
  }

#endif
#if defined(__ARM_NEON) || TWINLENS_VECTOR_BYTES == 64

  static U32 weigh(const std::array<U32, 4>& columns) {
    return addPairs(addPairs(columns[0], columns[1]), addPairs(columns[2], columns[3]));
  }

#else

  /** Each eight bytes hold the four channels of half a block. */
  static U32 column(U8 a, U8 b, U8 c, U8 d) {
    const auto order =
        generate<U8>([](size_t lane) { return static_cast<uint8_t>((lane & 8) + lane % 2 * 4 + lane % 8 / 2); });
    const auto pairs = [&](U8 bytes) {
      return bytePairs(as<U8>(TWINLENS_X86(shuffle_epi8)(as<Native>(bytes), as<Native>(order))));
    };
    return as<U32>(pairs(a) + pairs(b) + pairs(c) + pairs(d));
  }

  /** Moving lanes between the halves of a vector is slow, so it is left to the end. */
  static U32 weigh(const std::array<U32, 4>& columns) {
    const auto weights = as<U16>(U64{} + (kRed | uint64_t{kGreen} << 16 | uint64_t{kBlue} << 32));
    const auto two = [&](int first) {
      const auto a = as<Native>(columns[first]);
      const auto b = as<Native>(columns[first + 1]);
      const U16 channels = as<U16>(TWINLENS_X86(unpacklo_epi64)(a, b)) + as<U16>(TWINLENS_X86(unpackhi_epi64)(a, b));
      return as<Native>(multiplyPairs(channels, weights));
    };
    const auto sums = as<U32>(TWINLENS_X86(hadd_epi32)(two(0), two(2)));
#if TWINLENS_VECTOR_BYTES == 32
    return __builtin_shufflevector(sums, sums, 0, 4, 1, 5, 2, 6, 3, 7);
#else
    return sums;
#endif
  }

#endif
};

}  // namespace
}  // namespace twinlens::simd
