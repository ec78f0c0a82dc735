#pragma once

#include "vision/clean/rgba_image.h"
#include "vision/quad.h"

/** A sheet before a pinhole camera, with two coloured marks at its head and lines of text below. */
struct PosedPage {
  /** In fractions of the sheet. */
  static constexpr twinlens::Point kRedMark{0.2, 0.12};
  static constexpr twinlens::Point kBlueMark{0.8, 0.12};

  twinlens::Extent size{240, 320};
  /** Width over height. */
  double aspect = 0.707;
  /** Radians. */
  double pitch = 0.3;
  double yaw = -0.2;
  double roll = 0.15;
  /** In diagonals of the photo. */
  double focalLength = 0.65;
  /** How much of the light a shadow takes from the sheet's right half. */
  double shadow = 0;
  /** Seeds the lengths of the lines. */
  unsigned text = 1;

  /** In fractions of the photo. */
  twinlens::Quad corners() const;
  twinlens::RgbaImage photo() const;
};
