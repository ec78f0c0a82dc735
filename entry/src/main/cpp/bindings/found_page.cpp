#include "bindings/found_page.h"

#include <memory>

#include "bindings/call.h"
#include "bindings/exports.h"

namespace twinlens::bindings {
namespace {

napi_value findPage(const Call& call) {
  const FrameView frame = toFrame(call.env, call.arguments[0], call.arguments[1]);
  const auto page = std::make_shared<std::optional<FoundPage>>();
  return promiseOf(call.env, "findPage",
                   {[page, frame] { *page = PageDetector().find(frame); },
                    [page, frame](napi_env env) { return fromPage(env, *page, frame); }, call.arguments[0]});
}

}  // namespace

napi_value fromPage(napi_env env, const std::optional<FoundPage>& page, const FrameView& frame) {
  if (!page) {
    return undefined(env);
  }
  const auto fromCorner = [&](napi_env, Point corner) {
    return objectOf(env,
                    {{"x", fromNumber(env, corner.x / frame.width)}, {"y", fromNumber(env, corner.y / frame.height)}});
  };
  return objectOf(
      env, {{"corners", arrayOf(env, page->corners, fromCorner)}, {"confidence", fromNumber(env, page->confidence)}});
}

void exportFindPage(napi_env env, napi_value exports) {
  const napi_property_descriptor function = method("findPage", rejecting<findPage>);
  check(napi_define_properties(env, exports, 1, &function));
}

}  // namespace twinlens::bindings
