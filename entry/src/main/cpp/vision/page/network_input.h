#pragma once

#include "vision/frame.h"
#include "vision/page/network.h"
#include "vision/page/view.h"

namespace twinlens::page {

/**
 * Samples the view at 128 by 128 pixels, and writes eight channels for each 2 by 2 of them: mean luma, its three
 * differences, two of chroma, a constant, and the distance from the centre. All are 0 outside the frame.
 * The work is the same for a frame of any size.
 */
void fillInput(const FrameView& frame, const View& view, Tensor& input);

/** Makes the input what it would be if the frame were upside down. */
void turnHalfWay(Tensor& input);

}  // namespace twinlens::page
