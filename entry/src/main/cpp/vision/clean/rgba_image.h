#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "vision/frame.h"

namespace twinlens {

struct Extent {
  int width = 0;
  int height = 0;
};

/** Packed RGBA, which is what a PixelMap takes. */
struct RgbaImage {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> bytes;

  RgbaImage() = default;
  explicit RgbaImage(Extent size)
      : width(size.width), height(size.height), bytes(static_cast<size_t>(size.width) * size.height * 4) {}

  uint8_t* at(int x, int y) { return bytes.data() + (static_cast<size_t>(y) * width + x) * 4; }
  const uint8_t* at(int x, int y) const { return bytes.data() + (static_cast<size_t>(y) * width + x) * 4; }
  FrameView view() const { return {bytes.data(), width, height, static_cast<ptrdiff_t>(width) * 4, PixelFormat::Rgba}; }
};

/** Green counts double. It is rougher than BT.601, and keeps red ink darker than its paper all the same. */
inline int brightnessOf(const uint8_t* rgba) { return (rgba[0] + 2 * rgba[1] + rgba[2] + 2) >> 2; }

}  // namespace twinlens
