#include "vision/clean/flat_page.h"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <vector>

#include "vision/clean/perspective.h"
#include "vision/clean/rgba_image.h"

namespace twinlens {
namespace {

constexpr int kSamplesPerSide = 32;
/** Of each side. A flatbed leaves a shadow at the very edge. */
constexpr double kInset = 0.015;
constexpr int kDimmestPaper = 225;
/** In levels. A lens alone darkens a photo's corners by more. */
constexpr int kEvenWithin = 4;
/** The rest may be a binding, punched holes or a banner. */
constexpr double kLeastEvenShare = 0.7;

/** As it would look on white paper. */
int levelAt(const FrameView& image, Point share) {
  const int x = static_cast<int>(std::clamp(share.x * image.width, 0.0, image.width - 1.0));
  const uint8_t* pixel =
      image.row(static_cast<int>(std::clamp(share.y * image.height, 0.0, image.height - 1.0))) + 4 * x;
  return brightnessOf(pixel) + 255 - pixel[3];
}

int medianOf(std::vector<int> levels) {
  const auto middle = levels.begin() + static_cast<ptrdiff_t>(levels.size() / 2);
  std::nth_element(levels.begin(), middle, levels.end());
  return *middle;
}

}  // namespace

bool isFlatPage(const FrameView& image, const Quad& found) {
  if (image.format != PixelFormat::Rgba) {
    throw std::invalid_argument("Only RGBA pixels can be a flat page");
  }
  const Perspective view(found);
  const auto share = [](int sample) { return (sample + 0.5) / kSamplesPerSide; };
  std::vector<int> margin;
  std::vector<int> inside;
  for (int i = 0; i < kSamplesPerSide; i++) {
    for (const double edge : {kInset, 1 - kInset}) {
      margin.push_back(levelAt(image, {share(i), edge}));
      margin.push_back(levelAt(image, {edge, share(i)}));
    }
    for (int j = 0; j < kSamplesPerSide; j++) {
      inside.push_back(levelAt(image, view.at(share(i), share(j))));
    }
  }
  const int paper = medianOf(margin);
  const auto even =
      std::count_if(margin.begin(), margin.end(), [=](int level) { return std::abs(level - paper) <= kEvenWithin; });
  // Nothing that is printed on a page is brighter than its paper, and a sheet on a pale desk is.
  return paper >= kDimmestPaper && static_cast<double>(even) >= kLeastEvenShare * static_cast<double>(margin.size()) &&
         medianOf(inside) <= paper + kEvenWithin;
}

}  // namespace twinlens
