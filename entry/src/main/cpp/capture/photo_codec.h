#pragma once

#include <multimedia/image_framework/image/image_source_native.h>
#include <multimedia/image_framework/image/pixelmap_native.h>

#include <cstddef>
#include <cstdint>

#include "ndk/handle.h"
#include "vision/look/exif_thumbnail.h"

namespace twinlens {

using ImageSource = Handle<OH_ImageSourceNative, OH_ImageSourceNative_Release>;

/** RGBA as the file stores it, unturned. It carries the file's EXIF tags, the orientation among them. */
struct DecodedPhoto {
  Handle<OH_PixelmapNative, OH_PixelmapNative_Release> pixelmap;
  int width = 0;
  int height = 0;
  ptrdiff_t strideBytes = 0;
};

/** The bytes must outlive the source. */
ImageSource sourceOver(uint8_t* jpeg, size_t size);

/** At full size where `longestSide` is 0, or the photo is no larger. */
DecodedPhoto decodePhoto(OH_ImageSourceNative* source, int longestSide);

Jpeg encodePhoto(const DecodedPhoto& photo, int quality);

}  // namespace twinlens
