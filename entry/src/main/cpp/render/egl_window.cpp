#include "render/egl_window.h"

#include <GLES3/gl3.h>

#include <utility>

namespace twinlens {
namespace {

void require(bool succeeded, const char* doing) {
  if (!succeeded) {
    throw PlatformError(doing, eglGetError());
  }
}

}  // namespace

EglWindow::EglWindow(Window& window) : window_(window), display_(eglGetDisplay(EGL_DEFAULT_DISPLAY)) {
  // It is never terminated: ArkUI draws on the same display in this process.
  require(display_ != EGL_NO_DISPLAY && eglInitialize(display_, nullptr, nullptr), "Starting EGL");
  // clang-format off
  const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_WINDOW_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT,
                           EGL_RED_SIZE, 8, EGL_GREEN_SIZE, 8, EGL_BLUE_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
  // clang-format on
  EGLint found = 0;
  require(eglChooseConfig(display_, wanted, &config_, 1, &found) && found > 0, "Choosing an EGL configuration");
  const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
  context_ = eglCreateContext(display_, config_, EGL_NO_CONTEXT, version);
  require(context_ != EGL_NO_CONTEXT, "Creating a GLES context");
}

// A new EGL surface, because drivers differ on when an old one notices its window's new size.
void EglWindow::resize(int width, int height) {
  if (width == width_ && height == height_) {
    return;
  }
  dropSurface();
  window_.resize(width, height);
  surface_ =
      eglCreateWindowSurface(display_, config_, reinterpret_cast<EGLNativeWindowType>(window_.native()), nullptr);
  require(surface_ != EGL_NO_SURFACE, "Creating an EGL surface");
  require(eglMakeCurrent(display_, surface_, surface_, context_), "Entering the GLES context");
  glViewport(0, 0, width, height);
  width_ = width;
  height_ = height;
}

void EglWindow::show() { require(eglSwapBuffers(display_, surface_), "Showing a frame"); }

void EglWindow::dropSurface() {
  if (surface_ != EGL_NO_SURFACE) {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroySurface(display_, std::exchange(surface_, EGL_NO_SURFACE));
  }
}

EglWindow::~EglWindow() {
  dropSurface();
  eglDestroyContext(display_, context_);
  eglReleaseThread();
}

}  // namespace twinlens
