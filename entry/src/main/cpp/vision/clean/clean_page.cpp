#include "vision/clean/clean_page.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "vision/clean/lighting.h"
#include "vision/clean/margins.h"
#include "vision/clean/perspective.h"
#include "vision/clean/rectify.h"
#include "vision/clean/shrink.h"
#include "vision/clean/tone.h"
#include "vision/parallel_rows.h"

namespace twinlens {
namespace {

constexpr int kMostPixels = 20'000'000;
/** Bilinear sampling skips pixels, and breaks thin strokes, when it shrinks by more than this. */
constexpr double kMostShrinking = 1.8;
/** Of each side. The very edge of a sheet is half desk. */
constexpr double kTrim = 0.003;
/** Above the middle, because blur leaves a thin stroke paler than its ink. */
constexpr int kWhiteFrom = 150;

void checkOrder(const FrameView& photo, const CleaningOrder& order) {
  if (photo.format != PixelFormat::Rgba) {
    throw std::invalid_argument("A page is cleaned from RGBA pixels only");
  }
  if (order.mostPixels < 1 || order.mostPixels > kMostPixels) {
    throw std::invalid_argument("A page has 1 to 20 million pixels");
  }
  for (const Point corner : order.corners) {
    if (!(std::abs(corner.x - 0.5) <= 1 && std::abs(corner.y - 0.5) <= 1)) {
      throw std::invalid_argument("A corner is too far outside the photo");
    }
  }
}

bool isWholePhoto(const Quad& corners) {
  return std::all_of(corners.begin(), corners.end(),
                     [](Point corner) { return std::abs(corner.x - 0.5) == 0.5 && std::abs(corner.y - 0.5) == 0.5; });
}

/** Leaves out `trim` of the page at each side. */
Perspective viewOf(const FrameView& photo, Quad corners, double trim) {
  for (Point& corner : corners) {
    corner = {corner.x * photo.width, corner.y * photo.height};
  }
  const Perspective all(corners);
  return Perspective({all.at(trim, trim), all.at(1 - trim, trim), all.at(1 - trim, 1 - trim), all.at(trim, 1 - trim)});
}

/** The height at which no part of the page has fewer pixels than it has in the photo. */
double heightInPhoto(const Perspective& view, double aspect) {
  const auto length = [](Point side) { return std::hypot(side.x, side.y); };
  return std::max({length(view.at(0, 1) - view.at(0, 0)), length(view.at(1, 1) - view.at(1, 0)),
                   length(view.at(1, 0) - view.at(0, 0)) / aspect, length(view.at(1, 1) - view.at(0, 1)) / aspect});
}

/** Text from a small photo gains from more pixels: they keep its outlines smooth, above all at one bit. */
double mostEnlargement(PageFilter filter) {
  if (filter == PageFilter::Original) {
    return 1;
  }
  return filter == PageFilter::BlackAndWhite ? 3 : 1.5;
}

RgbaImage straightened(const FrameView& photo, const Perspective& view, Extent size, double enlargement) {
  const int factor = static_cast<int>(std::ceil(1 / (enlargement * kMostShrinking)));
  RgbaImage page({size.width * factor, size.height * factor});
  rectify(photo, view, page);
  if (factor > 1) {
    page = shrink(page, factor);
  }
  makeOpaque(page);
  return page;
}

}  // namespace

RgbaImage cleanPage(const FrameView& photo, const CleaningOrder& order) {
  checkOrder(photo, order);
  const bool whole = isWholePhoto(order.corners);
  const Perspective view = viewOf(photo, order.corners, whole ? 0 : kTrim);
  const double aspect = view.trueAspect({photo.width, photo.height});
  const double ownHeight = heightInPhoto(view, aspect);
  const double height = std::min({ownHeight * mostEnlargement(order.filter), std::sqrt(order.mostPixels / aspect),
                                  kMaxFrameSide / std::max(1.0, aspect)});
  const auto side = [](double pixels) { return std::max(1, static_cast<int>(pixels + 0.01)); };
  const double enlargement = height / ownHeight;
  // Corners that are all but in line stand for a page far larger than its photo, which no more samples would help.
  RgbaImage page = straightened(photo, view, {side(height * aspect), side(height)},
                                std::max(enlargement, std::sqrt(height * height * aspect / kMostPixels)));

  if (order.filter != PageFilter::Original) {
    const Lighting lighting = measureLighting(page);
    sharpen(page, std::clamp(static_cast<int>(std::lround(1.2 * enlargement)), 1, 4));
    evenOut(page, lighting);
  }
  clearBeyondPhoto(page, view, {photo.width, photo.height});
  if (order.filter != PageFilter::Original && !whole) {
    clearDeskSlivers(page);
  }
  if (order.filter == PageFilter::Grey || order.filter == PageFilter::BlackAndWhite) {
    makeGrey(page);
  }
  return page;
}

std::vector<uint8_t> packBits(const RgbaImage& page) {
  const int rowBytes = (page.width + 7) / 8;
  std::vector<uint8_t> bits(static_cast<size_t>(rowBytes) * page.height);
  parallelRows(page.width, page.height, [&](int first, int end) {
    for (int y = first; y < end; y++) {
      for (int byte = 0; byte < rowBytes; byte++) {
        int packed = 0;
        for (int x = byte * 8; x < byte * 8 + 8; x++) {
          packed = packed * 2 + (x >= page.width || page.at(x, y)[1] >= kWhiteFrom ? 1 : 0);
        }
        bits[y * rowBytes + byte] = packed;
      }
    }
  });
  return bits;
}

}  // namespace twinlens
