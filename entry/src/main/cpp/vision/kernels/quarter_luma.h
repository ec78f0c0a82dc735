#pragma once

#include <algorithm>
#include <array>

#include "vision/kernels/kernels.h"
#include "vision/kernels/lookahead.h"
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

// Each format gives the luma of one pixel in 256ths, and a vector of the means of the blocks from a byte offset.

struct Nv21 {
  static constexpr int kBytesPerPixel = 1;

  static uint32_t luma(const uint8_t* pixel) { return pixel[0] * 256U; }

  static U16 means(const Rows& rows, int offset) {
    const auto sums = [&](int at) {
      const auto bytes = [&](int row) { return simd::load<U8>(rows[row] + at); };
      return simd::blockSums(bytes(0), bytes(1), bytes(2), bytes(3));
    };
    const U32 left = sums(offset);
    return (simd::pack(left, sums(offset + kBytes)) + 8) >> 4;
  }
};

/** Ten bits at the top of a little-endian word, so the second byte is the 8-bit luma. */
struct P010 {
  static constexpr int kBytesPerPixel = 2;

  static uint32_t luma(const uint8_t* pixel) { return pixel[1] * 256U; }

  static U16 means(const Rows& rows, int offset) {
    const auto column = [&](int at) {
      const auto levels = [&](int row) { return simd::oddBytes(simd::load<U16>(rows[row] + at)); };
      return levels(0) + levels(1) + levels(2) + levels(3);
    };
    const auto halves = [&](int at) { return simd::addPairs(column(at), column(at + kBytes)); };
    return (simd::addPairs(halves(offset), halves(offset + 2 * kBytes)) + 8) >> 4;
  }
};

struct Rgba {
  using Blocks = simd::PixelBlocks<kRed, kGreen, kBlue>;
  static constexpr int kBytesPerPixel = 4;

  static uint32_t luma(const uint8_t* pixel) { return kRed * pixel[0] + kGreen * pixel[1] + kBlue * pixel[2]; }

  static U16 means(const Rows& rows, int offset) {
    const U32 left = wideMeans(rows, offset);
    return simd::pack(left, wideMeans(rows, offset + 4 * kBytes));
  }

  static U32 wideMeans(const Rows& rows, int offset) {
    const auto column = [&](int vector) {
      const auto bytes = [&](int row) { return simd::load<U8>(rows[row] + offset + ptrdiff_t{vector} * kBytes); };
      return Blocks::column(bytes(0), bytes(1), bytes(2), bytes(3));
    };
    return (Blocks::weigh({column(0), column(1), column(2), column(3)}) + 2048) >> 12;
  }
};

template <typename Format>
uint8_t oneBlock(const Rows& rows, int block, int frameWidth) {
  uint32_t sum = 0;
  for (const uint8_t* row : rows) {
    for (int x = 4 * block; x < 4 * block + 4; x++) {
      sum += Format::luma(row + std::min(x, frameWidth - 1) * Format::kBytesPerPixel);
    }
  }
  return static_cast<uint8_t>((sum + 2048) >> 12);
}

template <typename Format>
void shrinkRows(const Rows& rows, int frameWidth, uint8_t* out, Lookahead& lookahead) {
  constexpr int kBlockBytes = 4 * Format::kBytesPerPixel;
  const int blocks = quarterOf(frameWidth);
  if (blocks < kBytes) {
    for (int block = 0; block < blocks; block++) {
      out[block] = oneBlock<Format>(rows, block, frameWidth);
    }
    return;
  }
  for (int next = 0; next < blocks; next += kBytes) {
    // The last vector overlaps the one before it.
    const int block = std::min(next, blocks - kBytes);
    lookahead.fetch<8 * kBytes>();
    // Named, so that it is read first: the processor fetches ahead only where addresses rise.
    const U16 left = Format::means(rows, block * kBlockBytes);
    simd::store(out + block, simd::pack(left, Format::means(rows, (block + kBytes / 2) * kBlockBytes)));
  }
}

/** Writes row `y` of the quarter-size image. */
inline void quarterLumaRow(const FrameView& frame, int y, uint8_t* out, Lookahead& lookahead) {
  const auto row = [&](int within) { return frame.row(std::min(4 * y + within, frame.height - 1)); };
  const Rows rows{row(0), row(1), row(2), row(3)};
  switch (frame.format) {
    case PixelFormat::Rgba:
      return shrinkRows<Rgba>(rows, frame.width, out, lookahead);
    case PixelFormat::Nv21:
      return shrinkRows<Nv21>(rows, frame.width, out, lookahead);
    case PixelFormat::P010CbCr:
    case PixelFormat::P010CrCb:
      return shrinkRows<P010>(rows, frame.width, out, lookahead);
  }
}

}  // namespace
}  // namespace twinlens
