#include "vision/page/page_detector.h"

#include <algorithm>

#include "vision/page/edge_fit.h"
#include "vision/page/line_fit.h"
#include "vision/page/network_input.h"

namespace twinlens {
namespace {

/** As in training: CLOSE_UP_MARGIN in tools/detector/scenes/scene.py. */
constexpr double kCloseUpMargin = 0.14;
constexpr int kSmallestFrameSide = 16;
/** How far outside the frame a corner may lie, as a share of the frame. */
constexpr double kOverhang = 0.15;
constexpr double kWorthALook = 0.4;
constexpr double kMostCloseUps = 3;
constexpr double kSettled = 0.04;
constexpr double kWholeViewShare = 0.4;
constexpr double kSure = 0.94;
constexpr double kLeastConfidence = 0.75;

Quad heldNear(const FrameView& frame, Quad quad) {
  for (Point& corner : quad) {
    corner.x = std::clamp(corner.x, -kOverhang * frame.width, (1 + kOverhang) * frame.width);
    corner.y = std::clamp(corner.y, -kOverhang * frame.height, (1 + kOverhang) * frame.height);
  }
  return quad;
}

/** Starts the quad at the left end of the side that runs most nearly to the right. */
Quad fromTopLeft(Quad quad) {
  const page::Sides sides = page::sidesOf(quad);
  const auto top = std::max_element(sides.begin(), sides.end(), [](const page::Line& a, const page::Line& b) {
    return a.direction.x < b.direction.x;
  });
  std::rotate(quad.begin(), quad.begin() + (top - sides.begin()), quad.end());
  return quad;
}

/** The furthest that a side of `after` lies from a side of `before`, as a share of the page's extent across it. */
double movement(const Quad& before, const Quad& after) {
  const page::Sides sides = page::sidesOf(before);
  double furthest = 0;
  for (const Point corner : after) {
    std::array<double, 4> shares;
    for (int i = 0; i < 4; i++) {
      shares[i] = sides[i].depthOf(corner) * page::lengthOf(before[(i + 1) % 4] - before[i]) / areaOf(before);
    }
    furthest = std::max({furthest, std::abs(std::min(shares[0], shares[2])), std::abs(std::min(shares[1], shares[3]))});
  }
  return furthest;
}

}  // namespace

std::optional<FoundPage> PageDetector::find(const FrameView& frame) {
  if (std::min(frame.width, frame.height) < kSmallestFrameSide) {
    return std::nullopt;
  }
  std::optional<FoundPage> found = lookAt(frame, page::View(frame));
  if (!found || found->confidence < kWorthALook) {
    return std::nullopt;
  }
  const double first = found->confidence;
  for (int look = 0; look < kMostCloseUps; look++) {
    const auto view = page::View::closeUp(frame, found->corners, kCloseUpMargin);
    if (!view) {
      break;
    }
    const Quad before = found->corners;
    found = lookAt(frame, *view);
    if (!found) {
      return std::nullopt;
    }
    if (movement(before, found->corners) < kSettled) {
      break;
    }
  }
  const double confidence = kWholeViewShare * first + (1 - kWholeViewShare) * found->confidence;
  if (confidence < kLeastConfidence) {
    return std::nullopt;
  }
  const Quad fitted = heldNear(frame, page::fitToEdges(frame, found->corners));
  return FoundPage{fromTopLeft(isConvex(fitted) ? fitted : found->corners), confidence};
}

std::optional<page::MaskQuad> PageDetector::fitMask(const page::View& view) {
  using page::kMaskCells;
  using page::kMaskSide;
  page::PageMask mask;
  const page::Tensor& upright = network_.run();
  for (int cell = 0; cell < kMaskCells; cell++) {
    mask[cell] = *upright.at(cell % kMaskSide, cell / kMaskSide);
  }
  outline_.trace(mask, view);
  const std::optional<page::MaskQuad> fit = quadFit_.fit(outline_);
  if (!fit || fit->agreement > kSure) {
    return fit;
  }
  // Upside down, the network makes other mistakes. The mean of the two has fewer.
  page::turnHalfWay(network_.input());
  const page::Tensor& turned = network_.run();
  for (int cell = 0; cell < kMaskCells; cell++) {
    int16_t& opposite = mask[kMaskCells - 1 - cell];
    opposite = static_cast<int16_t>((opposite + *turned.at(cell % kMaskSide, cell / kMaskSide)) / 2);
  }
  outline_.trace(mask, view);
  return quadFit_.fit(outline_);
}

std::optional<FoundPage> PageDetector::lookAt(const FrameView& frame, const page::View& view) {
  page::fillInput(frame, view, network_.input());
  const std::optional<page::MaskQuad> fit = fitMask(view);
  if (!fit) {
    return std::nullopt;
  }
  Quad corners;
  for (int i = 0; i < 4; i++) {
    const Point inView = fit->corners[i] * (1.0 / page::kMaskSide);
    if (!(view.depthAt(inView) > 0)) {
      return std::nullopt;
    }
    corners[i] = view.toFrame(inView);
  }
  corners = heldNear(frame, corners);
  return isConvex(corners) ? std::optional(FoundPage{fromTopLeft(corners), fit->agreement}) : std::nullopt;
}

}  // namespace twinlens
