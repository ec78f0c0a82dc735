#pragma once

#include "vision/clean/rgba_image.h"
#include "vision/quad.h"

namespace twinlens {

/**
 * The view of a flat page: from the unit square to a quadrilateral, given as the page's top left, top right,
 * bottom right and bottom left. They run anticlockwise where the photo is stored mirrored.
 */
class Perspective {
 public:
  /** Throws std::invalid_argument unless the corners are convex. */
  explicit Perspective(const Quad& corners);

  Point at(double across, double down) const {
    const double depth = origin_.depth + across_.depth * across + down_.depth * down;
    return (origin_.xy + across_.xy * across + down_.xy * down) * (1 / depth);
  }

  /** The page's true width over its height, for a camera that looks at the middle of a photo of this size. */
  double trueAspect(Extent photo) const;

 private:
  /** A point with its depth: it appears at `xy / depth`. */
  struct Ray {
    Point xy;
    double depth;
  };

  Ray origin_{};
  Ray across_{};
  Ray down_{};
};

}  // namespace twinlens
