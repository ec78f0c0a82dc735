#pragma once

#include "vision/clean/lighting.h"
#include "vision/clean/rgba_image.h"

namespace twinlens {

/** Divides the light out, so that paper is white everywhere, and deepens text but not pictures. */
void evenOut(RgbaImage& page, const Lighting& lighting);

/** An unsharp mask on brightness, which leaves colours as they are. `reach` is in pixels. */
void sharpen(RgbaImage& page, int reach);

void makeGrey(RgbaImage& page);

/** Lays premultiplied pixels on white paper. */
void makeOpaque(RgbaImage& page);

}  // namespace twinlens
