#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>

#include "bindings/exports.h"
#include "bindings/found_page.h"
#include "bindings/native_class.h"
#include "vision/frame_analyser.h"

namespace twinlens::bindings {
namespace {

struct Analyser {
  static constexpr const char* kClassName = "FrameAnalyser";

  FrameAnalyser frames;
  FrameAnalysis newest;
  LumaGrid newestGrid{};
  /** Made when a page is first asked for. */
  std::optional<PageDetector> pages;
  std::optional<FoundPage> newestPage;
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

  void analyse(const FrameView& frame, bool findPage) {
    analyser_->newest = analyser_->frames.analyse(frame);
    analyser_->newestGrid = analyser_->frames.lumaGrid();
    if (findPage && !analyser_->pages) {
      analyser_->pages.emplace();
    }
    analyser_->newestPage = findPage ? analyser_->pages->find(frame) : std::nullopt;
  }

  const FrameAnalysis& result() const { return analyser_->newest; }
  const LumaGrid& grid() const { return analyser_->newestGrid; }
  const std::optional<FoundPage>& page() const { return analyser_->newestPage; }

 private:
  std::shared_ptr<Analyser> analyser_;
};

napi_value fromAnalysis(napi_env env, const FrameAnalysis& analysis, const LumaGrid& grid, napi_value page) {
  return objectOf(env, {{"meanLuma", fromNumber(env, analysis.meanLuma)},
                        {"histogram", arrayOf(env, analysis.histogram, fromNumber)},
                        {"shadowsClipped", fromNumber(env, analysis.shadowsClipped)},
                        {"highlightsClipped", fromNumber(env, analysis.highlightsClipped)},
                        {"sharpness", fromNumber(env, analysis.sharpness)},
                        {"motion", fromNumber(env, analysis.motion)},
                        {"lumaGrid", fromBytes(env, {grid.begin(), grid.end()})},
                        {"page", page}});
}

napi_value constructAnalyser(const Call& call) {
  return NativeClass<Analyser>::attach(call, std::make_shared<Analyser>());
}

napi_value analyse(const Call& call) {
  const auto turn = std::make_shared<Turn>(NativeClass<Analyser>::of(call.env, call.self));
  const FrameView frame = toFrame(call.env, call.arguments[0], call.arguments[1]);
  const bool findPage = toFlag(call.env, call.arguments[2], "findPage");
  return promiseOf(call.env, "analyse",
                   {[turn, frame, findPage] { turn->analyse(frame, findPage); },
                    [turn, frame](napi_env env) {
                      return fromAnalysis(env, turn->result(), turn->grid(), fromPage(env, turn->page(), frame));
                    },
                    call.arguments[0]});
}

napi_value releaseAnalyser(const Call& call) {
  NativeClass<Analyser>::detach(call);
  return undefined(call.env);
}

}  // namespace

void exportFrameAnalyser(napi_env env, napi_value exports) {
  NativeClass<Analyser>::define(env, exports, throwing<constructAnalyser>,
                                {method("analyse", rejecting<analyse>), method("release", throwing<releaseAnalyser>)});
}

}  // namespace twinlens::bindings
