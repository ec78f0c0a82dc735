#pragma once

#include <cstdint>
#include <cstring>

#include "vision/frame.h"

// Adds up scattered pixels of a frame, whatever its format. A sum holds at most 256 pixels.
namespace twinlens::page {

/** Totals over the pixels added. Chroma is 0 for grey. */
struct Colour {
  int luma;
  int blue;
  int red;
};

class RgbaSum {
 public:
  void add(const FrameView& frame, int x, int y) {
    uint32_t pixel = 0;
    std::memcpy(&pixel, frame.row(y) + 4 * x, 4);
    redBlue_ += pixel & 0xFF00FF;
    green_ += pixel >> 8 & 0xFF;
  }

  Colour total(const FrameView&, int, int, int) const {
    const auto red = static_cast<int>(redBlue_ & 0xFFFF);
    const auto green = static_cast<int>(green_);
    const auto blue = static_cast<int>(redBlue_ >> 16);
    return {(77 * red + 150 * green + 29 * blue) >> 8, (128 * blue - 43 * red - 85 * green) >> 8,
            (128 * red - 107 * green - 21 * blue) >> 8};
  }

 private:
  uint32_t redBlue_ = 0;
  uint32_t green_ = 0;
};

/** Of ten bits, only the top eight are read. */
template <int kBytes, bool kRedFirst>
class YuvSum {
 public:
  void add(const FrameView& frame, int x, int y) { luma_ += sample(frame.row(y), x); }

  /** Chroma is smooth, so the pixel at (x, y) stands for all `count`. */
  Colour total(const FrameView& frame, int x, int y, int count) const {
    if (frame.width < 2) {
      return {luma_, 0, 0};
    }
    // The last column of an odd width has no whole pair of its own.
    const int pair = (x < (frame.width & ~1) ? x : x - 1) & ~1;
    const uint8_t* row = frame.row(frame.height + y / 2);
    return {luma_, (sample(row, pair + kRedFirst) - 128) * count, (sample(row, pair + !kRedFirst) - 128) * count};
  }

 private:
  static int sample(const uint8_t* row, int x) { return row[kBytes * x + kBytes - 1]; }

  int luma_ = 0;
};

/** Calls `use` with an empty sum of the frame's format. */
template <typename Use>
void withSumFor(const FrameView& frame, Use use) {
  switch (frame.format) {
    case PixelFormat::Rgba:
      return use(RgbaSum());
    case PixelFormat::Nv21:
      return use(YuvSum<1, true>());
    case PixelFormat::P010CbCr:
      return use(YuvSum<2, false>());
    case PixelFormat::P010CrCb:
      return use(YuvSum<2, true>());
  }
}

}  // namespace twinlens::page
