#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <stdexcept>

#include "fuzz_targets.h"
#include "vision/clean/clean_page.h"
#include "vision/clean/page_sketch.h"

using namespace twinlens;

TEST_CASE("fuzz: damaged copies of good inputs are used or refused, and break nothing") {
  for (const FuzzTarget& target : fuzzTargets()) {
    CAPTURE(target.name);
    REQUIRE(target.run(target.example()));
    int refused = 0;
    for (unsigned seed = 0; seed < 25; seed++) {
      CAPTURE(seed);
      std::mt19937 random(seed);
      std::vector<uint8_t> input = target.example();
      // Headers come first, and decide the most.
      for (unsigned damage = 0; damage <= seed % 3; damage++) {
        input[random() % std::min<size_t>(input.size(), 64)] ^= 1 << random() % 8;
      }
      input.resize(seed % 5 == 0 ? random() % input.size() : input.size());
      input.shrink_to_fit();
      refused += target.run(input) ? 0 : 1;
    }
    CHECK(refused > 0);
  }
}

TEST_CASE("fuzz: corners so far apart or so close that the perspective is not a number are refused") {
  const RgbaImage photo({8, 8});
  for (const Quad& corners :
       {Quad{{{0, 0}, {1e300, 0}, {1e300, 1e300}, {0, 1}}}, Quad{{{0, 0}, {1e-160, 0}, {1e-160, 1e-160}, {0, 1e-160}}},
        Quad{{{0, 0}, {1, 0}, {1, 1e-310}, {0, 1}}}}) {
    CHECK_THROWS_AS(sketchPage(photo.view(), corners), std::invalid_argument);
    CHECK_THROWS_AS(cleanPage(photo.view(), {corners, PageFilter::Colour, 100}), std::invalid_argument);
  }
}
