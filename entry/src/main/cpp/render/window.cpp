#include "render/window.h"

#include <native_buffer/native_buffer.h>
#include <poll.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>

namespace twinlens {
namespace {

/** Several frames of the slowest display. The UI thread may be waiting to close the surface. */
constexpr int kFenceLimitMs = 100;

/** The compositor may still be reading a buffer that it has handed back. */
void waitAndClose(int fence) {
  if (fence < 0) {
    return;
  }
  pollfd wanted{fence, POLLIN, 0};
  int ready = 0;
  do {
    ready = poll(&wanted, 1, kFenceLimitMs);
  } while (ready < 0 && errno == EINTR);
  close(fence);
  succeed(ready > 0 ? 0 : ETIMEDOUT, "Waiting for a buffer's fence");
}

class Mapping {
 public:
  // Every page is about to be written, and mapping them at once is cheaper than a fault for each.
  explicit Mapping(const BufferHandle& buffer)
      : size_(buffer.size),
        address_(mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, buffer.fd, 0)) {
    succeed(address_ == MAP_FAILED ? errno : 0, "Mapping a buffer");
  }
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping() { munmap(address_, size_); }

  uint8_t* bytes() const { return static_cast<uint8_t*>(address_); }

 private:
  size_t size_;
  void* address_;
};

}  // namespace

Window::Window(uint64_t surfaceId)
    : window_(
          make<decltype(window_)>("Opening the surface", OH_NativeWindow_CreateNativeWindowFromSurfaceId, surfaceId)) {}

void Window::resize(int width, int height) {
  succeed(OH_NativeWindow_NativeWindowHandleOpt(native(), SET_BUFFER_GEOMETRY, width, height), "Sizing the surface");
}

void Window::prepareForCpu() {
  // The call is variadic, so each argument must have exactly the width that it reads.
  const int32_t format = NATIVEBUFFER_PIXEL_FMT_RGBA_8888;
  const uint64_t usage = NATIVEBUFFER_USAGE_CPU_READ | NATIVEBUFFER_USAGE_CPU_WRITE | NATIVEBUFFER_USAGE_MEM_DMA;
  const int32_t timeoutMs = 0;
  succeed(OH_NativeWindow_NativeWindowHandleOpt(native(), SET_FORMAT, format), "Setting the surface's format");
  succeed(OH_NativeWindow_NativeWindowHandleOpt(native(), SET_USAGE, usage), "Setting the surface's usage");
  succeed(OH_NativeWindow_NativeWindowHandleOpt(native(), SET_TIMEOUT, timeoutMs), "Setting the surface's timeout");
}

void Window::draw(const std::function<void(const RgbaCanvas&)>& paint) {
  OHNativeWindowBuffer* buffer = nullptr;
  int fence = -1;
  succeed(OH_NativeWindow_NativeWindowRequestBuffer(native(), &buffer, &fence), "Requesting a buffer");
  try {
    waitAndClose(fence);
    const BufferHandle& handle = *created(OH_NativeWindow_GetBufferHandleFromNative(buffer), "Reading a buffer");
    {
      const Mapping mapping(handle);
      paint({mapping.bytes(), handle.width, handle.height, handle.stride});
    }
    succeed(OH_NativeWindow_NativeWindowFlushBuffer(native(), buffer, -1, Region{nullptr, 0}), "Showing a buffer");
  } catch (...) {
    OH_NativeWindow_NativeWindowAbortBuffer(native(), buffer);
    throw;
  }
}

}  // namespace twinlens
