#include "vision/look/exif_thumbnail.h"

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace twinlens {
namespace {

constexpr uint8_t kApp1 = 0xE1;
constexpr uint8_t kStartOfScan = 0xDA;
/** The marker, the length and "Exif\0\0". */
constexpr size_t kTiffAt = 10;

struct Segment {
  size_t begin;
  size_t end;
};

/** Empty if there is none. */
Segment findExif(const Jpeg& jpeg) {
  size_t at = 2;
  while (at + kTiffAt <= jpeg.size() && jpeg[at] == 0xFF && jpeg[at + 1] != kStartOfScan) {
    const size_t end = at + 2 + (jpeg[at + 2] << 8 | jpeg[at + 3]);
    if (jpeg[at + 1] == kApp1 && end >= at + kTiffAt && end <= jpeg.size() &&
        std::memcmp(&jpeg[at + 4], "Exif\0", 6) == 0) {
      return {at, end};
    }
    at = end;
  }
  return {0, 0};
}

}  // namespace

void dropExifThumbnail(Jpeg& jpeg) {
  const Segment exif = findExif(jpeg);
  const size_t length = exif.end - exif.begin;
  if (length < kTiffAt + 8) {
    return;
  }
  uint8_t* tiff = &jpeg[exif.begin + kTiffAt];
  const auto number = [&](uint64_t at, int bytes) {
    uint64_t value = 0;
    for (int index = 0; index < bytes; index++) {
      value = value << 8 | tiff[at + (tiff[0] == 'M' ? index : bytes - 1 - index)];
    }
    return value;
  };
  // The thumbnail's directory hangs from a link that follows the first directory's 12-byte entries.
  const uint64_t directory = number(4, 4);
  if (kTiffAt + directory + 2 <= length) {
    const uint64_t link = directory + 2 + 12 * number(directory, 2);
    if (kTiffAt + link + 4 <= length) {
      std::fill_n(tiff + link, 4, 0);
    }
  }
}

}  // namespace twinlens
