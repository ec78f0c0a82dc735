#include "vision/look/built_in_looks.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace twinlens {
namespace {

/** Enough for recipes as smooth as these, and small enough to stay in a processor's first cache. */
constexpr int kPoints = 17;

/** Applied in this order. */
struct Recipe {
  std::string_view name;
  float saturation;
  /** The share of an S-curve. */
  float contrast;
  /** Added to the middle tones; black and white stay as they are. */
  Rgb tint;
  /** What black and white become. */
  Rgb black;
  Rgb white;
};

constexpr std::array<Recipe, 6> kRecipes{{
    {"natural", 1.0F, 0.0F, {0, 0, 0}, {0, 0, 0}, {1, 1, 1}},
    {"mono", 0.0F, 0.0F, {0, 0, 0}, {0, 0, 0}, {1, 1, 1}},
    {"vivid", 1.35F, 0.3F, {0, 0, 0}, {0, 0, 0}, {1, 1, 1}},
    {"warm", 1.05F, 0.08F, {0.06F, 0.012F, -0.065F}, {0, 0, 0}, {1, 0.985F, 0.95F}},
    {"cool", 0.97F, 0.08F, {-0.055F, 0, 0.065F}, {0, 0, 0}, {0.96F, 0.985F, 1}},
    {"film", 0.8F, 0.4F, {0.015F, 0.008F, -0.02F}, {0.05F, 0.075F, 0.085F}, {0.97F, 0.95F, 0.9F}},
}};

float mix(float from, float to, float share) { return from + (to - from) * share; }

Rgb cook(const Recipe& recipe, Rgb colour) {
  const float luma = 0.299F * colour[0] + 0.587F * colour[1] + 0.114F * colour[2];
  for (int channel = 0; channel < 3; channel++) {
    float level = std::clamp(mix(luma, colour[channel], recipe.saturation), 0.0F, 1.0F);
    level = mix(level, level * level * (3 - 2 * level), recipe.contrast);
    level += recipe.tint[channel] * 4 * level * (1 - level);
    colour[channel] = mix(recipe.black[channel], recipe.white[channel], level);
  }
  return colour;
}

}  // namespace

ColourTable builtInLook(std::string_view name) {
  std::string known;
  for (const Recipe& recipe : kRecipes) {
    if (recipe.name == name) {
      ColourTable table(kPoints);
      for (size_t point = 0; point < table.lattice.size(); point++) {
        table.setOutput(point, cook(recipe, table.inputAt(point)));
      }
      return table;
    }
    known.append(known.empty() ? "" : ", ").append(recipe.name);
  }
  throw std::invalid_argument("Unknown look " + std::string(name) + "; the looks are " + known);
}

}  // namespace twinlens
