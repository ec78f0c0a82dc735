#pragma once

#include <cstdint>

#include "vision/clean/perspective.h"
#include "vision/clean/rgba_image.h"
#include "vision/frame.h"
#include "vision/kernels/kernels.h"

namespace twinlens {

/** For `count` pixels from (x, y) of a page of this size. */
SourceRun sourceRun(const Perspective& view, Extent page, int x, int y, int count);

/**
 * Fills `page` with what lies between the corners in an RGBA photo, sampled bilinearly. Beyond the photo its edge
 * repeats. No corner may be further outside than half of the photo's side.
 */
void rectify(const FrameView& photo, const Perspective& view, RgbaImage& page,
             const Kernels& kernels = fastestKernels());

}  // namespace twinlens
