#pragma once

#include <native_window/external_window.h>

#include <atomic>
#include <chrono>
#include <deque>
#include <memory>
#include <mutex>

#include "graphics/graphics.h"

namespace host {

/** Shared memory whose rows are padded. It comes to the app full of garbage. */
struct Buffer {
  static constexpr const char* kKind = "OHNativeWindowBuffer";

  Buffer(int width, int height);
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer();

  void scribble();
  bool isPaddingIntact() const;
  /** A descriptor that becomes readable shortly, when the compositor has finished with the buffer. */
  int newFence();

  BufferHandle handle{};
  uint8_t* bytes;
  std::shared_ptr<std::atomic<bool>> released = std::make_shared<std::atomic<bool>>(true);
  Time shownFrom;
};

/** The three buffers between an XComponent's producer and the compositor, which takes one at each sync. */
class BufferQueue {
 public:
  /** Null if none is free within the timeout. */
  std::shared_ptr<Buffer> dequeue(int width, int height, std::chrono::milliseconds timeout);
  void queue(const std::shared_ptr<Buffer>& buffer);
  void cancel(const std::shared_ptr<Buffer>& buffer);
  Picture newest();

 private:
  std::mutex mutex_;
  std::deque<std::shared_ptr<Buffer>> free_{3};
  /** Oldest first. One is on screen until the next one's time has come. */
  std::deque<std::shared_ptr<Buffer>> flushed_;
};

}  // namespace host
