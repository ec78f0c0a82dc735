#pragma once

#include <algorithm>
#include <cstring>

#include "vision/kernels/bin_counts.h"
#include "vision/kernels/kernels.h"
#include "vision/kernels/quarter_luma.h"

namespace twinlens {
namespace {

/** Along lines of pixels: the sums of each level times itself, times the next, and times the one after. */
struct Products {
  int64_t same = 0;
  int64_t next = 0;
  int64_t second = 0;
};

/** Takes the image as one long line, in groups of vectors. Any byte beyond its end must be 0. */
class GroupSums {
 public:
  explicit GroupSums(int width) : apart_{0, 1, 2, width, 2 * width} {}

  void addGroup(const uint8_t* group, const uint8_t* previous, Lookahead& lookahead) {
#pragma GCC unroll 2
    for (int at = 0; at < BinCounts::kGroup; at += kBytes) {
      lookahead.fetch<8 * kBytes>();
      const U8 bytes = simd::load<U8>(group + at);
      levels_ = simd::addBytes(levels_, bytes);
      change_ = simd::addDistances(change_, bytes, simd::load<U8>(previous + at));
      for (int i = 0; i < 5; i++) {
        products_[i] = simd::addProducts(products_[i], bytes, simd::load<U8>(group + at + apart_[i]));
      }
    }
  }

  /** Must be called at least once in 2,000 groups. */
  void moveTo(LumaSums& sums, Products& across, Products& down) {
    int64_t products[5];
    for (int i = 0; i < 5; i++) {
      products[i] =
          static_cast<int64_t>(simd::total(std::exchange(products_[i], U32{}) + levels_ * simd::kProductBias));
    }
    across = {across.same + products[0], across.next + products[1], across.second + products[2]};
    down = {down.same + products[0], down.next + products[3], down.second + products[4]};
    sums.levels += simd::total(std::exchange(levels_, U32{}));
    sums.change += simd::total(std::exchange(change_, U32{}));
  }

 private:
  int apart_[5];
  U32 levels_{};
  U32 change_{};
  U32 products_[5] = {};
};

/**
 * Squared differences expand into products, which cost less. That counts each line as if zeros lay beyond its ends,
 * so the differences that reach past an end are taken out again.
 */
inline EdgeEnergy energyOf(const Products& products, const uint8_t* luma, int lines, int lineStep, int length,
                           int step) {
  if (length < 3) {
    return {};
  }
  const auto square = [](int value) { return value * value; };
  uint32_t slopeAtEnds = 0;
  uint32_t bendAtEnds = 0;
  for (int line = 0; line < lines; line++) {
    const uint8_t* first = luma + line * lineStep;
    const uint8_t* last = first + (length - 1) * step;
    const int ends = square(*first) + square(*last);
    slopeAtEnds += ends + square(first[step] - *first);
    bendAtEnds += ends + square(first[step] - 2 * *first) + square(last[-step] - 2 * *last);
  }
  return {2 * (products.same - products.next) - slopeAtEnds,
          6 * products.same - 8 * products.next + 2 * products.second - bendAtEnds};
}

/** Takes out the products of one row's end with the start of the next. */
inline Products withinRows(Products across, const uint8_t* luma, int width, int height) {
  for (int y = 1; y < height && width >= 2; y++) {
    const uint8_t* start = luma + y * width;
    across.next -= start[-1] * start[0];
    across.second -= start[-2] * start[0] + start[-1] * start[1];
  }
  return across;
}

[[gnu::flatten]] inline LumaSums analyse(const FrameView& frame, uint8_t* luma, const uint8_t* previous) {
  const int width = quarterOf(frame.width);
  const int height = quarterOf(frame.height);
  const int pixels = width * height;
  std::memset(luma + pixels, 0, spareBytesFor(width));
  previous = previous != nullptr ? previous : luma;

  LumaSums sums{};
  Products across;
  Products down;
  GroupSums groups(width);
  BinCounts bins;
  int done = 0;
  for (int y = 0; y < height; y++) {
    // Half of the next four rows is asked for while shrinking and half while measuring, or for wider pixels less.
    Lookahead lookahead(frame.row(std::min(4 * y + 4, frame.height - 1)));
    quarterLumaRow(frame, y, luma + y * width, lookahead);
    // Rows are measured while they are still in the cache, but late enough that no load waits for a store.
    const int ready = y + 1 == height ? pixels : (y - 2) * width - BinCounts::kGroup;
    while (done < ready) {
      groups.addGroup(luma + done, previous + done, lookahead);
      bins.addGroup(luma + done);
      done += BinCounts::kGroup;
      if (done >= pixels || done % (BinCounts::kGroup * BinCounts::kMostGroups) == 0) {
        groups.moveTo(sums, across, down);
        bins.moveTo(sums.histogram);
      }
    }
  }
  sums.histogram[0] -= done - pixels;
  sums.across = energyOf(withinRows(across, luma, width, height), luma, height, width, width, 1);
  sums.down = energyOf(down, luma, width, 1, height, width);
  return sums;
}

}  // namespace
}  // namespace twinlens
