#include <GLES3/gl3.h>
#include <native_display_soloist/native_display_soloist.h>
#include <native_image/native_image.h>
#include <poll.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>

#include "core/ledger.h"
#include "render/camera_texture.h"
#include "render/egl_window.h"
#include "rig.h"

namespace {

using namespace twinlens;
using rig::kSide;

void report(const char* mistake, int code = 0) {
  std::string said = code == 0 ? "" : std::to_string(code);
  for (const std::string& violation : host::takeViolations()) {
    said += violation;
  }
  std::printf("%s\t%s\n", mistake, said.c_str());
}

template <typename Call>
int codeOf(const Call& call) {
  try {
    call();
    return 0;
  } catch (const PlatformError& error) {
    return error.code;
  }
}

void misuseBuffers() {
  Window window(1);
  window.resize(kSide, kSide);
  report("no format", codeOf([&] { window.draw([](const RgbaCanvas&) {}); }));
  window.prepareForCpu();
  window.draw([](const RgbaCanvas& pixels) { std::memset(pixels.data, 0, size_t{4} * kSide * kSide); });
  report("stride");

  OHNativeWindowBuffer* buffers[3] = {};
  int fences[3] = {};
  int code = 0;
  for (int index = 0; index < 3; index++) {
    code = OH_NativeWindow_NativeWindowRequestBuffer(window.native(), &buffers[index], &fences[index]);
  }
  report("queue", code);
  for (int index = 0; index < 2; index++) {
    pollfd fence{fences[index], POLLIN, 0};
    poll(&fence, 1, -1);
  }
  report("open fences", host::openFences());
  for (int index = 0; index < 2; index++) {
    close(fences[index]);
    OH_NativeWindow_NativeWindowAbortBuffer(window.native(), buffers[index]);
  }
  OH_NativeWindow_NativeWindowAbortBuffer(window.native(), buffers[0]);
  report("double free");
}

void misuseImage() {
  Window window(2);
  EglWindow egl(window);
  egl.resize(kSide, kSide);
  std::promise<void> heard;
  std::unique_ptr<CameraTexture> camera;
  camera = std::make_unique<CameraTexture>([&] {
    codeOf([&] { camera->matrix(); });
    heard.set_value();
  });
  host::queueFrame(std::to_string(camera->surfaceId()), {1, 1, host::Bytes(4)});
  heard.get_future().wait();
  report("in listener");
  std::thread([&] { codeOf([&] { camera->takeFrame(); }); }).join();
  report("wrong thread");
  glEnable(0);
  report("stale GL error", codeOf([&] { camera->takeFrame(); }));
}

void misuseSoloist() {
  struct Meeting {
    std::promise<void> entered;
    std::promise<void> destroyed;
    std::promise<void> left;
  };
  auto& meeting = host::forever<Meeting>();
  OH_DisplaySoloist* soloist = OH_DisplaySoloist_Create(true);
  DisplaySoloist_ExpectedRateRange tooFast{0, 240, 240};
  report("rate range", OH_DisplaySoloist_SetExpectedFrameRateRange(soloist, &tooFast));
  DisplaySoloist_ExpectedRateRange odd{1, 25, 25};
  OH_DisplaySoloist_SetExpectedFrameRateRange(soloist, &odd);
  const auto onFrame = [](long long now, long long next, void*) {
    host::forever<Meeting>().entered.set_value();
    host::forever<Meeting>().destroyed.get_future().wait();
    report("25 Hz, after Destroy", static_cast<int>(1'000'000'000 / (next - now)));
    host::forever<Meeting>().left.set_value();
  };
  OH_DisplaySoloist_Start(soloist, onFrame, nullptr);
  meeting.entered.get_future().wait();
  OH_DisplaySoloist_Destroy(soloist);
  meeting.destroyed.set_value();
  meeting.left.get_future().wait();
}

}  // namespace

void rig::misuse() {
  misuseBuffers();
  misuseImage();
  misuseSoloist();
}
