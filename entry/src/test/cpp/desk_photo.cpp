#include "desk_photo.h"

#include <algorithm>
#include <cmath>

#include "turned.h"

using namespace twinlens;

namespace {

struct Shade {
  double red;
  double green;
  double blue;

  Shade times(double light) const { return {red * light, green * light, blue * light}; }

  Shade under(const Shade& top, double cover) const {
    const double share = std::clamp(cover, 0.0, 1.0);
    return {red + (top.red - red) * share, green + (top.green - green) * share, blue + (top.blue - blue) * share};
  }
};

/** From 0 to 1, and unrelated to its neighbours. */
double speckle(double x, double y) {
  uint32_t bits = static_cast<uint32_t>(std::lround(x)) * 73856093U ^ static_cast<uint32_t>(std::lround(y)) * 19349663U;
  bits = (bits ^ bits >> 13) * 0x5BD1E995U;
  return (bits >> 24) / 255.0;
}

Shade deskAt(DeskPhoto::Desk desk, Point at) {
  if (desk == DeskPhoto::Desk::Pale) {
    return {222, 220, 214};
  }
  if (desk == DeskPhoto::Desk::Gingham) {
    const double threads = (std::sin(at.x / 5) > 0 ? 0.45 : 0) + (std::sin(at.y / 5) > 0 ? 0.45 : 0);
    return Shade{225, 222, 215}.under({170, 40, 45}, threads);
  }
  return Shade{150, 105, 65}.times(1 + 0.12 * std::sin(at.y / 2 + 3 * std::sin(at.x / 60)));
}

/** `at` is measured from the page's centre, and `depth` from its edge. */
Shade paperAt(const DeskPhoto& photo, Point at, double depth) {
  const bool isWord = depth > 16 && std::sin(at.y) > 0 && speckle(at.x / 6, std::floor(at.y / (2 * M_PI))) > 0.2;
  const bool isFrame = photo.hasPrintedFrame && depth > 8 && depth < 11;
  return Shade{235, 235, 236}.under({30, 30, 35}, isFrame ? 1 : isWord ? 0.6 * speckle(at.x, at.y) : 0);
}

Shade colourAt(const DeskPhoto& photo, Point pixel) {
  Shade colour = deskAt(photo.desk, pixel);
  if (photo.hasPage) {
    const Point seen = turned(pixel - photo.centre, -photo.angle);
    const Point at = seen * (1 / std::max(0.1, 1 + 2 * photo.lean * seen.y / photo.pageSize.y));
    const double radius = photo.cornerRadius;
    const Point beyond{std::abs(at.x) - photo.pageSize.x / 2 + radius, std::abs(at.y) - photo.pageSize.y / 2 + radius};
    const double depth =
        radius - (beyond.x > 0 && beyond.y > 0 ? std::hypot(beyond.x, beyond.y) : std::max(beyond.x, beyond.y));
    colour = colour.under(paperAt(photo, at, depth), depth + 0.5);
    if (photo.hasThumb) {
      colour =
          colour.under({205, 150, 125}, 14 - std::hypot(std::max(0.0, at.x + photo.pageSize.x / 2 - 10), at.y - 10));
    }
  }
  const double shade = photo.hasShadow ? 0.4 * std::clamp((pixel.x + pixel.y / 2 - 280) / 12, 0.0, 1.0) : 0;
  return colour.times((1 - shade) * (0.99 + 0.02 * speckle(pixel.x - 0.5, pixel.y - 0.5)));
}

uint8_t toByte(double level) { return static_cast<uint8_t>(std::clamp(std::lround(level), 0L, 255L)); }

}  // namespace

Quad DeskPhoto::corners() const {
  Quad quad{Point{-1, -1}, Point{1, -1}, Point{1, 1}, Point{-1, 1}};
  for (Point& corner : quad) {
    corner =
        centre + turned(Point{corner.x * pageSize.x, corner.y * pageSize.y} * (0.5 / (1 - lean * corner.y)), angle);
  }
  return quad;
}

EncodedPhoto::EncodedPhoto(const DeskPhoto& photo, PixelFormat format, int padding) {
  const int size = format == PixelFormat::Rgba ? 4 : format == PixelFormat::Nv21 ? 1 : 2;
  const int stride = photo.width * size + padding;
  const int rows = photo.height + (format == PixelFormat::Rgba ? 0 : (photo.height + 1) / 2);
  geometry = {photo.width, photo.height, stride, static_cast<int>(format)};
  bytes.assign(stride * rows - padding, 0xA5);
  const auto sample = [&](int x, int y) -> uint8_t& { return bytes[y * stride + x * size + size - 1]; };
  for (int y = 0; y < photo.height; y++) {
    for (int x = 0; x < photo.width; x++) {
      const auto [red, green, blue] = colourAt(photo, {x + 0.5, y + 0.5});
      if (format == PixelFormat::Rgba) {
        const uint8_t pixel[] = {toByte(red), toByte(green), toByte(blue), 255};
        std::copy_n(pixel, 4, &bytes[y * stride + 4 * x]);
        continue;
      }
      const double luma = 0.299 * red + 0.587 * green + 0.114 * blue;
      sample(x, y) = toByte(luma);
      if (x % 2 == 1 && y % 2 == 0) {
        const bool blueFirst = format == PixelFormat::P010CbCr;
        sample(blueFirst ? x - 1 : x, photo.height + y / 2) = toByte(128 + (blue - luma) / 1.772);
        sample(blueFirst ? x : x - 1, photo.height + y / 2) = toByte(128 + (red - luma) / 1.402);
      }
    }
  }
}
