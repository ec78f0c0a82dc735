#pragma once

#include <cstddef>
#include <cstdint>

namespace twinlens {

/** The values are those of `image.format`. */
enum class PixelFormat { Rgba = 12, Nv21 = 25, P010CbCr = 35, P010CrCb = 36 };

/** Keeps every sum over one row within 32 bits. */
constexpr int kMaxFrameSide = 16384;

/** What a caller claims about a buffer. Nothing here is trusted yet. */
struct FrameGeometry {
  int width;
  int height;
  int strideBytes;
  int format;
};

/** A frame that is known to lie inside its buffer. */
struct FrameView {
  const uint8_t* data;
  int width;
  int height;
  ptrdiff_t strideBytes;
  PixelFormat format;

  const uint8_t* row(int y) const { return data + y * strideBytes; }
};

/** Throws std::invalid_argument, naming the cause, unless `size` bytes hold a frame of this geometry. */
FrameView checkedFrame(const uint8_t* data, size_t size, const FrameGeometry& geometry);

}  // namespace twinlens
