#pragma once

#include <algorithm>
#include <array>

#include "vision/kernels/kernels.h"
#include "vision/kernels/lookahead.h"
#include "vision/simd_steps.h"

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

/** One vector of each row, added down the columns. */
struct ColumnSums {
  U16 even{};
  U16 odd{};

  ColumnSums(const Rows& rows, int offset) {
    for (const uint8_t* row : rows) {
      const auto bytes = simd::load<U16>(row + offset);
      even += bytes;
      odd += simd::oddBytes(bytes);
    }
    // Cheaper than masking each row. What overflowed came from the odd bytes, and goes with them.
    even -= odd << 8;
  }
};

// Each format gives the luma of one pixel in 256ths, and a vector of the means of the blocks from a byte offset.

struct Nv21 {
  static constexpr int kBytesPerPixel = 1;

  static uint32_t luma(const uint8_t* pixel) { return pixel[0] * 256U; }

  static U16 means(const Rows& rows, int offset) {
    const auto sums = [&](int at) {
      const auto bytes = [&](int row) { return simd::load<U8>(rows[row] + at); };
      return simd::blockSums(bytes(0), bytes(1), bytes(2), bytes(3));
    };
    return (simd::narrow(sums(offset), sums(offset + kBytes)) + 8) >> 4;
  }
};

/** Ten bits at the top of a little-endian word, so the second byte is the 8-bit luma. */
struct P010 {
  static constexpr int kBytesPerPixel = 2;

  static uint32_t luma(const uint8_t* pixel) { return pixel[1] * 256U; }

  static U16 means(const Rows& rows, int offset) {
    const auto halves = [&](int at) {
      return simd::addPairs(ColumnSums(rows, at).odd, ColumnSums(rows, at + kBytes).odd);
    };
    return (simd::addPairs(halves(offset), halves(offset + 2 * kBytes)) + 8) >> 4;
  }
};

struct Rgba {
  static constexpr int kBytesPerPixel = 4;

  static uint32_t luma(const uint8_t* pixel) { return kRed * pixel[0] + kGreen * pixel[1] + kBlue * pixel[2]; }

  static U16 means(const Rows& rows, int offset) {
    return simd::narrow(wideMeans(rows, offset), wideMeans(rows, offset + 4 * kBytes));
  }

  static U32 wideMeans(const Rows& rows, int offset) {
    return ((simd::kProductBias != 0 ? weighEachPixel(rows, offset) : weighEachBlock(rows, offset)) + 2048) >> 12;
  }

  /** The quicker way where one instruction multiplies and adds four bytes. */
  static U32 weighEachPixel(const Rows& rows, int offset) {
    const auto column = [&](int vector) {
      const auto weights = simd::as<U8>(U32{} + (kRed | kGreen << 8 | kBlue << 16));
      U32 sums = U32{} + 4 * 256 * simd::kProductBias;
      for (const uint8_t* row : rows) {
        sums = simd::addProducts(sums, weights, simd::load<U8>(row + offset + vector * kBytes));
      }
      return sums;
    };
    return simd::addPairs(simd::addPairs(column(0), column(1)), simd::addPairs(column(2), column(3)));
  }

  /** Channels are summed two to a 32-bit lane. */
  static U32 weighEachBlock(const Rows& rows, int offset) {
    const ColumnSums a(rows, offset);
    const ColumnSums b(rows, offset + kBytes);
    const ColumnSums c(rows, offset + 2 * kBytes);
    const ColumnSums d(rows, offset + 3 * kBytes);
    const U32 redBlue = totals(a.even, b.even, c.even, d.even);
    const U32 greenAlpha = totals(a.odd, b.odd, c.odd, d.odd);
    return (redBlue & 0xFFFF) * kRed + (greenAlpha & 0xFFFF) * kGreen + (redBlue >> 16) * kBlue;
  }

  static U32 totals(U16 a, U16 b, U16 c, U16 d) {
    return simd::addPairs(simd::addPairs(simd::as<U32>(a), simd::as<U32>(b)),
                          simd::addPairs(simd::as<U32>(c), simd::as<U32>(d)));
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
    simd::store(out + block, simd::narrow(Format::means(rows, block * kBlockBytes),
                                          Format::means(rows, (block + kBytes / 2) * kBlockBytes)));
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
