#include <native_buffer/native_buffer.h>
#include <unistd.h>

#include <cstdarg>
#include <map>

#include "core/faults.h"
#include "core/ledger.h"
#include "graphics/buffer_queue.h"

namespace host {
namespace {

constexpr int kNoConsumer = 41202000;

struct Window {
  static constexpr const char* kKind = "OHNativeWindow";

  std::string surfaceId;
  BufferQueue queue;
  std::atomic<bool> abandoned{false};
  std::atomic<bool> inCall{false};
  int width = 0;
  int height = 0;
  int format = 0;
  uint64_t usage = 0;
  std::chrono::milliseconds timeout{3000};

  void show(const std::shared_ptr<Buffer>& buffer) {
    queue.queue(buffer);
    const BufferHandle& shown = buffer->handle;
    tell("graphics.flushed", {surfaceId, static_cast<double>(shown.width), static_cast<double>(shown.height)});
  }
};

struct Windows {
  std::mutex mutex;
  std::map<std::string, std::weak_ptr<Window>> bySurface;
};

std::shared_ptr<Window> windowOf(const std::string& surfaceId) {
  const std::lock_guard lock(forever<Windows>().mutex);
  return forever<Windows>().bySurface[surfaceId].lock();
}

/** Runs one call on a window, whose calls are not thread-safe. */
template <typename Body>
int withWindow(const OHNativeWindow* handle, const Body& body, const char* call = __builtin_FUNCTION()) {
  const auto window = held<Window>(handle, call);
  if (!window) {
    return kInvalidArgument;
  }
  if (window->inCall.exchange(true)) {
    violation(std::string(call) + " ran while another thread was using the window");
    return kInvalidArgument;
  }
  const int code = body(*window);
  window->inCall = false;
  return code;
}

}  // namespace

Picture shownOn(const std::string& surfaceId) {
  const auto window = windowOf(surfaceId);
  return window ? window->queue.newest() : Picture();
}

void abandon(const std::string& surfaceId) {
  if (const auto window = windowOf(surfaceId)) {
    window->abandoned = true;
  }
}

bool sizeOfWindow(const OHNativeWindow* handle, int& width, int& height) {
  return 0 == withWindow(handle, [&](const Window& window) {
           width = window.width;
           height = window.height;
           return window.abandoned ? kNoConsumer : 0;
         });
}

bool showFromGpu(const OHNativeWindow* handle, int width, int height, const std::function<void(uint8_t*, int)>& fill) {
  return 0 == withWindow(handle, [&](Window& window) {
           const auto buffer = window.abandoned ? nullptr : window.queue.dequeue(width, height, window.timeout);
           if (buffer) {
             fill(buffer->bytes, buffer->handle.stride);
             window.show(buffer);
           }
           return buffer ? 0 : kNoBuffer;
         });
}

}  // namespace host

using namespace host;

int32_t OH_NativeWindow_CreateNativeWindowFromSurfaceId(uint64_t surfaceId, OHNativeWindow** handle) {
  if (const int code = refusal()) {
    return code;
  }
  const auto window = std::make_shared<Window>();
  window->surfaceId = std::to_string(surfaceId);
  if (ask("graphics.openWindow", {window->surfaceId}).code != 0) {
    return kInvalidArgument;
  }
  const std::lock_guard lock(forever<Windows>().mutex);
  forever<Windows>().bySurface[window->surfaceId] = window;
  *handle = hold<OHNativeWindow>(window);
  return 0;
}

void OH_NativeWindow_DestroyNativeWindow(OHNativeWindow* handle) { letGo<Window>(handle); }

int32_t OH_NativeWindow_NativeWindowHandleOpt(OHNativeWindow* handle, int code, ...) {
  if (const int refused = refusal()) {
    return refused;
  }
  va_list arguments;
  va_start(arguments, code);
  const uint64_t first = code == SET_USAGE ? va_arg(arguments, uint64_t) : va_arg(arguments, int32_t);
  const int32_t second = code == SET_BUFFER_GEOMETRY ? va_arg(arguments, int32_t) : 0;
  va_end(arguments);
  return withWindow(handle, [&](Window& window) {
    if (code == SET_BUFFER_GEOMETRY) {
      window.width = static_cast<int>(first);
      window.height = second;
    } else if (code == SET_FORMAT) {
      window.format = static_cast<int>(first);
    } else if (code == SET_USAGE) {
      window.usage = first;
    } else if (code == SET_TIMEOUT) {
      window.timeout = std::chrono::milliseconds(first);
    } else {
      violation("The simulator does not model the window operation " + std::to_string(code));
    }
    return 0;
  });
}

int32_t OH_NativeWindow_NativeWindowRequestBuffer(OHNativeWindow* handle, OHNativeWindowBuffer** out, int* fence) {
  if (const int code = lateRefusal()) {
    return code;
  }
  return withWindow(handle, [&](Window& window) {
    if (window.width <= 0 || window.height <= 0 || window.format != NATIVEBUFFER_PIXEL_FMT_RGBA_8888 ||
        (window.usage & NATIVEBUFFER_USAGE_CPU_WRITE) == 0) {
      violation("A buffer was requested before the window had a size, the RGBA format and the CPU's usage");
      return kInvalidArgument;
    }
    if (window.abandoned) {
      return kNoConsumer;
    }
    const auto buffer = window.queue.dequeue(window.width, window.height, window.timeout);
    if (!buffer) {
      return kNoBuffer;
    }
    buffer->scribble();
    *fence = buffer->newFence();
    *out = hold<OHNativeWindowBuffer>(buffer);
    return 0;
  });
}

BufferHandle* OH_NativeWindow_GetBufferHandleFromNative(OHNativeWindowBuffer* handle) {
  const auto buffer = held<Buffer>(handle);
  return buffer ? &buffer->handle : nullptr;
}

int32_t OH_NativeWindow_NativeWindowFlushBuffer(OHNativeWindow* handle, OHNativeWindowBuffer* flushed, int fence,
                                                Region) {
  if (const int code = lateRefusal()) {
    return code;
  }
  if (fence >= 0) {
    close(fence);
  }
  return withWindow(handle, [&](Window& window) {
    // A flush that fails leaves the buffer with the app.
    if (window.abandoned) {
      return kNoConsumer;
    }
    const auto buffer = letGo<Buffer>(flushed, "OH_NativeWindow_NativeWindowFlushBuffer");
    if (!buffer) {
      return kInvalidArgument;
    }
    if (!*buffer->released) {
      violation("A buffer was drawn before its fence had signalled");
    }
    if (!buffer->isPaddingIntact()) {
      violation("A buffer was drawn without regard to its stride");
    }
    window.show(buffer);
    return 0;
  });
}

int32_t OH_NativeWindow_NativeWindowAbortBuffer(OHNativeWindow* handle, OHNativeWindowBuffer* aborted) {
  const auto buffer = letGo<Buffer>(aborted);
  return !buffer ? kInvalidArgument : withWindow(handle, [&](Window& window) {
    window.queue.cancel(buffer);
    return 0;
  });
}
