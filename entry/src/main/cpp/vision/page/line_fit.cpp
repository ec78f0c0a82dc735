#include "vision/page/line_fit.h"

namespace twinlens::page {

Sides sidesOf(const Quad& quad) {
  Sides sides;
  for (int i = 0; i < 4; i++) {
    sides[i] = Line::through(quad[i], quad[(i + 1) % 4]);
  }
  return sides;
}

std::optional<Quad> cornersOf(const Sides& sides) {
  Quad quad;
  for (int i = 0; i < 4; i++) {
    const Line& before = sides[(i + 3) % 4];
    const double turn = cross(before.direction, sides[i].direction);
    if (!(turn > 0.02)) {
      return std::nullopt;
    }
    quad[i] = before.point + before.direction * (sides[i].depthOf(before.point) / turn);
  }
  for (int i = 0; i < 4; i++) {
    if (!(dot(quad[(i + 1) % 4] - quad[i], sides[i].direction) > 0)) {
      return std::nullopt;
    }
  }
  return quad;
}

void LineFit::add(Point point, double weight) {
  const double along = dot(point - guess_.point, guess_.direction);
  const double depth = guess_.depthOf(point);
  weight_ += weight;
  along_ += weight * along;
  depth_ += weight * depth;
  alongSquared_ += weight * along * along;
  product_ += weight * along * depth;
}

Line LineFit::result() const {
  if (!(weight_ > 0)) {
    return guess_;
  }
  const Point inward{-guess_.direction.y, guess_.direction.x};
  const double along = along_ / weight_;
  const double depth = depth_ / weight_;
  // The extra half unit keeps the guess's direction when the points are bunched together.
  const double slope = (product_ / weight_ - along * depth) / (alongSquared_ / weight_ - along * along + 0.5);
  const Point centre = guess_.point + guess_.direction * along + inward * depth;
  return Line::through(centre, centre + guess_.direction + inward * slope);
}

}  // namespace twinlens::page
