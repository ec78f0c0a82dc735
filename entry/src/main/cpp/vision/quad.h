#pragma once

#include <array>

namespace twinlens {

/** In pixels, (0, 0) is the top left corner of the first pixel, whose centre is (0.5, 0.5). */
struct Point {
  double x = 0;
  double y = 0;
};

/** Four corners, clockwise as they are seen, with y pointing down. */
using Quad = std::array<Point, 4>;

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }

/** Positive if `b` points clockwise of `a`. */
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

/** Negative if the corners run anticlockwise. */
inline double areaOf(const Quad& quad) { return cross(quad[2] - quad[0], quad[3] - quad[1]) / 2; }

/** Whether the outline turns clockwise at every corner. */
inline bool isConvex(const Quad& quad) {
  for (int i = 0; i < 4; i++) {
    if (!(cross(quad[(i + 1) % 4] - quad[i], quad[(i + 2) % 4] - quad[(i + 1) % 4]) > 0)) {
      return false;
    }
  }
  return true;
}

}  // namespace twinlens
