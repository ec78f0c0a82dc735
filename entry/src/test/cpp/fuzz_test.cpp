#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "fuzz_targets.h"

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
