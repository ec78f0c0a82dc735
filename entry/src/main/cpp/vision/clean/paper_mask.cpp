#include "vision/clean/paper_mask.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace twinlens {
namespace {

/** Light changes by less than this across two cells. Print changes by more. */
constexpr float kEdgeStep = 0.10F;
constexpr float kEdgeTint = 0.05F;
/** A shadow is lit by the sky or the room and not by the lamp, so the deeper it is, the more its tint may differ. */
constexpr float kLitTint = 0.10F;
constexpr float kShadowTint = 0.30F;
constexpr float kDeepestShadow = 0.25F;
/** Cells this near the edge may show the desk. */
constexpr int kRim = 3;

Colour litColour(const Grid<Colour>& ground) {
  std::vector<Colour> cells = ground.cells;
  const auto medianBy = [](auto first, auto last, auto key) {
    const auto middle = first + (last - first) / 2;
    std::nth_element(first, middle, last, [&](Colour a, Colour b) { return key(a) > key(b); });
    return key(*middle);
  };
  const auto brightest = cells.begin() + std::max(1, ground.size() / 5);
  std::nth_element(cells.begin(), brightest - 1, cells.end(),
                   [](Colour a, Colour b) { return a.brightness() > b.brightness(); });
  return {medianBy(cells.begin(), brightest, [](Colour cell) { return cell.red; }),
          medianBy(cells.begin(), brightest, [](Colour cell) { return cell.green; }),
          medianBy(cells.begin(), brightest, [](Colour cell) { return cell.blue; })};
}

/** The cells that are even and could be the paper under some light. */
Mask plainCells(const Grid<Colour>& ground, Colour lit) {
  const auto differ = [](Colour a, Colour b) {
    const auto [dark, light] = std::minmax({a.brightness(), b.brightness()});
    return dark < light * (1 - kEdgeStep) || tintBetween(a, b) > kEdgeTint;
  };
  return ground.map([&](int x, int y) -> uint8_t {
    const float light = std::min(1.0F, ground.at(x, y).brightness() / std::max(1.0F, lit.brightness()));
    return light >= kDeepestShadow && tintBetween(ground.at(x, y), lit) < kLitTint + kShadowTint * (1 - light) &&
           !differ(ground.at(x - 1, y), ground.at(x + 1, y)) && !differ(ground.at(x, y - 1), ground.at(x, y + 1));
  });
}

/** Brightness as a landscape, with each hollow filled to the level at which it would spill off the page. */
Grid<float> flooded(const Grid<Colour>& ground) {
  using Shore = std::pair<float, int>;
  std::priority_queue<Shore, std::vector<Shore>, std::greater<>> shore;
  Grid<float> level(ground.width, ground.height, -1);
  const auto reach = [&](int cell, float from) {
    if (level[cell] < 0) {
      level[cell] = std::max(from, ground[cell].brightness());
      shore.emplace(level[cell], cell);
    }
  };
  for (int cell = 0; cell < ground.size(); cell++) {
    if (ground.depthOf(cell) == 0) {
      reach(cell, 0);
    }
  }
  while (!shore.empty()) {
    const Shore lowest = shore.top();
    shore.pop();
    ground.forNeighbours(lowest.second, [&](int other) { reach(other, lowest.first); });
  }
  return level;
}

/** A dark patch with paper all round it is print if it has edges. A shadow comes in from outside, or is soft. */
void removeEnclosedPrint(const Grid<Colour>& ground, Mask& plain) {
  const Grid<float> level = flooded(ground);
  const Mask hollow = ground.map(
      [&](int x, int y) -> uint8_t { return ground.at(x, y).brightness() < (1 - kEdgeStep) * level.at(x, y); });
  for (const std::vector<int>& patch : regionsOf(hollow)) {
    int shore = 0;
    int sharpShore = 0;
    for (const int cell : patch) {
      hollow.forNeighbours(cell, [&](int other) {
        shore += hollow[other] == 0 ? 1 : 0;
        sharpShore += hollow[other] == 0 && plain[cell] == 0 ? 1 : 0;
      });
    }
    if (3 * sharpShore > shore) {
      std::for_each(patch.begin(), patch.end(), [&](int cell) { plain[cell] = 0; });
    }
  }
}

/** A region that edges cut off from the rest is paper if it looks like the paper, or is a shadow from outside. */
bool isPaper(const std::vector<int>& region, const Grid<Colour>& ground, Colour lit) {
  int likeLit = 0;
  int onRim = 0;
  for (const int cell : region) {
    likeLit += ground[cell].brightness() > 0.85F * lit.brightness() && tintBetween(ground[cell], lit) < 0.06F ? 1 : 0;
    onRim += ground.depthOf(cell) == kRim ? 1 : 0;
  }
  const int area = static_cast<int>(region.size());
  return (area >= 12 && 4 * likeLit > area) || (onRim > 0 && area > ground.size() / 100);
}

}  // namespace

Paper findPaper(const Grid<Colour>& ground) {
  Paper paper{litColour(ground), Mask(ground.width, ground.height)};
  Mask plain = plainCells(ground, paper.lit);
  removeEnclosedPrint(ground, plain);
  // Narrow necks go, so that the paper does not run on into a picture through one pale spot in its edge.
  const Mask wide = plain.spread(1, [](uint8_t a, uint8_t b) { return std::min(a, b); });
  for (const std::vector<int>& region : regionsOf(wide)) {
    if (isPaper(region, ground, paper.lit)) {
      std::for_each(region.begin(), region.end(), [&](int cell) { paper.shows[cell] = 1; });
    }
  }
  paper.shows = paper.shows.spread(1, [](uint8_t a, uint8_t b) { return std::max(a, b); });
  return paper;
}

}  // namespace twinlens
