#pragma once

#include "vision/clean/colour.h"
#include "vision/clean/grid.h"
#include "vision/clean/rgba_image.h"

namespace twinlens {

/** How a page was lit, cell by cell. */
struct Lighting {
  /** In pixels. */
  int cellSide;
  /** How white paper would look here. */
  Grid<Colour> white;
  /** From 0 in text to 1 in a picture, whose tones must be kept. */
  Grid<float> picture;
  /** How bright the darkest print is, as a fraction of white. */
  float ink;
};

Lighting measureLighting(const RgbaImage& page);

}  // namespace twinlens
