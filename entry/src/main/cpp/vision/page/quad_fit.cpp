#include "vision/page/quad_fit.h"

#include <algorithm>
#include <limits>

#include "vision/page/line_fit.h"

namespace twinlens::page {
namespace {

constexpr size_t kFewestPoints = 12;
constexpr double kNever = std::numeric_limits<double>::infinity();

/** What replaces a vertex, and perhaps the next one too, and the area by which that changes the polygon. */
struct Cut {
  double area;
  Point vertex;
};

/** Replaces the side from b to c by the point where its neighbours meet. */
Cut extendSides(Point a, Point b, Point c, Point d) {
  const double turn = cross(b - a, d - c);
  if (!(turn > 1e-9)) {
    return {kNever, b};
  }
  const Point meeting = b + (b - a) * (cross(c - b, d - c) / turn);
  return {cross(meeting - b, c - b), meeting};
}

Cut dropVertex(Point a, Point b, Point c, Point) { return {cross(b - a, c - b), c}; }

/** Makes the cheapest cut until four corners are left. */
template <typename MakeCut>
std::optional<Quad> reduce(std::vector<Point>& polygon, MakeCut makeCut) {
  for (size_t count = polygon.size(); count > 4; count--) {
    Cut best{kNever, {}};
    size_t bestAt = 0;
    for (size_t i = 0; i < count; i++) {
      const auto at = [&](size_t index) { return polygon[index < count ? index : index - count]; };
      const Cut cut = makeCut(at(i + count - 1), at(i), at(i + 1), at(i + 2));
      if (cut.area < best.area) {
        best = cut;
        bestAt = i;
      }
    }
    if (best.area == kNever) {
      return std::nullopt;
    }
    polygon[(bestAt + 1) % count] = best.vertex;
    polygon.erase(polygon.begin() + static_cast<ptrdiff_t>(bestAt));
  }
  const Quad quad{polygon[0], polygon[1], polygon[2], polygon[3]};
  return isConvex(quad) ? std::optional(quad) : std::nullopt;
}

/** Moves each side to the points that are nearest to it. Those much further than `tolerance` hardly count. */
Sides settle(const Sides& sides, const std::vector<OutlinePoint>& points, double tolerance) {
  std::array<LineFit, 4> fits{LineFit(sides[0]), LineFit(sides[1]), LineFit(sides[2]), LineFit(sides[3])};
  for (const auto& [at, cutOff] : points) {
    std::array<double, 4> depths;
    std::transform(sides.begin(), sides.end(), depths.begin(),
                   [at = at](const Line& side) { return side.depthOf(at); });
    const auto side = std::min_element(depths.begin(), depths.end()) - depths.begin();
    const double miss = depths[side] / tolerance;
    const double weight = 1 / ((1 + miss * miss) * (1 + miss * miss));
    // The frame's edge stands in for a side only where the side itself is nowhere to be seen.
    fits[side].add(at, cutOff ? weight * (miss < 0 ? 0.3 : 0.01) : weight);
  }
  return {fits[0].result(), fits[1].result(), fits[2].result(), fits[3].result()};
}

std::optional<MaskQuad> settled(const std::optional<Quad>& start, const MaskOutline& outline) {
  if (!start) {
    return std::nullopt;
  }
  Sides sides = sidesOf(*start);
  for (const double tolerance : {2.5, 1.5, 1.0, 0.7, 0.7}) {
    sides = settle(sides, outline.points(), tolerance);
  }
  const Quad corners = cornersOf(sides).value_or(*start);
  return MaskQuad{corners, outline.agreementWith(corners)};
}

}  // namespace

QuadFit::QuadFit() {
  for (std::vector<Point>* points : {&sorted_, &hull_, &polygon_}) {
    points->reserve(4 * kMaskCells + 1);
  }
}

std::optional<MaskQuad> QuadFit::fit(const MaskOutline& outline) {
  if (outline.points().size() < kFewestPoints) {
    return std::nullopt;
  }
  findHull(outline.points());
  if (hull_.size() < 4) {
    return std::nullopt;
  }
  // Starting from outside restores a missing corner, and starting from inside sheds a bulge.
  polygon_.assign(hull_.begin(), hull_.end());
  const auto outer = settled(reduce(polygon_, extendSides), outline);
  polygon_.assign(hull_.begin(), hull_.end());
  const auto inner = settled(reduce(polygon_, dropVertex), outline);
  return !outer || (inner && inner->agreement > outer->agreement) ? inner : outer;
}

/** Andrew's monotone chain, clockwise. */
void QuadFit::findHull(const std::vector<OutlinePoint>& points) {
  sorted_.clear();
  for (const OutlinePoint& point : points) {
    sorted_.push_back(point.at);
  }
  std::sort(sorted_.begin(), sorted_.end(), [](Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); });
  hull_.clear();
  for (int half = 0; half < 2; half++) {
    const size_t kept = hull_.size() + 1;
    for (const Point next : sorted_) {
      while (hull_.size() > kept && cross(hull_.back() - hull_[hull_.size() - 2], next - hull_.back()) <= 1e-9) {
        hull_.pop_back();
      }
      hull_.push_back(next);
    }
    hull_.pop_back();
    std::reverse(sorted_.begin(), sorted_.end());
  }
}

}  // namespace twinlens::page
