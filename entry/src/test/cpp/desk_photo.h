#pragma once

#include <cstdint>
#include <vector>

#include "vision/frame.h"
#include "vision/quad.h"

/** A drawn photo of a page, which shares no code with the scenes that the detector was trained on. */
struct DeskPhoto {
  enum class Desk { Wood, Pale, Gingham };

  int width = 400;
  int height = 300;
  Desk desk = Desk::Wood;
  bool hasPage = true;
  twinlens::Point centre{200, 150};
  twinlens::Point pageSize{150, 210};
  double angle = 0;
  /** How much nearer the page's foot is than its middle. */
  double lean = 0;
  double cornerRadius = 0;
  bool hasPrintedFrame = false;
  bool hasThumb = false;
  bool hasShadow = false;

  twinlens::Quad corners() const;
};

/** As small as its geometry allows, so that AddressSanitizer sees any read beyond it. */
struct EncodedPhoto {
  EncodedPhoto(const DeskPhoto& photo, twinlens::PixelFormat format = twinlens::PixelFormat::Rgba, int padding = 0);

  twinlens::FrameView view() const { return twinlens::checkedFrame(bytes.data(), bytes.size(), geometry); }

  twinlens::FrameGeometry geometry;
  std::vector<uint8_t> bytes;
};
