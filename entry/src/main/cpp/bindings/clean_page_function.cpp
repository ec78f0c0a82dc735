#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "bindings/call.h"
#include "bindings/exports.h"
#include "codec/bilevel_png.h"
#include "vision/clean/clean_page.h"
#include "vision/clean/flat_page.h"
#include "vision/clean/page_sketch.h"
#include "vision/clean/shrink.h"

namespace twinlens::bindings {
namespace {

constexpr int kThumbnailSide = 560;

struct Cleaned {
  RgbaImage page;
  RgbaImage thumbnail;
};

PageFilter toFilter(napi_env env, napi_value value) {
  constexpr std::array<std::pair<std::string_view, PageFilter>, 4> kFilters{{{"colour", PageFilter::Colour},
                                                                             {"grey", PageFilter::Grey},
                                                                             {"bilevel", PageFilter::BlackAndWhite},
                                                                             {"original", PageFilter::Original}}};
  std::array<char, 16> text{};
  size_t length = 0;
  if (napi_get_value_string_utf8(env, value, text.data(), text.size(), &length) == napi_ok) {
    for (const auto& [name, filter] : kFilters) {
      if (name == std::string_view(text.data(), length)) {
        return filter;
      }
    }
  }
  throw std::invalid_argument("filter must be colour, grey, bilevel or original");
}

Quad toQuad(napi_env env, napi_value points) {
  Quad quad;
  uint32_t length = 0;
  if (napi_get_array_length(env, points, &length) != napi_ok || length != quad.size()) {
    throw std::invalid_argument("corners must be four points");
  }
  for (uint32_t i = 0; i < length; i++) {
    napi_value point = nullptr;
    check(napi_get_element(env, points, i, &point));
    quad[i] = {toNumber(env, property(env, point, "x"), "x"), toNumber(env, property(env, point, "y"), "y")};
    if (!(std::abs(quad[i].x - 0.5) <= 1 && std::abs(quad[i].y - 0.5) <= 1)) {
      throw std::invalid_argument("corners must be from -0.5 to 1.5");
    }
  }
  return quad;
}

/** The engine takes the bytes over: copying a page would hold up the UI thread. */
napi_value fromImage(napi_env env, RgbaImage& image) {
  using Owned = std::vector<uint8_t>;
  auto bytes = std::make_unique<Owned>(std::move(image.bytes));
  const napi_finalize finalise = [](napi_env, void*, void* owner) { delete static_cast<Owned*>(owner); };
  napi_value buffer = nullptr;
  check(napi_create_external_arraybuffer(env, bytes->data(), bytes->size(), finalise, bytes.get(), &buffer));
  [[maybe_unused]] const Owned* ownedByEngine = bytes.release();
  return objectOf(
      env, {{"width", fromNumber(env, image.width)}, {"height", fromNumber(env, image.height)}, {"bytes", buffer}});
}

Cleaned clean(const FrameView& photo, const CleaningOrder& order) {
  RgbaImage page = cleanPage(photo, order);
  RgbaImage thumbnail = shrink(page, (std::max(page.width, page.height) - 1) / kThumbnailSide + 1);
  if (order.filter == PageFilter::BlackAndWhite) {
    page.bytes = encodeBilevelPng(packBits(page), page.width, page.height);
  }
  return {std::move(page), std::move(thumbnail)};
}

napi_value cleanPageCall(const Call& call) {
  napi_env env = call.env;
  const CleaningOrder order{toQuad(env, property(env, call.arguments[2], "corners")),
                            toFilter(env, property(env, call.arguments[2], "filter")),
                            toInteger(env, property(env, call.arguments[2], "mostPixels"), "mostPixels")};
  const FrameView photo = toFrame(env, call.arguments[0], call.arguments[1]);
  const auto cleaned = std::make_shared<Cleaned>();
  const auto result = [cleaned](napi_env later) {
    return objectOf(later,
                    {{"page", fromImage(later, cleaned->page)}, {"thumbnail", fromImage(later, cleaned->thumbnail)}});
  };
  return promiseOf(env, "cleanPage", {[=] { *cleaned = clean(photo, order); }, result, call.arguments[0]});
}

napi_value isFlatPageCall(const Call& call) {
  const Quad found = toQuad(call.env, call.arguments[2]);
  const FrameView image = toFrame(call.env, call.arguments[0], call.arguments[1]);
  const auto flat = std::make_shared<bool>();
  const auto result = [flat](napi_env env) { return fromFlag(env, *flat); };
  return promiseOf(call.env, "isFlatPage", {[=] { *flat = isFlatPage(image, found); }, result, call.arguments[0]});
}

napi_value sketchPageCall(const Call& call) {
  const Quad corners = toQuad(call.env, call.arguments[2]);
  const FrameView frame = toFrame(call.env, call.arguments[0], call.arguments[1]);
  const auto sketch = std::make_shared<PageSketch>();
  const auto result = [sketch](napi_env env) {
    napi_value ink = fromBytes(env, {sketch->ink.begin(), sketch->ink.end()});
    return objectOf(env, {{"ink", ink}, {"brightness", fromNumber(env, sketch->brightness)}});
  };
  return promiseOf(call.env, "sketchPage", {[=] { *sketch = sketchPage(frame, corners); }, result, call.arguments[0]});
}

const uint8_t* toInk(napi_env env, napi_value sketch) {
  const Bytes ink = toBytes(env, property(env, sketch, "ink"), "ink");
  if (ink.size != sizeof PageSketch::ink) {
    throw std::invalid_argument("ink must come from sketchPage");
  }
  return ink.data;
}

napi_value sketchDifferenceCall(const Call& call) {
  return fromNumber(call.env, sketchDifference(toInk(call.env, call.arguments[0]), toInk(call.env, call.arguments[1])));
}

}  // namespace

void exportCleanPage(napi_env env, napi_value exports) {
  const std::array functions{
      method("cleanPage", rejecting<cleanPageCall>), method("isFlatPage", rejecting<isFlatPageCall>),
      method("sketchPage", rejecting<sketchPageCall>), method("sketchDifference", throwing<sketchDifferenceCall>)};
  check(napi_define_properties(env, exports, functions.size(), functions.data()));
}

}  // namespace twinlens::bindings
