#include "vision/page/page_detector.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <random>
#include <tuple>

#include "desk_photo.h"
#include "vision/clean/page_sketch.h"
#include "vision/frame_analyser.h"
#include "vision/page/edge_fit.h"
#include "vision/page/network_input.h"

using namespace twinlens;

namespace {

using Desk = DeskPhoto::Desk;

constexpr PixelFormat kFormats[] = {PixelFormat::Rgba, PixelFormat::Nv21, PixelFormat::P010CbCr, PixelFormat::P010CrCb};

/** In pixels, of the worst corner, whichever corner each quad starts at. */
double distanceBetween(const Quad& a, const Quad& b) {
  double best = INFINITY;
  for (int turn = 0; turn < 4; turn++) {
    double worst = 0;
    for (int i = 0; i < 4; i++) {
      const Point miss = a[i] - b[(i + turn) % 4];
      worst = std::max(worst, std::hypot(miss.x, miss.y));
    }
    best = std::min(best, worst);
  }
  return best;
}

Quad cornersIn(const EncodedPhoto& photo) {
  const std::optional<FoundPage> page = PageDetector().find(photo.view());
  REQUIRE(page.has_value());
  return page.value_or(FoundPage{}).corners;
}

double errorOn(const DeskPhoto& photo) { return distanceBetween(cornersIn(photo), photo.corners()); }

}  // namespace

TEST_CASE("page detector: finds a leaning page to the pixel at any angle") {
  DeskPhoto photo;
  photo.lean = 0.1;
  for (const double angle : {0.0, 0.4, M_PI / 4, 1.6, 2.5, 4.0}) {
    CAPTURE(angle);
    photo.angle = angle;
    CHECK(errorOn(photo) < 1);
  }
}

TEST_CASE("page detector: starts at the top left and runs clockwise") {
  DeskPhoto photo;
  photo.angle = -0.3;
  const Quad found = cornersIn(photo);
  for (int i = 0; i < 4; i++) {
    CHECK(std::hypot(found[i].x - photo.corners()[i].x, found[i].y - photo.corners()[i].y) < 1);
  }
}

TEST_CASE("page detector: holds on what people bring") {
  DeskPhoto photo;
  photo.angle = 0.25;
  SUBCASE("white paper on a pale desk") { photo.desk = Desk::Pale; }
  SUBCASE("patterned cloth") { photo.desk = Desk::Gingham; }
  SUBCASE("a shadow across the page") { photo.hasShadow = true; }
  SUBCASE("a thumb on the edge") { photo.hasThumb = true; }
  SUBCASE("a frame printed near the edge") { photo.hasPrintedFrame = true; }
  SUBCASE("a corner out of frame") { photo.centre.y = 105; }
  SUBCASE("a long receipt") {
    photo.pageSize = {64, 330};
    photo.angle = 1.1;
  }
  SUBCASE("a card with round corners") {
    photo.pageSize = {170, 108};
    photo.cornerRadius = 9;
  }
  CHECK(errorOn(photo) < 2);
}

TEST_CASE("page detector: ends a receipt that runs out of frame at the frame") {
  DeskPhoto photo;
  photo.pageSize = {120, 500};
  CHECK(distanceBetween(cornersIn(photo), {Point{140, 0}, Point{260, 0}, Point{260, 300}, Point{140, 300}}) < 3);
}

TEST_CASE("page detector: finds nothing on a bare desk") {
  DeskPhoto photo;
  photo.hasPage = false;
  for (const Desk desk : {Desk::Wood, Desk::Pale, Desk::Gingham}) {
    photo.desk = desk;
    photo.hasShadow = desk != Desk::Wood;
    CHECK_FALSE(PageDetector().find(EncodedPhoto(photo).view()).has_value());
  }
}

TEST_CASE("page detector: sees the same colours and corners in every format, with padded rows and odd sides") {
  DeskPhoto photo;
  photo.width = 401;
  photo.height = 299;
  photo.angle = 0.2;
  const auto deskColour = [](const FrameView& frame) {
    page::Tensor input(page::kInputSide, page::kInputChannels);
    page::fillInput(frame, page::View(frame), input);
    return std::vector<int>(input.at(63, 63), input.at(63, 63) + page::kInputChannels);
  };
  const std::vector<int> expected = deskColour(EncodedPhoto(photo).view());
  for (const PixelFormat format : kFormats) {
    const EncodedPhoto encoded(photo, format, 23);
    CHECK(distanceBetween(cornersIn(encoded), photo.corners()) < 1);
    const std::vector<int> colour = deskColour(encoded.view());
    CHECK(
        std::equal(colour.begin(), colour.end(), expected.begin(), [](int a, int b) { return std::abs(a - b) < 20; }));
  }
}

TEST_CASE("page detector: forgets the previous frame") {
  DeskPhoto other;
  other.centre = {90, 100};
  const EncodedPhoto photo{DeskPhoto()};
  PageDetector detector;
  detector.find(EncodedPhoto(other).view());
  CHECK(distanceBetween(detector.find(photo.view()).value_or(FoundPage{}).corners, cornersIn(photo)) == 0);
}

TEST_CASE("page detector: gives a convex page near the frame, or none, whatever the frame's shape") {
  std::mt19937 random(5);
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(random() % 1000) / 1000;
  };
  const std::pair<int, int> sizes[] = {{1, 1}, {2, 900}, {16, 16}, {17, 3001}, {kMaxFrameSide, 16}, {97, 61}, {64, 99}};
  PageDetector detector;
  int found = 0;
  for (int round = 0; round < 28; round++) {
    DeskPhoto photo;
    std::tie(photo.width, photo.height) = sizes[round < 7 ? round : 5 + round % 2];
    photo.centre = {between(0, photo.width), between(0, photo.height)};
    photo.pageSize = {between(20, 120), between(20, 120)};
    photo.angle = between(0, 6);
    photo.lean = between(0, 0.6);
    if (const auto page = detector.find(EncodedPhoto(photo, kFormats[round % 4]).view())) {
      found++;
      CHECK(isConvex(page->corners));
      for (const Point corner : page->corners) {
        CHECK(std::max(std::abs(corner.x / photo.width - 0.5), std::abs(corner.y / photo.height - 0.5)) < 0.651);
      }
    }
  }
  CHECK(found > 3);
}

TEST_CASE("page detector: fits a rough outline to the edges, and leaves it alone where there are none") {
  DeskPhoto photo;
  photo.angle = 0.5;
  Quad rough = photo.corners();
  rough[0] = rough[0] + Point{2, -2};
  rough[2] = rough[2] + Point{-2, -1.5};
  CHECK(distanceBetween(page::fitToEdges(EncodedPhoto(photo).view(), rough), photo.corners()) < 0.4);
  photo.hasPage = false;
  photo.desk = Desk::Pale;
  CHECK(distanceBetween(page::fitToEdges(EncodedPhoto(photo).view(), rough), rough) < 0.01);
}

#ifdef __SANITIZE_ADDRESS__
extern "C" int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void*, size_t),
                                                         void (*)(const volatile void*));

TEST_CASE("the frame path allocates nothing once it runs") {
  static std::atomic<int> allocations = 0;
  REQUIRE(__sanitizer_install_malloc_and_free_hooks([](const volatile void*, size_t) { allocations++; },
                                                    [](const volatile void*) {}));
  for (const PixelFormat format : {PixelFormat::Nv21, PixelFormat::Rgba}) {
    const EncodedPhoto photo(DeskPhoto(), format, 16);
    FrameAnalyser analyser;
    PageDetector detector;
    int found = 0;
    const auto allocationsForAFrame = [&] {
      const int before = allocations;
      analyser.analyse(photo.view());
      analyser.lumaGrid();
      found += detector.find(photo.view()) ? 1 : 0;
      const PageSketch sketch = sketchPage(photo.view(), {{{0.3, 0.2}, {0.7, 0.2}, {0.7, 0.8}, {0.3, 0.8}}});
      sketchDifference(sketch.ink.data(), sketch.ink.data());
      return allocations - before;
    };
    // The first two frames take the memory, for this image and the one before.
    CHECK(allocationsForAFrame() + allocationsForAFrame() > 0);
    CHECK(allocationsForAFrame() == 0);
    CHECK(found == 3);
  }
}
#endif
