#include <GLES3/gl3.h>
#include <native_image/native_image.h>

#include <array>
#include <deque>
#include <map>
#include <mutex>

#include "core/faults.h"
#include "core/ledger.h"
#include "graphics/graphics.h"

namespace host {
namespace {

constexpr uint32_t kExternalTarget = 0x8D65;
constexpr int kWrongContext = 60001000;
constexpr int kGlFailed = 60002000;
/** Of three buffers, one is the texture. */
constexpr size_t kMostWaiting = 2;

using Matrix = std::array<float, 16>;

struct Image {
  static constexpr const char* kKind = "OH_NativeImage";

  uint32_t texture = 0;
  std::string surfaceId;
  void* context = nullptr;
  Matrix matrix{};
  std::mutex mutex;
  std::deque<Picture> waiting;
  OH_OnFrameAvailableListener listener{};
};

struct Images {
  std::mutex mutex;
  std::map<std::string, std::weak_ptr<Image>> bySurface;
  Worker producerThread;
};

thread_local bool inFrameListener = false;

std::shared_ptr<Image> imageOf(const std::string& surfaceId) {
  const std::lock_guard lock(forever<Images>().mutex);
  return forever<Images>().bySurface[surfaceId].lock();
}

template <typename Body>
int withImage(const OH_NativeImage* handle, const Body& body, const char* call = __builtin_FUNCTION()) {
  if (inFrameListener) {
    violation(std::string(call) + " was called in the frame listener, which may only signal");
    return kInvalidArgument;
  }
  const auto image = held<Image>(handle, call);
  return image ? body(*image) : kInvalidArgument;
}

/** From the window's (u, v), whose origin is at the bottom left, to the buffer's (s, t), whose origin is at the top. */
Matrix matrixOf(const Picture& frame) {
  const auto source = [&](float u, float v) {
    std::array<float, 2> spot{frame.mirrored ? 1 - u : u, 1 - v};
    for (int turn = frame.rotation; turn > 0; turn -= 90) {
      spot = {spot[1], 1 - spot[0]};
    }
    return spot;
  };
  const auto [s, t] = source(0, 0);
  const auto right = source(1, 0);
  const auto up = source(0, 1);
  return {right[0] - s, right[1] - t, 0, 0, up[0] - s, up[1] - t, 0, 0, 0, 0, 1, 0, s, t, 0, 1};
}

}  // namespace

bool takesFrame(const std::string& surfaceId) {
  const auto image = imageOf(surfaceId);
  if (!image) {
    return false;
  }
  const std::lock_guard lock(image->mutex);
  return image->waiting.size() < kMostWaiting;
}

void queueFrame(const std::string& surfaceId, Picture frame) {
  const auto image = imageOf(surfaceId);
  if (!image || !takesFrame(surfaceId)) {
    return;
  }
  const std::lock_guard lock(image->mutex);
  image->waiting.push_back(std::move(frame));
  // The listener is read now and called later, so that the call can follow Unset and Destroy.
  forever<Images>().producerThread.post([listener = image->listener] {
    inFrameListener = true;
    if (listener.onFrameAvailable != nullptr) {
      listener.onFrameAvailable(listener.context);
    }
  });
}

}  // namespace host

using namespace host;

OH_NativeImage* OH_NativeImage_Create(uint32_t texture, uint32_t target) {
  if (refusal() != 0) {
    return nullptr;
  }
  if (target != kExternalTarget) {
    violation("A camera's frames can only be bound to GL_TEXTURE_EXTERNAL_OES");
  }
  const auto image = std::make_shared<Image>();
  image->texture = texture;
  return hold<OH_NativeImage>(image);
}

void OH_NativeImage_Destroy(OH_NativeImage** handle) {
  if (const auto image = letGo<Image>(std::exchange(*handle, nullptr))) {
    tell("graphics.removeSurface", {image->surfaceId});
  }
}

int32_t OH_NativeImage_GetSurfaceId(OH_NativeImage* handle, uint64_t* surfaceId) {
  if (const int code = refusal()) {
    return code;
  }
  return withImage(handle, [&](Image& image) {
    if (image.surfaceId.empty()) {
      const Reply reply = ask("graphics.addSurface", {});
      if (reply.code != 0) {
        return kInvalidArgument;
      }
      image.surfaceId = reply.text(0);
      const std::lock_guard lock(forever<Images>().mutex);
      forever<Images>().bySurface[image.surfaceId] = held<Image>(handle);
    }
    *surfaceId = std::stoull(image.surfaceId);
    return 0;
  });
}

int32_t OH_NativeImage_SetOnFrameAvailableListener(OH_NativeImage* handle, OH_OnFrameAvailableListener listener) {
  if (const int code = refusal()) {
    return code;
  }
  return withImage(handle, [&](Image& image) {
    const std::lock_guard lock(image.mutex);
    image.listener = listener;
    return 0;
  });
}

int32_t OH_NativeImage_UnsetOnFrameAvailableListener(OH_NativeImage* handle) {
  return withImage(handle, [](Image& image) {
    const std::lock_guard lock(image.mutex);
    image.listener = {};
    return 0;
  });
}

int32_t OH_NativeImage_UpdateSurfaceImage(OH_NativeImage* handle) {
  if (const int code = lateRefusal()) {
    return code;
  }
  return withImage(handle, [&](Image& image) {
    std::unique_lock lock(image.mutex);
    if (currentContext() == nullptr || (image.context != nullptr && image.context != currentContext())) {
      violation("OH_NativeImage_UpdateSurfaceImage was called off the thread of its GL context");
      return kWrongContext;
    }
    image.context = currentContext();
    if (image.waiting.empty()) {
      return kNoBuffer;
    }
    const Picture frame = std::move(image.waiting.front());
    image.waiting.pop_front();
    lock.unlock();
    // An error that the app left standing counts as this call's own.
    if (glGetError() != GL_NO_ERROR || !loadExternalTexture(image.texture, frame)) {
      return kGlFailed;
    }
    image.matrix = matrixOf(frame);
    return 0;
  });
}

int32_t OH_NativeImage_GetTransformMatrixV2(OH_NativeImage* handle, float matrix[16]) {
  if (const int code = lateRefusal()) {
    return code;
  }
  return withImage(handle, [&](const Image& image) {
    std::copy(image.matrix.begin(), image.matrix.end(), matrix);
    return 0;
  });
}
