#pragma once

#include <optional>

#include "vision/frame.h"
#include "vision/page/mask_outline.h"
#include "vision/page/network.h"
#include "vision/page/quad_fit.h"
#include "vision/quad.h"

namespace twinlens {

struct FoundPage {
  /** In pixels, from the corner nearest the top left. A corner may lie a little outside the frame. */
  Quad corners;
  /** From 0 to 1. */
  double confidence;
};

/** Finds a page in a frame or a photo, on one thread at a time. Finding allocates nothing. */
class PageDetector {
 public:
  std::optional<FoundPage> find(const FrameView& frame);

 private:
  std::optional<FoundPage> lookAt(const FrameView& frame, const page::View& view);
  std::optional<page::MaskQuad> fitMask(const page::View& view);

  page::Network network_{page::shippedModel()};
  page::MaskOutline outline_;
  page::QuadFit quadFit_;
};

}  // namespace twinlens
