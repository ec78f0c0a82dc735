#include "vision/clean/perspective.h"

#include <cmath>
#include <limits>
#include <stdexcept>

namespace twinlens {
namespace {

/** In diagonals of the photo: 0.6 is a phone's main camera, and a crop or a little zoom makes it longer. */
constexpr double kUsualFocalLength = 0.7;
/** How far the logarithm of a real focal length strays from that. */
constexpr double kFocalSpread = 0.35;
/** How far the cosine of a real page's corner strays from 0, given curled paper and roughly placed corners. */
constexpr double kSkewSpread = 0.012;

/**
 * Whether the arithmetic stays finite, in pixels and in fractions alike: no corner is far away, and none is flat or
 * next to its neighbour.
 */
bool isWellShaped(const Quad& corners) {
  for (int i = 0; i < 4; i++) {
    const Point corner = corners[i];
    const double turn = cross(corners[(i + 1) % 4] - corner, corners[(i + 3) % 4] - corner);
    if (!(std::abs(corner.x) < 1e6 && std::abs(corner.y) < 1e6 &&
          std::abs(turn) > 1e-9 * (1 + std::abs(areaOf(corners))))) {
      return false;
    }
  }
  return true;
}

}  // namespace

Perspective::Perspective(const Quad& corners) {
  const auto& [a, b, c, d] = corners;
  if (!isWellShaped(corners) || (!isConvex(corners) && !isConvex({a, d, c, b}))) {
    throw std::invalid_argument("The corners must form a convex quadrilateral");
  }
  const Point excess = a - b + c - d;
  const double acrossDepth = cross(excess, d - c) / cross(b - c, d - c);
  const double downDepth = cross(b - c, excess) / cross(b - c, d - c);
  origin_ = {a, 1};
  across_ = {b - a + b * acrossDepth, acrossDepth};
  down_ = {d - a + d * downDepth, downDepth};
}

// The right focal length makes the page's sides perpendicular. A page that is tilted about one axis only does not
// reveal it, so the evidence is weighed against what cameras usually have, and not solved for.
double Perspective::trueAspect(Extent photo) const {
  const Point centre{photo.width / 2.0, photo.height / 2.0};
  const Point across = across_.xy - centre * across_.depth;
  const Point down = down_.xy - centre * down_.depth;
  double leastCost = std::numeric_limits<double>::infinity();
  double aspect = 1;
  for (int step = -100; step <= 150; step++) {
    const double stray = step / 100.0;
    const double focal = kUsualFocalLength * std::hypot(photo.width, photo.height) * std::exp(stray);
    const double width = std::hypot(across.x, across.y, across_.depth * focal);
    const double height = std::hypot(down.x, down.y, down_.depth * focal);
    const double skew = (dot(across, down) + across_.depth * down_.depth * focal * focal) / (width * height);
    // A skew that no likely lens explains is a bent page, so its weight levels off.
    const double cost = 2 * std::log1p(std::pow(skew / kSkewSpread, 2) / 2) + std::pow(stray / kFocalSpread, 2);
    if (cost < leastCost) {
      leastCost = cost;
      aspect = width / height;
    }
  }
  return aspect;
}

}  // namespace twinlens
