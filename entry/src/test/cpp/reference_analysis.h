#pragma once

#include "vision/frame_analyser.h"

// The definition of frame analysis, pixel by pixel and with no thought of speed.
namespace twinlens::reference {

LumaImage quarterLuma(const FrameView& frame);
FrameAnalysis analysis(const LumaImage& luma, const LumaImage& previous);

}  // namespace twinlens::reference
