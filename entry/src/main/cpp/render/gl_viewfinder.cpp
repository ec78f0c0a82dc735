#include "render/gl_viewfinder.h"

#include <native_vsync/native_vsync.h>

#include <chrono>
#include <string_view>
#include <utility>

#include "render/camera_texture.h"
#include "render/egl_window.h"

namespace twinlens {
namespace {

using VSync = Handle<OH_NativeVSync, OH_NativeVSync_Destroy>;

constexpr std::string_view kVSyncName = "viewfinder";
/** A sync that gets lost must not leave the camera without buffers. */
constexpr std::chrono::milliseconds kSyncLimit{100};

}  // namespace

GlViewfinder::GlViewfinder(uint64_t windowId, ViewSettings settings, Events events)
    : window_(windowId), events_(std::move(events)), settings_(std::move(settings)), thread_([this] { run(); }) {}

GlViewfinder::~GlViewfinder() {
  signal([this] { stopping_ = true; });
  thread_.join();
}

void GlViewfinder::adjust(const std::function<void(ViewSettings&)>& change) {
  const std::lock_guard lock(mutex_);
  change(settings_);
}

void GlViewfinder::signal(const std::function<void()>& change) {
  const std::lock_guard lock(mutex_);
  change();
  changed_.notify_one();
}

ViewSettings GlViewfinder::settings() {
  const std::lock_guard lock(mutex_);
  return settings_;
}

void GlViewfinder::run() {
  try {
    render();
  } catch (const std::exception& error) {
    events_.onFailure(error);
  }
}

void GlViewfinder::render() {
  ViewSettings view = settings();
  EglWindow egl(window_);
  egl.resize(view.width, view.height);
  LookShader shader;
  shader.prepare(view);
  CameraTexture camera([this] { signal([this] { framesWaiting_++; }); });
  const VSync vsync(created(OH_NativeVSync_Create(kVSyncName.data(), kVSyncName.size()), "Following the display"));
  const Callback<> onSync([this] { signal([this] { synced_ = true; }); });
  const auto syncArrived = [](long long, void* key) { Callback<>::call(key); };
  events_.onReady(camera.surfaceId());

  while (true) {
    std::unique_lock lock(mutex_);
    // A sync is asked for only while a frame waits, so with the camera off nothing ticks.
    changed_.wait(lock, [this] { return stopping_ || framesWaiting_ > 0; });
    synced_ = false;
    lock.unlock();
    OH_NativeVSync_RequestFrame(vsync.get(), syncArrived, onSync.key());
    lock.lock();
    changed_.wait_for(lock, kSyncLimit, [this] { return stopping_ || synced_; });
    if (stopping_) {
      return;
    }
    const int waiting = std::exchange(framesWaiting_, 0);
    view = settings_;
    lock.unlock();

    // Each update takes the oldest frame, so all are taken and only the newest is drawn.
    int taken = 0;
    while (taken < waiting && camera.takeFrame()) {
      taken++;
    }
    if (taken > 0) {
      egl.resize(view.width, view.height);
      shader.prepare(view);
      shader.draw(view, camera.matrix());
      egl.show();
      pace_.drawn++;
      pace_.dropped += taken - 1;
    }
  }
}

}  // namespace twinlens
