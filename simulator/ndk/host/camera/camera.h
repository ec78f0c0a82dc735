#pragma once

#include <ohcamera/camera_manager.h>

#include <mutex>

#include "core/events.h"
#include "core/ledger.h"
#include "core/system.h"

// The C camera API holds only the callbacks. Every rule is the camera service's, which the ArkTS API shares.
namespace host::camera {

struct Manager {
  static constexpr const char* kKind = "Camera_Manager";
};

struct Input {
  static constexpr const char* kKind = "Camera_Input";
};

struct Preview {
  static constexpr const char* kKind = "Camera_PreviewOutput";
};

struct Session {
  static constexpr const char* kKind = "Camera_CaptureSession";
};

struct Photo {
  static constexpr const char* kKind = "Camera_PhotoOutput";

  /** Held during each callback, so that unregistering waits for one that runs. */
  std::mutex mutex;
  PhotoOutput_Callbacks callbacks{};
  OH_PhotoOutput_CaptureStartWithInfo onStart = nullptr;
  OH_PhotoOutput_CaptureReady onReady = nullptr;
  OH_PhotoOutput_PhotoAssetAvailable onAsset = nullptr;
};

/** Calls the service's object behind a handle. */
template <typename Object>
Reply call(const void* handle, const char* name, Values values = {}, const char* from = __builtin_FUNCTION()) {
  if (!held<Object>(handle, from)) {
    return {CAMERA_INVALID_ARGUMENT, {}};
  }
  values.insert(values.begin(), idOf(handle));
  return ask(name, std::move(values));
}

inline Camera_ErrorCode codeOf(const Reply& reply) { return static_cast<Camera_ErrorCode>(reply.code); }

/** The handle goes whatever the service says. */
template <typename Object>
Camera_ErrorCode release(const void* handle, const char* name, const char* from = __builtin_FUNCTION()) {
  stopListening(handle);
  return letGo<Object>(handle, from) ? codeOf(ask(name, {idOf(handle)})) : CAMERA_INVALID_ARGUMENT;
}

inline Camera_ErrorCode giveFlag(const Reply& reply, bool* flag) {
  if (reply.code == 0) {
    *flag = reply.number(0) != 0;
  }
  return codeOf(reply);
}

}  // namespace host::camera
