#pragma once

#include <algorithm>
#include <cmath>

namespace twinlens {

/** Each channel is 0 to 255. */
struct Colour {
  float red = 0;
  float green = 0;
  float blue = 0;

  float brightness() const { return (red + 2 * green + blue) / 4; }
};

inline Colour operator+(Colour a, Colour b) { return {a.red + b.red, a.green + b.green, a.blue + b.blue}; }
inline Colour operator*(Colour a, float factor) { return {a.red * factor, a.green * factor, a.blue * factor}; }

/** How unlike two colours are, whatever their brightness. 0.1 is about a channel that is a tenth stronger. */
inline float tintBetween(Colour a, Colour b) {
  const float red = (a.red + 1) / (b.red + 1);
  const float green = (a.green + 1) / (b.green + 1);
  const float blue = (a.blue + 1) / (b.blue + 1);
  return 1 - std::min({red, green, blue}) / std::max({red, green, blue});
}

}  // namespace twinlens
