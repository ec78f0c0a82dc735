#include "vision/frame.h"

#include <stdexcept>
#include <string>

namespace twinlens {
namespace {

struct Layout {
  int bytesPerPixel;
  bool hasChromaRows;
};

Layout layoutOf(int format) {
  switch (static_cast<PixelFormat>(format)) {
    case PixelFormat::Rgba:
      return {4, false};
    case PixelFormat::Nv21:
      return {1, true};
    case PixelFormat::P010CbCr:
    case PixelFormat::P010CrCb:
      return {2, true};
  }
  throw std::invalid_argument("Unknown pixel format " + std::to_string(format));
}

bool isValidSide(int side) { return side >= 1 && side <= kMaxFrameSide; }

}  // namespace

FrameView checkedFrame(const uint8_t* data, size_t size, const FrameGeometry& geometry) {
  using std::to_string;
  const auto [width, height, strideBytes, format] = geometry;
  const Layout layout = layoutOf(format);
  if (!isValidSide(width) || !isValidSide(height)) {
    throw std::invalid_argument("A frame of " + to_string(width) + "x" + to_string(height) +
                                " has a side outside 1 to " + to_string(kMaxFrameSide));
  }
  const int rowBytes = width * layout.bytesPerPixel;
  if (strideBytes < rowBytes) {
    throw std::invalid_argument("A row stride of " + to_string(strideBytes) + " is less than the row's " +
                                to_string(rowBytes) + " bytes");
  }
  const int rows = height + (layout.hasChromaRows ? (height + 1) / 2 : 0);
  // In 64 bits, because size_t has only 32 on the DAYU200.
  const uint64_t needed = static_cast<uint64_t>(strideBytes) * (rows - 1) + rowBytes;
  if (size < needed) {
    throw std::invalid_argument("The buffer has " + to_string(size) + " bytes, but the frame needs " +
                                to_string(needed));
  }
  return {data, width, height, strideBytes, static_cast<PixelFormat>(format)};
}

}  // namespace twinlens
