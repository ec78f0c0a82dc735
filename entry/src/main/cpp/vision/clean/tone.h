#pragma once

#include "vision/clean/lighting.h"
#include "vision/clean/rgba_image.h"
#include "vision/kernels/kernels.h"

namespace twinlens {

/** Divides the light out, so that paper is white everywhere, and deepens text but not pictures. */
void evenOut(RgbaImage& page, const Lighting& lighting, const Kernels& kernels = fastestKernels());

/** An unsharp mask on brightness, which leaves colours as they are. `reach` is in pixels. */
void sharpen(RgbaImage& page, int reach, const Kernels& kernels = fastestKernels());

void makeGrey(RgbaImage& page, const Kernels& kernels = fastestKernels());

/** Lays premultiplied pixels on white paper. */
void makeOpaque(RgbaImage& page, const Kernels& kernels = fastestKernels());

}  // namespace twinlens
