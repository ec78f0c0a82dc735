#include "vision/clean/clean_page.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

#include "posed_page.h"
#include "vision/clean/flat_page.h"
#include "vision/clean/page_sketch.h"
#include "vision/clean/perspective.h"

using namespace twinlens;

namespace {

constexpr Quad kWholePhoto{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};

RgbaImage cleaned(const PosedPage& page, PageFilter filter) {
  return cleanPage(page.photo().view(), {page.corners(), filter, 60'000});
}

const uint8_t* pixelAt(const RgbaImage& page, Point share) {
  return page.at(static_cast<int>(share.x * page.width), static_cast<int>(share.y * page.height));
}

bool isRed(const uint8_t* pixel) { return pixel[0] > pixel[1] + 60 && pixel[0] > pixel[2] + 60; }
bool isBlue(const uint8_t* pixel) { return pixel[2] > pixel[0] + 60 && pixel[2] > pixel[1] + 40; }

/** The darkest level in the blank strip between the marks and the text, which the shadow's edge crosses. */
int darkestPaper(const RgbaImage& page) {
  int darkest = 255;
  for (int step = 1; step < 50; step++) {
    const uint8_t* pixel = pixelAt(page, {step / 50.0, 0.25});
    darkest = std::min<int>({darkest, pixel[0], pixel[1], pixel[2]});
  }
  return darkest;
}

PageSketch sketchOf(const PosedPage& page) { return sketchPage(page.photo().view(), page.corners()); }

}  // namespace

TEST_CASE("clean page: recovers the proportions of sheets, receipts and cards from any pose") {
  std::mt19937 random(5);
  const auto between = [&](double least, double most) {
    return least + (most - least) * static_cast<double>(random() % 1001) / 1000;
  };
  for (int round = 0; round < 300; round++) {
    PosedPage page;
    page.aspect = between(0.25, 1.6);
    page.pitch = between(-0.5, 0.5);
    page.yaw = between(-0.4, 0.4);
    page.roll = between(-3, 3);
    page.focalLength = between(0.58, 0.85);
    Quad corners = page.corners();
    for (Point& corner : corners) {
      corner = {corner.x * page.size.width, corner.y * page.size.height};
    }
    CAPTURE(round);
    // Under half of the difference between A4 and Letter.
    CHECK(std::abs(Perspective(corners).trueAspect(page.size) / page.aspect - 1) < 0.04);
  }
}

TEST_CASE("clean page: colour whitens shadowed paper, and keeps inks in their colours and places") {
  PosedPage page;
  page.shadow = 0.45;
  const RgbaImage result = cleaned(page, PageFilter::Colour);
  CHECK(darkestPaper(result) >= 245);
  CHECK(isRed(pixelAt(result, PosedPage::kRedMark)));
  CHECK(isBlue(pixelAt(result, PosedPage::kBlueMark)));
  CHECK(result.width * result.height <= 60'000);
  CHECK(1.0 * result.width / result.height == doctest::Approx(page.aspect).epsilon(0.02));
}

TEST_CASE("clean page: original keeps the shadow, and grey has no colour") {
  PosedPage page;
  page.shadow = 0.45;
  CHECK(darkestPaper(cleaned(page, PageFilter::Original)) < 140);
  const RgbaImage grey = cleaned(page, PageFilter::Grey);
  const uint8_t* mark = pixelAt(grey, PosedPage::kRedMark);
  CHECK((mark[0] == mark[1] && mark[1] == mark[2] && mark[0] < 180));
  CHECK(darkestPaper(grey) >= 245);
}

TEST_CASE("clean page: black and white keeps print and drops the shadow") {
  PosedPage page;
  page.shadow = 0.45;
  const RgbaImage result = cleaned(page, PageFilter::BlackAndWhite);
  const std::vector<uint8_t> bits = packBits(result);
  const int rowBytes = (result.width + 7) / 8;
  REQUIRE(bits.size() == static_cast<size_t>(rowBytes) * result.height);
  const auto blackBytes = [&](double top, double bottom) {
    const auto row = [&](double share) {
      return bits.begin() + static_cast<ptrdiff_t>(share * result.height) * rowBytes;
    };
    return std::count_if(row(top), row(bottom), [](uint8_t byte) { return byte != 0xff; });
  };
  CHECK(blackBytes(0.22, 0.28) == 0);
  CHECK(blackBytes(0.35, 0.9) > rowBytes * result.height / 20);
}

TEST_CASE("clean page: anticlockwise corners undo a mirrored photo") {
  const PosedPage page;
  RgbaImage photo = page.photo();
  for (int y = 0; y < photo.height; y++) {
    for (int x = 0; x < photo.width / 2; x++) {
      std::swap_ranges(photo.at(x, y), photo.at(x, y) + 4, photo.at(photo.width - 1 - x, y));
    }
  }
  Quad corners = page.corners();
  for (Point& corner : corners) {
    corner.x = 1 - corner.x;
  }
  const RgbaImage result = cleanPage(photo.view(), {corners, PageFilter::Colour, 60'000});
  CHECK(isRed(pixelAt(result, PosedPage::kRedMark)));
  CHECK(isBlue(pixelAt(result, PosedPage::kBlueMark)));
}

TEST_CASE("clean page: a whole photo with no filter is unchanged, and what is clear becomes white") {
  RgbaImage photo = PosedPage().photo();
  std::fill_n(photo.at(7, 9), 4, 0);
  const RgbaImage result = cleanPage(photo.view(), {kWholePhoto, PageFilter::Original, 1'000'000});
  std::fill_n(photo.at(7, 9), 4, 255);
  CHECK(result.width == photo.width);
  CHECK((result.bytes == photo.bytes));
}

TEST_CASE("clean page: refuses an order that makes no sense") {
  const RgbaImage photo({8, 8});
  const auto clean = [&](const Quad& corners, int pixels) {
    cleanPage(photo.view(), {corners, PageFilter::Colour, pixels});
  };
  CHECK_THROWS_AS(clean(kWholePhoto, 0), std::invalid_argument);
  CHECK_THROWS_AS(clean(kWholePhoto, 20'000'001), std::invalid_argument);
  CHECK_THROWS_AS(clean({{{0, 0}, {1, 1}, {1, 0}, {0, 1}}}, 64), std::invalid_argument);
  CHECK_THROWS_AS(clean({{{0, 0}, {2, 0}, {1, 1}, {0, 1}}}, 64), std::invalid_argument);
  CHECK_THROWS_AS(clean({{{0, 0}, {NAN, 0}, {1, 1}, {0, 1}}}, 64), std::invalid_argument);
}

TEST_CASE("clean page: stays within its buffers for any size, corners and pixels") {
  std::mt19937 random(11);
  const auto upTo = [&](int most) { return 1 + static_cast<int>(random() % most); };
  int accepted = 0;
  for (int round = 0; round < 250; round++) {
    RgbaImage photo({upTo(round % 5 == 0 ? 3 : 48), upTo(round % 7 == 0 ? 3 : 48)});
    std::generate(photo.bytes.begin(), photo.bytes.end(), [&] { return static_cast<uint8_t>(random()); });
    Quad corners = kWholePhoto;
    for (Point& corner : corners) {
      corner = corner + Point{upTo(1000) / 1000.0 - 0.5, upTo(1000) / 1000.0 - 0.5};
    }
    if (isConvex(corners)) {
      CAPTURE(round);
      const RgbaImage page = cleanPage(photo.view(), {corners, static_cast<PageFilter>(round % 4), upTo(2000)});
      CHECK(page.at(page.width - 1, page.height - 1)[3] == 255);
      CHECK(packBits(page).size() == static_cast<size_t>((page.width + 7) / 8) * page.height);
      CHECK((round % 5 != 0 || sketchPage(photo.view(), corners).brightness <= 255));
      CHECK_NOTHROW(isFlatPage(photo.view(), corners));
      accepted++;
    }
  }
  CHECK(accepted > 150);
}

TEST_CASE("clean page: a dark binding in the margin does not leave faint writing pale") {
  RgbaImage photo({200, 280});
  for (int y = 0; y < photo.height; y++) {
    for (int x = 0; x < photo.width; x++) {
      const bool stroke = y % 12 < 2;
      std::fill_n(photo.at(x, y), 3, !stroke ? 220 : x < 12 ? 10 : 150);
      photo.at(x, y)[3] = 255;
    }
  }
  CHECK(pixelAt(cleanPage(photo.view(), {kWholePhoto, PageFilter::Grey, 56'000}), {0.5, 0.516})[0] < 135);
}

TEST_CASE("flat page: a cleaned page is one, and a sheet on a dark or a pale desk is not") {
  const PosedPage page;
  CHECK(isFlatPage(cleaned(page, PageFilter::Colour).view(), page.corners()));
  RgbaImage photo = page.photo();
  CHECK_FALSE(isFlatPage(photo.view(), page.corners()));
  for (uint8_t& level : photo.bytes) {
    level = level == 70 ? 230 : std::min(255, level + 30);
  }
  CHECK_FALSE(isFlatPage(photo.view(), page.corners()));
}

TEST_CASE("page sketch: is the same from another angle and in shadow, and differs for other text") {
  PosedPage page;
  page.size = {480, 640};
  const PageSketch first = sketchOf(page);
  page.roll += 0.3;
  page.pitch = -0.1;
  page.shadow = 0.3;
  const PageSketch again = sketchOf(page);
  page.text = 2;
  CHECK(sketchDifference(first.ink.data(), again.ink.data()) < 0.002);
  CHECK(sketchDifference(first.ink.data(), sketchOf(page).ink.data()) > 0.03);
  CHECK(again.brightness < first.brightness - 15);
}
