#pragma once

#include <native_image/native_image.h>

#include <cstdint>
#include <functional>

#include "ndk/callback.h"
#include "ndk/handle.h"
#include "render/look_shader.h"

namespace twinlens {

/** A surface for the camera, whose frames become an external texture. It belongs to the thread of its GL context. */
class CameraTexture {
 public:
  /** `onFrame` runs on a thread of the platform, and may only signal. */
  explicit CameraTexture(std::function<void()> onFrame);
  ~CameraTexture();

  uint64_t surfaceId() const;

  /** Binds the oldest waiting frame. False if there is none: a camera that stops takes its frames back. */
  bool takeFrame();

  /** It holds the camera's turn and mirror, and GL's flip. Nothing is to be added to it. */
  TextureMatrix matrix() const;

 private:
  static void destroy(OH_NativeImage* image) { OH_NativeImage_Destroy(&image); }

  Handle<OH_NativeImage, destroy> image_;
  Callback<> onFrame_;
};

}  // namespace twinlens
