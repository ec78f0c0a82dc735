#pragma once

#include <cmath>

#include "vision/quad.h"

/** About the origin, by radians. */
inline twinlens::Point turned(twinlens::Point point, double angle) {
  return {point.x * std::cos(angle) - point.y * std::sin(angle), point.x * std::sin(angle) + point.y * std::cos(angle)};
}
