#include "vision/page/view.h"

#include <algorithm>

namespace twinlens::page {

View::View(const FrameView& frame)
    : size_{static_cast<double>(frame.width), static_cast<double>(frame.height)},
      across_{size_.x, 0},
      down_{0, size_.y} {}

std::optional<View> View::closeUp(const FrameView& frame, const Quad& page, double margin) {
  const Point skew = page[0] - page[1] + page[2] - page[3];
  const Point right = page[1] - page[2];
  const Point bottom = page[3] - page[2];
  const Point slope = Point{cross(skew, bottom), cross(right, skew)} * (1 / cross(right, bottom));
  const double zoom = 1 / (1 - 2 * margin);

  View view(frame);
  view.slope_ = slope * zoom;
  view.across_ = (page[1] * (1 + slope.x) - page[0]) * zoom;
  view.down_ = (page[3] * (1 + slope.y) - page[0]) * zoom;
  view.origin_ = page[0] - (view.across_ + view.down_) * margin;
  view.depth_ = 1 - (view.slope_.x + view.slope_.y) * margin;

  const auto [nearest, furthest] =
      std::minmax({view.depthAt({0, 0}), view.depthAt({1, 0}), view.depthAt({1, 1}), view.depthAt({0, 1})});
  return nearest > 0.15 * furthest ? std::optional(view) : std::nullopt;
}

}  // namespace twinlens::page
