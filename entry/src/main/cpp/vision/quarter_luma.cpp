#include "vision/quarter_luma.h"

#include <array>

#include "vision/simd.h"

namespace twinlens {
namespace {

using simd::U16x8;
using simd::U32x4;
using Rows = std::array<const uint8_t*, 4>;

// BT.601 weights in 256ths, as in the camera's own YUV.
constexpr uint32_t kRed = 77;
constexpr uint32_t kGreen = 150;
constexpr uint32_t kBlue = 29;

/** 16 bytes of each row, added down the columns. */
struct ColumnSums {
  U16x8 even{};
  U16x8 odd{};

  ColumnSums(const Rows& rows, int offset) {
    for (const uint8_t* row : rows) {
      const auto bytes = simd::load<U16x8>(row + offset);
      even += simd::evenBytes(bytes);
      odd += simd::oddBytes(bytes);
    }
  }
};

// Each format gives the luma of one pixel in 256ths, and the means of eight blocks that start at a byte offset.

struct Nv21 {
  static constexpr int kBytesPerPixel = 1;

  static uint32_t luma(const uint8_t* pixel) { return pixel[0] * 256U; }

  static U16x8 eightBlocks(const Rows& rows, int offset) {
    const ColumnSums left(rows, offset);
    const ColumnSums right(rows, offset + 16);
    return (simd::addPairs(left.even + left.odd, right.even + right.odd) + 8) >> 4;
  }
};

/** Ten bits at the top of a little-endian word, so the second byte is the 8-bit luma. */
struct P010 {
  static constexpr int kBytesPerPixel = 2;

  static uint32_t luma(const uint8_t* pixel) { return pixel[1] * 256U; }

  static U16x8 eightBlocks(const Rows& rows, int offset) {
    const auto halves = [&](int at) { return simd::addPairs(ColumnSums(rows, at).odd, ColumnSums(rows, at + 16).odd); };
    return (simd::addPairs(halves(offset), halves(offset + 32)) + 8) >> 4;
  }
};

struct Rgba {
  static constexpr int kBytesPerPixel = 4;

  static uint32_t luma(const uint8_t* pixel) { return kRed * pixel[0] + kGreen * pixel[1] + kBlue * pixel[2]; }

  static U16x8 eightBlocks(const Rows& rows, int offset) {
    return simd::narrow(fourBlocks(rows, offset), fourBlocks(rows, offset + 64));
  }

  // Channels are summed two to a 32-bit lane and weighted once for each block, not for each pixel.
  static U32x4 fourBlocks(const Rows& rows, int offset) {
    const ColumnSums a(rows, offset);
    const ColumnSums b(rows, offset + 16);
    const ColumnSums c(rows, offset + 32);
    const ColumnSums d(rows, offset + 48);
    const U32x4 redBlue = totals(a.even, b.even, c.even, d.even);
    const U32x4 greenAlpha = totals(a.odd, b.odd, c.odd, d.odd);
    return ((redBlue & 0xFFFF) * kRed + (greenAlpha & 0xFFFF) * kGreen + (redBlue >> 16) * kBlue + 2048) >> 12;
  }

  static U32x4 totals(U16x8 a, U16x8 b, U16x8 c, U16x8 d) {
    return simd::addPairs(simd::addPairs(reinterpret_cast<U32x4>(a), reinterpret_cast<U32x4>(b)),
                          simd::addPairs(reinterpret_cast<U32x4>(c), reinterpret_cast<U32x4>(d)));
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
void shrinkRows(Rows rows, int frameWidth, uint8_t* out) {
  constexpr int kBlockBytes = 4 * Format::kBytesPerPixel;
  const int blocks = quarterOf(frameWidth);
  int block = 0;
  for (; block + 16 <= blocks; block += 16) {
    simd::store(out + block, simd::narrow(Format::eightBlocks(rows, block * kBlockBytes),
                                          Format::eightBlocks(rows, (block + 8) * kBlockBytes)));
  }
  for (; block < blocks; block++) {
    out[block] = oneBlock<Format>(rows, block, frameWidth);
  }
}

}  // namespace

void quarterLumaRow(const FrameView& frame, int y, uint8_t* out) {
  const auto row = [&](int within) { return frame.row(std::min(4 * y + within, frame.height - 1)); };
  const Rows rows{row(0), row(1), row(2), row(3)};
  switch (frame.format) {
    case PixelFormat::Rgba:
      return shrinkRows<Rgba>(rows, frame.width, out);
    case PixelFormat::Nv21:
      return shrinkRows<Nv21>(rows, frame.width, out);
    case PixelFormat::P010CbCr:
    case PixelFormat::P010CrCb:
      return shrinkRows<P010>(rows, frame.width, out);
  }
}

}  // namespace twinlens
