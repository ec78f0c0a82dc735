#include "vision/frame.h"

#include <doctest/doctest.h>

#include <climits>
#include <initializer_list>

using namespace twinlens;

TEST_CASE("acceptsALastRowWithoutItsPadding") {
  CHECK_NOTHROW(checkedFrame(nullptr, 64 * 5 + 10, {10, 4, 64, 25}));
  CHECK_NOTHROW(checkedFrame(nullptr, 64 * 3 + 40, {10, 4, 64, 12}));
  CHECK_NOTHROW(checkedFrame(nullptr, 64 * 7 + 20, {10, 5, 64, 35}));
}

TEST_CASE("refusesABufferThatIsOneByteShort") {
  CHECK_THROWS_WITH(checkedFrame(nullptr, 329, {10, 4, 64, 25}), "The buffer has 329 bytes, but the frame needs 330");
  CHECK_THROWS_WITH(checkedFrame(nullptr, 231, {10, 4, 64, 12}), "The buffer has 231 bytes, but the frame needs 232");
  CHECK_THROWS_WITH(checkedFrame(nullptr, 467, {10, 5, 64, 36}), "The buffer has 467 bytes, but the frame needs 468");
}

TEST_CASE("refusesASizeThatWouldWrapIn32Bits") {
  CHECK_THROWS_WITH(checkedFrame(nullptr, 4, {1, 5, 1 << 30, 12}),
                    "The buffer has 4 bytes, but the frame needs 4294967300");
}

TEST_CASE("refusesAStrideGivenInPixels") {
  CHECK_THROWS_WITH(checkedFrame(nullptr, 9999, {10, 4, 10, 12}), "A row stride of 10 is less than the row's 40 bytes");
  CHECK_THROWS(checkedFrame(nullptr, 9999, {10, 4, -64, 25}));
}

TEST_CASE("refusesEmptyAndHugeSides") {
  for (const int side : {0, -1, kMaxFrameSide + 1, INT_MAX}) {
    CHECK_THROWS(checkedFrame(nullptr, SIZE_MAX, {side, 4, INT_MAX, 12}));
    CHECK_THROWS(checkedFrame(nullptr, SIZE_MAX, {4, side, 16, 25}));
  }
}

TEST_CASE("doesNotTakeAnUnknownFormatForNv21") {
  CHECK_THROWS_WITH(checkedFrame(nullptr, 9999, {10, 4, 10, 24}), "Unknown pixel format 24");
}
