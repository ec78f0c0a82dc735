#pragma once

#include <array>
#include <cmath>
#include <optional>

#include "vision/quad.h"

namespace twinlens::page {

inline double lengthOf(Point vector) { return std::sqrt(dot(vector, vector)); }

struct Line {
  Point point;
  /** One unit long. */
  Point direction;

  static Line through(Point from, Point to) { return {from, (to - from) * (1 / lengthOf(to - from))}; }

  /** Positive on the inner side of a clockwise outline. */
  double depthOf(Point other) const { return cross(direction, other - point); }
};

/** Side i runs from corner i to the next. */
using Sides = std::array<Line, 4>;

Sides sidesOf(const Quad& quad);

/** Empty unless the sides enclose a convex, clockwise figure. */
std::optional<Quad> cornersOf(const Sides& sides);

/** Weighted least squares, for points that lie near a known line. */
class LineFit {
 public:
  explicit LineFit(const Line& guess) : guess_(guess) {}

  void add(Point point, double weight);

  /** The guess, if nothing was added. */
  Line result() const;

 private:
  Line guess_;
  double weight_ = 0;
  double along_ = 0;
  double depth_ = 0;
  double alongSquared_ = 0;
  double product_ = 0;
};

}  // namespace twinlens::page
