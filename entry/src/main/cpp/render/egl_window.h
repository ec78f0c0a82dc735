#pragma once

#include <EGL/egl.h>

#include "render/window.h"

namespace twinlens {

/** A GLES context that draws to a window. It belongs to one thread, and is current from the first `resize`. */
class EglWindow {
 public:
  explicit EglWindow(Window& window);
  EglWindow(const EglWindow&) = delete;
  EglWindow& operator=(const EglWindow&) = delete;
  ~EglWindow();

  void resize(int width, int height);
  void show();

 private:
  void dropSurface();

  Window& window_;
  EGLDisplay display_;
  EGLConfig config_ = nullptr;
  EGLContext context_ = EGL_NO_CONTEXT;
  EGLSurface surface_ = EGL_NO_SURFACE;
  int width_ = 0;
  int height_ = 0;
};

}  // namespace twinlens
