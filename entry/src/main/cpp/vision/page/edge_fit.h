#pragma once

#include "vision/frame.h"
#include "vision/quad.h"

namespace twinlens::page {

/** Moves each side of a nearly right quad on to the edge beside it, in the frame's own pixels. */
Quad fitToEdges(const FrameView& frame, const Quad& rough);

}  // namespace twinlens::page
