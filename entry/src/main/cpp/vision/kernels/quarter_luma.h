#pragma once

#include <algorithm>
#include <array>

#include "vision/kernels/kernels.h"
#include "vision/simd_pixels.h"

namespace twinlens {
namespace {

using simd::kBytes;
using simd::U16;
using simd::U32;
using simd::U8;
using Rows = std::array<const uint8_t*, 4>;

// BT.601 weights in 256ths, as in the camera's own YUV.
constexpr uint32_t kRed = 77;
constexpr uint32_t kGreen = 150;
constexpr uint32_t kBlue = 29;

// Each format gives the luma of a column of four pixels in 1024ths, with its share of the block's rounding, and a
// vector of the means of whole blocks. Both start at a byte offset in the rows.

/** `half(offset)` gives half a vector of sums of 16 levels. */
template <typename Half>
U8 roundedMeans(const Half& half, int offset, int bytesApart) {
  // Named, so that it is read first: the processor fetches ahead only where addresses rise.
  const U16 left = half(offset);
  return simd::pack((left + 8) >> 4, (half(offset + bytesApart) + 8) >> 4);
}

struct Nv21 {
  static constexpr int kBytesPerPixel = 1;

  static uint32_t column(const Rows& rows, int at) {
    return (rows[0][at] + rows[1][at] + rows[2][at] + rows[3][at] + 2) * 256;
  }

  static U8 means(const Rows& rows, int offset) {
    const auto sums = [&](int at) {
      const auto bytes = [&](int row) { return simd::load<U8>(rows[row] + at); };
      return simd::blockSums(bytes(0), bytes(1), bytes(2), bytes(3));
    };
    const auto half = [&](int at) {
      const U32 left = sums(at);
      return simd::pack(left, sums(at + kBytes));
    };
    return roundedMeans(half, offset, 2 * kBytes);
  }
};

/** Ten bits at the top of a little-endian word, so the second byte is the 8-bit luma. */
struct P010 {
  static constexpr int kBytesPerPixel = 2;

  static uint32_t column(const Rows& rows, int at) { return Nv21::column(rows, at + 1); }

  static U8 means(const Rows& rows, int offset) {
    const auto columns = [&](int at) {
      const auto levels = [&](int row) { return simd::oddBytes(simd::load<U16>(rows[row] + at)); };
      return levels(0) + levels(1) + levels(2) + levels(3);
    };
    const auto pairs = [&](int at) { return simd::addPairs(columns(at), columns(at + kBytes)); };
    const auto half = [&](int at) { return simd::addPairs(pairs(at), pairs(at + 2 * kBytes)); };
    return roundedMeans(half, offset, 4 * kBytes);
  }
};

/**
 * The rows are averaged two at a time, which keeps them in bytes and saves half of the work. That rounds up and the
 * block's mean rounds down, so they cancel over a picture, and no block is more than a level from its exact mean.
 */
struct Rgba {
  static constexpr int kBytesPerPixel = 4;

  static uint32_t column(const Rows& rows, int at) {
    const auto halfway = [](uint32_t a, uint32_t b) { return (a + b + 1) / 2; };
    const auto level = [&](int i) { return halfway(halfway(rows[0][i], rows[1][i]), halfway(rows[2][i], rows[3][i])); };
    return 4 * (kRed * level(at) + kGreen * level(at + 1) + kBlue * level(at + 2));
  }

  static U8 means(const Rows& rows, int offset) {
    return simd::PixelRuns<kRed, kGreen, kBlue>::means([&](int vector) {
      const auto bytes = [&](int row) { return simd::load<U8>(rows[row] + offset + ptrdiff_t{vector} * kBytes); };
      return simd::halfway(simd::halfway(bytes(0), bytes(1)), simd::halfway(bytes(2), bytes(3)));
    });
  }
};

template <typename Format>
uint8_t oneBlock(const Rows& rows, int block, int frameWidth) {
  uint32_t sum = 0;
  for (int x = 4 * block; x < 4 * block + 4; x++) {
    sum += Format::column(rows, std::min(x, frameWidth - 1) * Format::kBytesPerPixel);
  }
  return static_cast<uint8_t>(sum >> 12);
}

/** Writes row `y` of the quarter-size image. `meanwhile` is called once for each vector of it. */
template <typename Format, typename Work>
void quarterLumaRow(const FrameView& frame, int y, uint8_t* out, const Work& meanwhile) {
  const auto row = [&](int within) { return frame.row(std::min(4 * y + within, frame.height - 1)); };
  const Rows rows{row(0), row(1), row(2), row(3)};
  const int blocks = quarterOf(frame.width);
  if (blocks < kBytes) {
    for (int block = 0; block < blocks; block++) {
      out[block] = oneBlock<Format>(rows, block, frame.width);
    }
    return;
  }
  for (int next = 0; next < blocks; next += kBytes) {
    // The last vector overlaps the one before it.
    const int block = std::min(next, blocks - kBytes);
    simd::store(out + block, Format::means(rows, 4 * block * Format::kBytesPerPixel));
    meanwhile();
  }
}

}  // namespace
}  // namespace twinlens
