#pragma once

#include <native_window/external_window.h>

#include <cstdint>
#include <functional>

#include "ndk/handle.h"
#include "vision/look/apply_look.h"

namespace twinlens {

/** An XComponent's surface, for one thread at a time. Once it has been drawn on, the camera cannot feed it. */
class Window {
 public:
  explicit Window(uint64_t surfaceId);

  OHNativeWindow* native() const { return window_.get(); }

  /** The size of its buffers. The system stretches them over the component. */
  void resize(int width, int height);

  void prepareForCpu();

  /** Shows what `paint` draws in a buffer whose old content is undefined. Throws if no buffer is free. */
  void draw(const std::function<void(const RgbaCanvas&)>& paint);

 private:
  Handle<OHNativeWindow, OH_NativeWindow_DestroyNativeWindow> window_;
};

}  // namespace twinlens
