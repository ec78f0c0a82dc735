#pragma once

#include <cstdint>
#include <vector>

#include "vision/clean/rgba_image.h"
#include "vision/frame.h"
#include "vision/quad.h"

namespace twinlens {

enum class PageFilter { Colour, Grey, BlackAndWhite, Original };

struct CleaningOrder {
  /** The page's top left, top right, bottom right and bottom left, as fractions of the photo, from -0.5 to 1.5. */
  Quad corners;
  PageFilter filter;
  /** The page has no more than this, and fewer if the photo lacks the detail. */
  int mostPixels;
};

/** The page, straight and in its true proportions. Throws std::invalid_argument, naming the cause, for a bad order. */
RgbaImage cleanPage(const FrameView& photo, const CleaningOrder& order);

/** One bit a pixel, set for white and highest first. Each row begins on a new byte. */
std::vector<uint8_t> packBits(const RgbaImage& page);

}  // namespace twinlens
