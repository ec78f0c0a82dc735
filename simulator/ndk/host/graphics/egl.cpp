// EGL on Mesa's surfaceless platform. A window surface is a pbuffer that each swap copies into the window's queue.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>
#include <dlfcn.h>

#include <atomic>
#include <cstring>

#include "core/faults.h"
#include "core/ledger.h"
#include "graphics/graphics.h"

namespace host {
namespace {

/** Mesa has the same names as this file, and is loaded only when the app first asks for a display. */
void* mesaFunction(const char* name) {
  static void* const library = dlopen("libEGL.so.1", RTLD_NOW | RTLD_LOCAL);
  return library == nullptr ? nullptr : dlsym(library, name);
}

#define MESA(function) reinterpret_cast<decltype(&(function))>(mesaFunction(#function))

std::atomic<int> gpuResets{0};

struct Context {
  static constexpr const char* kKind = "EGLContext";

  EGLDisplay display = EGL_NO_DISPLAY;
  EGLContext real = EGL_NO_CONTEXT;
  int resetsBefore = gpuResets;
  std::atomic<bool> isCurrent{false};
  /** The 2D texture that stands for a camera's buffer. */
  GLuint frame = 0;
  std::pair<int, int> frameSize;
};

struct Surface {
  static constexpr const char* kKind = "EGLSurface";

  EGLSurface real = EGL_NO_SURFACE;
  const OHNativeWindow* window = nullptr;
  int width = 0;
  int height = 0;
};

thread_local std::shared_ptr<Context> current;
thread_local EGLint ownError = EGL_SUCCESS;

EGLBoolean refuse(EGLint error) {
  ownError = error;
  return EGL_FALSE;
}

void* refuseHandle(EGLint error) {
  ownError = error;
  return nullptr;
}

void readUpright(const Surface& surface, uint8_t* pixels, int strideBytes) {
  const size_t rowBytes = size_t{4} * surface.width;
  thread_local Bytes rows;
  rows.resize(rowBytes * surface.height);
  glReadPixels(0, 0, surface.width, surface.height, GL_RGBA, GL_UNSIGNED_BYTE, rows.data());
  for (int y = 0; y < surface.height; y++) {
    std::memcpy(pixels + y * strideBytes, &rows[(surface.height - 1 - y) * rowBytes], rowBytes);
  }
}

}  // namespace

void loseContexts() { gpuResets++; }

void* currentContext() { return current.get(); }

bool loadExternalTexture(uint32_t texture, const Picture& picture) {
  constexpr GLenum kExternal = 0x8D65;
  GLint appsTexture = 0;
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &appsTexture);
  glBindTexture(kExternal, texture);
  if (current->frameSize != std::pair(picture.width, picture.height)) {
    current->frameSize = {picture.width, picture.height};
    glDeleteTextures(1, &current->frame);
    glGenTextures(1, &current->frame);
    glBindTexture(GL_TEXTURE_2D, current->frame);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, picture.width, picture.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    auto* const name = reinterpret_cast<EGLClientBuffer>(static_cast<uintptr_t>(current->frame));
    EGLImage image = MESA(eglCreateImage)(current->display, current->real, EGL_GL_TEXTURE_2D, name, nullptr);
    reinterpret_cast<void (*)(GLenum, EGLImage)>(MESA(eglGetProcAddress)("glEGLImageTargetTexture2DOES"))(kExternal,
                                                                                                          image);
    MESA(eglDestroyImage)(current->display, image);
  }
  glBindTexture(GL_TEXTURE_2D, current->frame);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, picture.width, picture.height, GL_RGBA, GL_UNSIGNED_BYTE,
                  picture.rgba.data());
  glBindTexture(GL_TEXTURE_2D, appsTexture);
  return glGetError() == GL_NO_ERROR;
}

}  // namespace host

using namespace host;

EGLint eglGetError() {
  const EGLint own = std::exchange(ownError, EGL_SUCCESS);
  return own != EGL_SUCCESS || MESA(eglGetError) == nullptr ? own : MESA(eglGetError)();
}

EGLDisplay eglGetDisplay(EGLNativeDisplayType) {
  const auto getDisplay = MESA(eglGetPlatformDisplay);
  return getDisplay == nullptr ? EGL_NO_DISPLAY : getDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
}

EGLBoolean eglInitialize(EGLDisplay display, EGLint* major, EGLint* minor) {
  return refusal() == 0 ? MESA(eglInitialize)(display, major, minor) : refuse(EGL_NOT_INITIALIZED);
}

EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint* wanted, EGLConfig* configs, EGLint room, EGLint* found) {
  if (const int code = refusal()) {
    return refuse(code);
  }
  std::vector<EGLint> attributes;
  for (; wanted[0] != EGL_NONE; wanted += 2) {
    const bool forWindow = wanted[0] == EGL_SURFACE_TYPE && wanted[1] == EGL_WINDOW_BIT;
    attributes.insert(attributes.end(), {wanted[0], forWindow ? EGL_PBUFFER_BIT : wanted[1]});
  }
  attributes.push_back(EGL_NONE);
  return MESA(eglChooseConfig)(display, attributes.data(), configs, room, found);
}

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext, const EGLint* attributes) {
  if (const int code = refusal()) {
    return refuseHandle(code);
  }
  const auto context = std::make_shared<Context>();
  context->display = display;
  context->real = MESA(eglCreateContext)(display, config, EGL_NO_CONTEXT, attributes);
  return context->real == EGL_NO_CONTEXT ? EGL_NO_CONTEXT : hold<void>(context);
}

EGLBoolean eglDestroyContext(EGLDisplay display, EGLContext handle) {
  const auto context = letGo<Context>(handle);
  return context ? MESA(eglDestroyContext)(display, context->real) : refuse(EGL_BAD_CONTEXT);
}

EGLSurface eglCreateWindowSurface(EGLDisplay display, EGLConfig config, EGLNativeWindowType window, const EGLint*) {
  if (const int code = refusal()) {
    return refuseHandle(code);
  }
  const auto surface = std::make_shared<Surface>();
  surface->window = reinterpret_cast<const OHNativeWindow*>(window);
  if (!sizeOfWindow(surface->window, surface->width, surface->height)) {
    return refuseHandle(EGL_BAD_NATIVE_WINDOW);
  }
  const EGLint size[] = {EGL_WIDTH, surface->width, EGL_HEIGHT, surface->height, EGL_NONE};
  surface->real = MESA(eglCreatePbufferSurface)(display, config, size);
  return surface->real == EGL_NO_SURFACE ? EGL_NO_SURFACE : hold<void>(surface);
}

EGLBoolean eglDestroySurface(EGLDisplay display, EGLSurface handle) {
  const auto surface = letGo<Surface>(handle);
  return surface ? MESA(eglDestroySurface)(display, surface->real) : refuse(EGL_BAD_SURFACE);
}

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface, EGLContext handle) {
  if (const auto previous = std::exchange(current, nullptr)) {
    previous->isCurrent = false;
  }
  if (handle == EGL_NO_CONTEXT) {
    return MESA(eglMakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  }
  if (const int code = refusal()) {
    return refuse(code);
  }
  const auto context = held<Context>(handle);
  const auto surface = held<Surface>(draw);
  if (!context || !surface) {
    return refuse(EGL_BAD_CONTEXT);
  }
  if (context->isCurrent.exchange(true)) {
    violation("eglMakeCurrent got a context that is current on another thread");
    return refuse(EGL_BAD_ACCESS);
  }
  current = context;
  return MESA(eglMakeCurrent)(display, surface->real, surface->real, context->real);
}

EGLBoolean eglSwapBuffers(EGLDisplay, EGLSurface handle) {
  if (const int code = lateRefusal()) {
    return refuse(code);
  }
  const auto surface = held<Surface>(handle);
  if (!surface || !current) {
    violation("eglSwapBuffers was called off the thread of its context");
    return refuse(EGL_BAD_SURFACE);
  }
  if (current->resetsBefore != gpuResets) {
    return refuse(EGL_CONTEXT_LOST);
  }
  const auto fill = [&](uint8_t* pixels, int strideBytes) { readUpright(*surface, pixels, strideBytes); };
  return showFromGpu(surface->window, surface->width, surface->height, fill) ? EGL_TRUE : refuse(EGL_BAD_NATIVE_WINDOW);
}

EGLBoolean eglReleaseThread() { return MESA(eglReleaseThread)(); }
