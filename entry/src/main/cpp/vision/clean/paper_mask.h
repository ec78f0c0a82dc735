#pragma once

#include "vision/clean/colour.h"
#include "vision/clean/grid.h"

namespace twinlens {

struct Paper {
  /** Its colour where the light is good. */
  Colour lit;
  /** Where it shows, in light or in shadow. The rest is pictures, tinted boxes and the desk. */
  Mask shows;
};

/** `ground` is the page with its text taken out. */
Paper findPaper(const Grid<Colour>& ground);

}  // namespace twinlens
