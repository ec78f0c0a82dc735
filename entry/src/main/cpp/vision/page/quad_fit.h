#pragma once

#include <optional>
#include <vector>

#include "vision/page/mask_outline.h"

namespace twinlens::page {

struct MaskQuad {
  /** In cells. */
  Quad corners;
  double agreement;
};

/** Fits four straight sides to an outline. A corner that is hidden, round or out of frame is where its sides meet. */
class QuadFit {
 public:
  QuadFit();

  std::optional<MaskQuad> fit(const MaskOutline& outline);

 private:
  void findHull(const std::vector<OutlinePoint>& points);

  std::vector<Point> sorted_;
  std::vector<Point> hull_;
  std::vector<Point> polygon_;
};

}  // namespace twinlens::page
