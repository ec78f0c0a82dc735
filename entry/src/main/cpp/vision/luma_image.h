#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace twinlens {

/** Packed 8-bit luma. Resizing keeps the memory, so a running stream allocates nothing. */
struct LumaImage {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> pixels;

  void resize(int newWidth, int newHeight, int spareBytes = 0) {
    pixels.resize(static_cast<size_t>(newWidth) * newHeight + spareBytes);
    width = newWidth;
    height = newHeight;
  }

  uint8_t* row(int y) { return pixels.data() + static_cast<size_t>(y) * width; }
  const uint8_t* row(int y) const { return pixels.data() + static_cast<size_t>(y) * width; }
};

}  // namespace twinlens
