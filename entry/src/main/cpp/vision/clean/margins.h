#pragma once

#include "vision/clean/perspective.h"
#include "vision/clean/rgba_image.h"

namespace twinlens {

/** Whitens the slivers of desk that a bent edge or a round corner lets into an evened page. */
void clearDeskSlivers(RgbaImage& page);

/** Whitens the part of the page that lay outside the photo. */
void clearBeyondPhoto(RgbaImage& page, const Perspective& view, Extent photo);

}  // namespace twinlens
