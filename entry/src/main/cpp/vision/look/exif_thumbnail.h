#pragma once

#include <cstdint>
#include <vector>

namespace twinlens {

using Jpeg = std::vector<uint8_t>;

/** Unlinks the small picture inside the EXIF tags. File managers show it, and it would lack the look. */
void dropExifThumbnail(Jpeg& jpeg);

}  // namespace twinlens
