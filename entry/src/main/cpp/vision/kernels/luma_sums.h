#pragma once

#include <algorithm>
#include <cstring>

#include "vision/kernels/bin_counts.h"
#include "vision/kernels/kernels.h"
#include "vision/kernels/lookahead.h"
#include "vision/kernels/quarter_luma.h"

namespace twinlens {
namespace {

/** Along lines of pixels: the sums of each level times itself, times the next, and times the one after. */
struct Products {
  int64_t same = 0;
  int64_t next = 0;
  int64_t second = 0;
};

/** Takes the image as one long line, a vector at a time. Any byte beyond its end must be 0. */
class VectorSums {
 public:
  explicit VectorSums(int width) : width_(width) {}

  /** Reads two rows further down too. */
  void add(const uint8_t* vector, const uint8_t* previous) {
    const U8 bytes = simd::load<U8>(vector);
    levels_ = simd::addBytes(levels_, bytes);
    change_ = simd::addDistances(change_, bytes, simd::load<U8>(previous));
    const int apart[5] = {0, 1, 2, width_, 2 * width_};
    for (int i = 0; i < 5; i++) {
      products_[i] = simd::addProducts(products_[i], bytes, simd::load<U8>(vector + apart[i]));
    }
  }

  /** Must be called at least once in 16,000 vectors. */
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
  int width_;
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

template <typename Format>
[[gnu::flatten]] LumaSums analyseAs(const FrameView& frame, uint8_t* luma, const uint8_t* previous) {
  // Shrinking RGBA takes all that memory can give, so only the start of each next row is asked for, and only
  // afterwards.
  constexpr bool kMemoryBound = Format::kBytesPerPixel == 4;
  const int width = quarterOf(frame.width);
  const int height = quarterOf(frame.height);
  const int pixels = width * height;
  std::memset(luma + pixels, 0, spareBytesFor(width));
  previous = previous != nullptr ? previous : luma;

  LumaSums sums{};
  Products across;
  Products down;
  VectorSums vectors(width);
  BinCounts bins;
  int summed = 0;
  int binned = 0;
  for (int y = 0; y < height; y++) {
    // Rows are measured while they are still in the cache, but late enough that no load waits for a store.
    const int ready = (y - 2) * width - BinCounts::kGroup;
    Lookahead<kMemoryBound ? 4 : 1> lookahead(frame, 4 * y + 4);
    // Shrinking waits for memory, so the sums are done in its pauses.
    quarterLumaRow<Format>(frame, y, luma + y * width, [&] {
      if (!kMemoryBound) {
        lookahead.fetch();
      }
      if (summed < ready) {
        vectors.add(luma + summed, previous + summed);
        summed += kBytes;
      }
    });
    const int end = y + 1 == height ? pixels : ready;
    for (; summed < end; summed += kBytes) {
      vectors.add(luma + summed, previous + summed);
    }
    while (binned < end) {
      bins.addGroup(luma + binned, lookahead);
      binned += BinCounts::kGroup;
      if (binned >= pixels || binned % (BinCounts::kGroup * BinCounts::kMostGroups) == 0) {
        vectors.moveTo(sums, across, down);
        bins.moveTo(sums.histogram);
      }
    }
  }
  sums.histogram[0] -= binned - pixels;
  sums.across = energyOf(withinRows(across, luma, width, height), luma, height, width, width, 1);
  sums.down = energyOf(down, luma, width, 1, height, width);
  return sums;
}

inline LumaSums analyse(const FrameView& frame, uint8_t* luma, const uint8_t* previous) {
  switch (frame.format) {
    case PixelFormat::Rgba:
      return analyseAs<Rgba>(frame, luma, previous);
    case PixelFormat::Nv21:
      return analyseAs<Nv21>(frame, luma, previous);
    case PixelFormat::P010CbCr:
    case PixelFormat::P010CrCb:
      return analyseAs<P010>(frame, luma, previous);
  }
  __builtin_unreachable();
}

}  // namespace
}  // namespace twinlens
