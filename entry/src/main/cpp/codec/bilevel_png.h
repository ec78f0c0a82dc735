#pragma once

#include <cstdint>
#include <vector>

namespace twinlens {

/**
 * A PNG of one bit a pixel, which Image Kit can read but not write. It has a single data chunk, so a PDF can take
 * that chunk as it is. Each row of `bits` begins on a new byte.
 */
std::vector<uint8_t> encodeBilevelPng(const std::vector<uint8_t>& bits, int width, int height);

}  // namespace twinlens
