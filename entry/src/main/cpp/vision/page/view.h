#pragma once

#include <optional>

#include "vision/frame.h"
#include "vision/quad.h"

namespace twinlens::page {

/** What the network is shown: a part of the frame, pulled into the unit square. */
class View {
 public:
  /** All of the frame. */
  explicit View(const FrameView& frame);

  /** A convex `page` seen square on, with `margin` of the view beyond each side. Empty if that reaches the horizon. */
  static std::optional<View> closeUp(const FrameView& frame, const Quad& page, double margin);

  /** In pixels. */
  Point toFrame(Point point) const { return (origin_ + across_ * point.x + down_ * point.y) * (1 / depthAt(point)); }

  /** Falls to 0 at the horizon, beyond which `toFrame` means nothing. */
  double depthAt(Point point) const { return depth_ + dot(slope_, point); }

  bool showsFrameAt(Point point) const {
    const Point pixel = toFrame(point);
    return pixel.x >= 0 && pixel.y >= 0 && pixel.x < size_.x && pixel.y < size_.y;
  }

 private:
  Point size_;
  Point origin_;
  Point across_;
  Point down_;
  Point slope_;
  double depth_ = 1;
};

}  // namespace twinlens::page
