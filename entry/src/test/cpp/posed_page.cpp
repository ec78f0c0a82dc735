#include "posed_page.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "turned.h"

using namespace twinlens;

namespace {

using Ink = std::array<double, 3>;

/** In heights of the sheet. */
constexpr double kDistance = 1.3;

/** From fractions of the sheet to pixels. */
Point project(const PosedPage& page, Point on) {
  const Point pitched = turned({on.y - 0.5, 0}, page.pitch);
  const Point yawed = turned({(on.x - 0.5) * page.aspect, pitched.y}, page.yaw);
  const double scale = page.focalLength * std::hypot(page.size.width, page.size.height) / (kDistance + yawed.y);
  return turned({yawed.x, pitched.x}, page.roll) * scale + Point{page.size.width / 2.0, page.size.height / 2.0};
}

Ink inkAt(const PosedPage& page, Point on) {
  const auto within = [&](Point mark) { return std::abs(on.x - mark.x) < 0.05 && std::abs(on.y - mark.y) < 0.035; };
  if (within(PosedPage::kRedMark)) {
    return {200, 40, 40};
  }
  if (within(PosedPage::kBlueMark)) {
    return {40, 60, 190};
  }
  const auto line = static_cast<unsigned>(on.y * 25);
  const double lineEnd = 0.3 + 0.6 * ((line * page.text * 2654435761U >> 16U) % 100) / 100;
  const bool printed = line >= 8 && line < 23 && on.y * 25 - line < 0.3 && on.x > 0.1 && on.x < lineEnd;
  return printed ? Ink{30, 30, 30} : Ink{225, 218, 200};
}

}  // namespace

Quad PosedPage::corners() const {
  Quad quad{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  for (Point& corner : quad) {
    const Point pixel = project(*this, corner);
    corner = {pixel.x / size.width, pixel.y / size.height};
  }
  return quad;
}

// The sheet is scattered onto the photo point by point, which shares no arithmetic with the code that undoes it.
RgbaImage PosedPage::photo() const {
  RgbaImage image(size);
  for (size_t at = 0; at < image.bytes.size(); at++) {
    image.bytes[at] = at % 4 == 3 ? 255 : 70;
  }
  const int steps = size.height * 5 / 4;
  for (int row = 0; row <= steps; row++) {
    for (int column = 0; column <= steps; column++) {
      const Point on{1.0 * column / steps, 1.0 * row / steps};
      const Point pixel = project(*this, on);
      if (pixel.x >= 0 && pixel.y >= 0 && pixel.x < size.width && pixel.y < size.height) {
        const double light = 1 - shadow * std::clamp((on.x - 0.4) * 5, 0.0, 1.0);
        const Ink ink = inkAt(*this, on);
        std::transform(ink.begin(), ink.end(), image.at(static_cast<int>(pixel.x), static_cast<int>(pixel.y)),
                       [=](double level) { return static_cast<uint8_t>(level * light); });
      }
    }
  }
  return image;
}
