#pragma once

#include <multimedia/image_framework/image/image_source_native.h>

#include <cstddef>
#include <cstdint>
#include <memory>

#include "core/system.h"

namespace host {

/** RGBA with padded rows, as a decoder that uses graphics memory gives it. */
struct Pixelmap {
  static constexpr const char* kKind = "OH_PixelmapNative";

  Pixelmap(uint32_t columns, uint32_t rows)
      : width(columns),
        height(rows),
        stride((4 * columns / 256 + 1) * 256),
        pixels(new uint8_t[size_t{stride} * rows]) {}

  uint8_t* row(uint32_t y) const { return pixels.get() + size_t{y} * stride; }

  uint32_t width;
  uint32_t height;
  uint32_t stride;
  std::unique_ptr<uint8_t[]> pixels;
  /** The content of the file's EXIF segment. The decoder does not apply its orientation. */
  Bytes exif;
};

/** These throw std::runtime_error. A size of 0 by 0 asks for the image's own. */
Image_Size measureJpeg(const Bytes& jpeg);
std::shared_ptr<Pixelmap> decodeJpeg(const Bytes& jpeg, Image_Size size);
/** Returns the bytes used. */
size_t encodeJpeg(const Pixelmap& image, int quality, bool withExif, uint8_t* out, size_t room);

/** For the media library. The app releases it. */
OH_ImageSourceNative* holdSource(Bytes jpeg);

}  // namespace host
