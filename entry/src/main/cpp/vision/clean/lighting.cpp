#include "vision/clean/lighting.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "vision/clean/paper_mask.h"
#include "vision/parallel_rows.h"

namespace twinlens {
namespace {

/** A cell is then 1.3 mm of an A4 page: finer than a shadow's edge, and coarser than a stroke of text. */
constexpr double kCellsPerPage = 36000;
/** In cells. Marks up to twice as wide as this are text, and wider ones are pictures. */
constexpr int kBoldestStroke = 2;
/** Paper that is further from grey than any lamp makes it is coloured paper. */
constexpr float kStrongestCast = 0.33F;

struct CellTones {
  /** The mean of the brightest pixels: the paper between the strokes. */
  Colour light;
  float darkest = 0;
};

CellTones tonesOf(const RgbaImage& page, int left, int top, int side) {
  const auto forPixels = [&](const auto& visit) {
    // Every other pixel of a large cell tells as much as all of them.
    const int step = side >= 8 ? 2 : 1;
    for (int y = top; y < std::min(page.height, top + side); y += step) {
      for (int x = left; x < std::min(page.width, left + side); x += step) {
        visit(page.at(x, y), brightnessOf(page.at(x, y)));
      }
    }
  };
  int brightest = 0;
  int darkest = 255;
  forPixels([&](const uint8_t*, int brightness) {
    brightest = std::max(brightest, brightness);
    darkest = std::min(darkest, brightness);
  });
  // Wide enough to take in the noise of bare paper, whose peaks alone would be too bright.
  const int least = brightest - brightest / 12 - 4;
  std::array<int, 4> sum{};
  forPixels([&](const uint8_t* pixel, int brightness) {
    const int counts = brightness >= least ? 1 : 0;
    sum = {sum[0] + counts * pixel[0], sum[1] + counts * pixel[1], sum[2] + counts * pixel[2], sum[3] + counts};
  });
  const Colour total{static_cast<float>(sum[0]), static_cast<float>(sum[1]), static_cast<float>(sum[2])};
  return {total * (1 / static_cast<float>(sum[3])), static_cast<float>(darkest)};
}

Grid<CellTones> tonesOf(const RgbaImage& page, int side) {
  Grid<CellTones> tones((page.width + side - 1) / side, (page.height + side - 1) / side);
  parallelRows(page.width * side, tones.height, [&](int first, int end) {
    for (int cell = first * tones.width; cell < end * tones.width; cell++) {
      tones[cell] = tonesOf(page, cell % tones.width * side, cell / tones.width * side, side);
    }
  });
  return tones;
}

/** A morphological closing: strokes go, and the edges of larger things stay where they are. */
Grid<Colour> withoutText(const Grid<CellTones>& tones) {
  return tones.map([&](int x, int y) { return tones.at(x, y).light; })
      .spread(kBoldestStroke, [](Colour a, Colour b) { return a.brightness() > b.brightness() ? a : b; })
      .spread(kBoldestStroke, [](Colour a, Colour b) { return a.brightness() < b.brightness() ? a : b; });
}

struct Sample {
  /** Already multiplied by the weight. */
  Colour colour;
  float weight = 0;
};

/** Gives each cell that has no weight the colour of its surroundings, from ever coarser copies of the grid. */
Grid<Colour> filledIn(const Grid<Sample>& samples) {
  if (samples.size() == 1) {
    return {1, 1, samples[0].colour * (1 / samples[0].weight)};
  }
  Grid<Sample> half((samples.width + 1) / 2, (samples.height + 1) / 2);
  for (int cell = 0; cell < samples.size(); cell++) {
    Sample& sum = half[cell / samples.width / 2 * half.width + cell % samples.width / 2];
    sum = {sum.colour + samples[cell].colour, sum.weight + samples[cell].weight};
  }
  const Grid<Colour> coarse = filledIn(half);
  return samples.map([&](int x, int y) {
    const Sample own = samples.at(x, y);
    if (own.weight > 0) {
      return own.colour * (1 / own.weight);
    }
    const int otherX = x / 2 + (x % 2 == 0 ? -1 : 1);
    const int otherY = y / 2 + (y % 2 == 0 ? -1 : 1);
    const Colour sides = coarse.at(otherX, y / 2) + coarse.at(x / 2, otherY);
    return (coarse.at(x / 2, y / 2) * 9 + sides * 3 + coarse.at(otherX, otherY)) * (1 / 16.0F);
  });
}

float quantile(std::vector<float> values, double share) {
  const auto nth = values.begin() + static_cast<ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

/** For a cover or a photograph, which has no paper to go by: its highlights become white, within reason. */
Lighting evenLighting(const Grid<CellTones>& tones, int side, float highlights) {
  const float level = std::max(highlights, 170.0F);
  return {side, {tones.width, tones.height, {level, level, level}}, {tones.width, tones.height, 1}, 0};
}

Grid<Colour> whiteOf(const Grid<Colour>& ground, const Paper& paper) {
  Grid<Colour> white = filledIn(ground.map([&](int x, int y) {
    return paper.shows.at(x, y) != 0 ? Sample{ground.at(x, y), 1} : Sample{};
  }));
  if (tintBetween(paper.lit, {255, 255, 255}) > kStrongestCast) {
    // Coloured paper keeps its colour: white would be as strong in every channel as it is in its strongest.
    const auto [red, green, blue] = paper.lit + Colour{1, 1, 1};
    const float most = std::max({red, green, blue, 200.0F});
    for (Colour& cell : white.cells) {
      cell = {cell.red * most / red, cell.green * most / green, cell.blue * most / blue};
    }
  }
  return white;
}

Grid<float> pictureShare(const Grid<Colour>& ground, const Grid<Colour>& white) {
  const Grid<float> unlike = ground.map([&](int x, int y) {
    const bool darker = ground.at(x, y).brightness() < 0.88F * white.at(x, y).brightness();
    return darker || tintBetween(ground.at(x, y), white.at(x, y)) > 0.1F ? 1.0F : 0.0F;
  });
  // Closed, so that a picture's highlights count as part of it.
  return unlike.spread(3, [](float a, float b) { return std::max(a, b); }).spread(3, [](float a, float b) {
    return std::min(a, b);
  });
}

}  // namespace

Lighting measureLighting(const RgbaImage& page) {
  const int side =
      std::max(2, static_cast<int>(std::lround(std::sqrt(1.0 * page.width * page.height / kCellsPerPage))));
  const Grid<CellTones> tones = tonesOf(page, side);
  const Grid<Colour> ground = withoutText(tones);
  const Paper paper = findPaper(ground);
  const float highlights =
      quantile(tones.map([&](int x, int y) { return tones.at(x, y).light.brightness(); }).cells, 0.99);
  const auto showing = std::count(paper.shows.cells.begin(), paper.shows.cells.end(), 1);
  if (showing * 8 < ground.size() || paper.lit.brightness() < std::max(30.0F, 0.55F * highlights)) {
    return evenLighting(tones, side, highlights);
  }
  Grid<Colour> white = whiteOf(ground, paper);
  Grid<float> picture = pictureShare(ground, white);
  const Grid<float> darkness = tones.map([&](int x, int y) {
    // A binding or a sliver of desk is darker than any pen, and would leave the writing pale.
    const bool margin =
        std::min(x, tones.width - 1 - x) * 12 < tones.width || std::min(y, tones.height - 1 - y) * 12 < tones.height;
    return margin || picture.at(x, y) > 0 ? 1 : tones.at(x, y).darkest / std::max(1.0F, white.at(x, y).brightness());
  });
  return {side, std::move(white), std::move(picture), quantile(darkness.cells, 0.01)};
}

}  // namespace twinlens
