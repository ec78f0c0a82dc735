#pragma once

#include <cstdint>

#include "vision/kernels/lookahead.h"
#include "vision/simd_steps.h"

namespace twinlens {
namespace {

/**
 * A histogram of the top six bits of bytes, with no store for each byte. Eight vectors are turned into planes that hold
 * one bit of every byte, and a bin's count is the number of places where all six planes spell its number.
 */
class BinCounts {
 public:
  static constexpr int kGroup = 8 * simd::kBytes;
  static constexpr int kMostGroups = UINT16_MAX / 64;

  /** This reads little, so memory is free to serve `lookahead`. */
  template <int kRows>
  void addGroup(const uint8_t* bytes, Lookahead<kRows>& lookahead) {
    U16 planes[8];
    for (int i = 0; i < 8; i++) {
      planes[i] = simd::load<U16>(bytes + i * simd::kBytes);
    }
    exchange<4, 0x0F0F>(planes);
    lookahead.fetch();
    exchange<2, 0x3333>(planes);
    exchange<1, 0x5555>(planes);
    U8 lows[8];
    U8 highs[8];
    for (int number = 0; number < 8; number++) {
      lows[number] = spelling(planes + 2, number);
      highs[number] = spelling(planes + 5, number);
    }
#pragma GCC unroll 1
    for (int high = 0; high < 8; high++) {
      lookahead.fetch();
      // Neighbours are alike, so most groups have nothing in most eighths of the range.
      if (simd::isZero(highs[high])) {
        continue;
      }
      for (int low = 0; low < 8; low++) {
        counts_[8 * high + low] = simd::addCommonBits(counts_[8 * high + low], lows[low], highs[high]);
      }
    }
  }

  /** Must be called at least once in `kMostGroups`. */
  void moveTo(uint32_t* histogram) {
    for (int bin = 0; bin < 64; bin++) {
      histogram[bin] += static_cast<uint32_t>(simd::total(std::exchange(counts_[bin], U16{})));
    }
  }

 private:
  using U8 = simd::U8;
  using U16 = simd::U16;

  /** One of the three rounds that transpose a square of 8 by 8 bits. */
  template <int kApart, uint16_t kKept>
  static void exchange(U16* rows) {
    for (int i = 0; i < 8; i++) {
      if ((i & kApart) == 0) {
        const U16 first = rows[i];
        const U16 second = rows[i + kApart];
        rows[i] = choose<kKept>(first, second << kApart);
        rows[i + kApart] = choose<kKept>(first >> kApart, second);
      }
    }
  }

  template <uint16_t kMask>
  static U16 choose(U16 whereSet, U16 otherwise) {
    return ((whereSet ^ otherwise) & kMask) ^ otherwise;
  }

  /** Where three planes, lowest first, spell the number. */
  static U8 spelling(const U16* planes, int number) {
    const auto digit = [&](int bit) { return (number >> bit & 1) != 0 ? planes[bit] : ~planes[bit]; };
    return simd::as<U8>(digit(0) & digit(1) & digit(2));
  }

  U16 counts_[64] = {};
};

}  // namespace
}  // namespace twinlens
