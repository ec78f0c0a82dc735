#pragma once

#include <cstdint>

#include "vision/clean/perspective.h"
#include "vision/clean/rgba_image.h"
#include "vision/frame.h"

namespace twinlens {

/** The perspective is worked out at both ends of a run of this many pixels, and is linear between them. */
constexpr int kRunLength = 16;

/** Where in the photo a run's pixels come from, in 65536ths of a pixel from the centre of its first pixel. */
struct SourceRun {
  int32_t x;
  int32_t y;
  int32_t stepX;
  int32_t stepY;
};

/** For `count` pixels from (x, y) of a page of this size. */
SourceRun sourceRun(const Perspective& view, Extent page, int x, int y, int count);

/**
 * Fills `page` with what lies between the corners in an RGBA photo, sampled bilinearly. Beyond the photo its edge
 * repeats. No corner may be further outside than half of the photo's side.
 */
void rectify(const FrameView& photo, const Perspective& view, RgbaImage& page);

/** A part of that work, on the caller's thread. */
void rectifyRows(const FrameView& photo, const Perspective& view, RgbaImage& page, int firstRow, int endRow);

}  // namespace twinlens
