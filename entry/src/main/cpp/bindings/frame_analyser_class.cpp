#include <memory>
#include <stdexcept>
#include <utility>

#include "bindings/exports.h"
#include "bindings/native_class.h"
#include "vision/frame_analyser.h"

namespace twinlens::bindings {
namespace {

struct Analyser {
  static constexpr const char* kClassName = "FrameAnalyser";

  FrameAnalyser frames;
  FrameAnalysis newest;
  /** Read and written on the ArkTS thread only. */
  bool busy = false;
};

/** The sole use of an analyser, for as long as one frame is in flight. */
class Turn {
 public:
  explicit Turn(std::shared_ptr<Analyser> analyser) : analyser_(std::move(analyser)) {
    if (std::exchange(analyser_->busy, true)) {
      throw std::logic_error("The previous frame is still being analysed");
    }
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn() { analyser_->busy = false; }

  void analyse(const FrameView& frame) { analyser_->newest = analyser_->frames.analyse(frame); }
  const FrameAnalysis& result() const { return analyser_->newest; }

 private:
  std::shared_ptr<Analyser> analyser_;
};

FrameGeometry toGeometry(napi_env env, napi_value geometry) {
  const auto field = [&](const char* name) { return toInteger(env, property(env, geometry, name), name); };
  return {field("width"), field("height"), field("rowStride"), field("format")};
}

napi_value fromAnalysis(napi_env env, const FrameAnalysis& analysis) {
  return objectOf(env, {{"meanLuma", fromNumber(env, analysis.meanLuma)},
                        {"histogram", arrayOf(env, analysis.histogram, fromNumber)},
                        {"shadowsClipped", fromNumber(env, analysis.shadowsClipped)},
                        {"highlightsClipped", fromNumber(env, analysis.highlightsClipped)},
                        {"sharpness", fromNumber(env, analysis.sharpness)},
                        {"motion", fromNumber(env, analysis.motion)}});
}

napi_value construct(const Call& call) { return NativeClass<Analyser>::attach(call, std::make_shared<Analyser>()); }

napi_value analyse(const Call& call) {
  const auto turn = std::make_shared<Turn>(NativeClass<Analyser>::of(call.env, call.self));
  const FrameGeometry geometry = toGeometry(call.env, call.arguments[1]);
  const Bytes pixels = toBytes(call.env, call.arguments[0], "pixels");
  const FrameView frame = checkedFrame(pixels.data, pixels.size, geometry);
  return promiseOf(call.env, "analyse",
                   {[turn, frame] { turn->analyse(frame); },
                    [turn](napi_env env) { return fromAnalysis(env, turn->result()); }, call.arguments[0]});
}

napi_value release(const Call& call) {
  NativeClass<Analyser>::detach(call);
  return undefined(call.env);
}

}  // namespace

void exportFrameAnalyser(napi_env env, napi_value exports) {
  NativeClass<Analyser>::define(env, exports, throwing<construct>,
                                {method("analyse", rejecting<analyse>), method("release", throwing<release>)});
}

}  // namespace twinlens::bindings
