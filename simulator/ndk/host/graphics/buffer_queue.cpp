#include "graphics/buffer_queue.h"

#include <native_buffer/native_buffer.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <thread>

#include "core/ledger.h"

namespace host {
namespace {

constexpr int kRowAlignment = 64;
constexpr uint8_t kGarbage = 0xA5;
constexpr std::chrono::microseconds kFenceDelay{200};

/** A fence is one end of a socket pair. The other end tells when the app has closed it. */
struct Fences {
  std::mutex mutex;
  std::vector<int> signalled;
  Worker thread;

  int countOpen() {
    const auto closeIfDone = [](int end) {
      pollfd state{end, 0, 0};
      return poll(&state, 1, 0) > 0 && close(end) == 0;
    };
    const std::lock_guard lock(mutex);
    signalled.erase(std::remove_if(signalled.begin(), signalled.end(), closeIfDone), signalled.end());
    return static_cast<int>(signalled.size());
  }
};

}  // namespace

int openFences() { return forever<Fences>().countOpen(); }

Buffer::Buffer(int width, int height) {
  const int stride = (4 * width / kRowAlignment + 1) * kRowAlignment;
  handle = {memfd_create("buffer", MFD_CLOEXEC), width, stride, height, stride * height,
            NATIVEBUFFER_PIXEL_FMT_RGBA_8888};
  if (ftruncate(handle.fd, handle.size) != 0) {
    throw std::bad_alloc();
  }
  bytes = static_cast<uint8_t*>(mmap(nullptr, handle.size, PROT_READ | PROT_WRITE, MAP_SHARED, handle.fd, 0));
}

Buffer::~Buffer() {
  munmap(bytes, handle.size);
  close(handle.fd);
}

void Buffer::scribble() { std::memset(bytes, kGarbage, handle.size); }

bool Buffer::isPaddingIntact() const {
  return std::all_of(bytes + 4 * handle.width, bytes + handle.stride, [](uint8_t byte) { return byte == kGarbage; });
}

int Buffer::newFence() {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    return -1;
  }
  released = std::make_shared<std::atomic<bool>>(false);
  const auto signal = [flag = released, end = ends[1]] {
    auto& fences = forever<Fences>();
    fences.countOpen();
    const std::lock_guard lock(fences.mutex);
    *flag = true;
    send(end, "", 1, MSG_NOSIGNAL);
    fences.signalled.push_back(end);
  };
  forever<Fences>().thread.post(signal, std::chrono::steady_clock::now() + kFenceDelay);
  return ends[0];
}

std::shared_ptr<Buffer> BufferQueue::dequeue(int width, int height, std::chrono::milliseconds timeout) {
  std::unique_lock lock(mutex_);
  if (free_.empty()) {
    if (flushed_.size() < 2 || flushed_[1]->shownFrom > std::chrono::steady_clock::now() + timeout) {
      return nullptr;
    }
    const Time replacedAt = flushed_[1]->shownFrom;
    lock.unlock();
    std::this_thread::sleep_until(replacedAt);
    lock.lock();
    free_.push_back(flushed_.front());
    flushed_.pop_front();
  }
  const std::shared_ptr<Buffer> buffer = free_.front();
  free_.pop_front();
  const bool fits = buffer && buffer->handle.width == width && buffer->handle.height == height;
  return fits ? buffer : std::make_shared<Buffer>(width, height);
}

void BufferQueue::queue(const std::shared_ptr<Buffer>& buffer) {
  const std::lock_guard lock(mutex_);
  const Time now = std::chrono::steady_clock::now();
  buffer->shownFrom = syncAfter(flushed_.empty() ? now : std::max(now, flushed_.back()->shownFrom));
  flushed_.push_back(buffer);
}

void BufferQueue::cancel(const std::shared_ptr<Buffer>& buffer) {
  const std::lock_guard lock(mutex_);
  free_.push_back(buffer);
}

Picture BufferQueue::newest() {
  const std::lock_guard lock(mutex_);
  if (flushed_.empty()) {
    return {};
  }
  const Buffer& buffer = *flushed_.back();
  const size_t rowBytes = size_t{4} * buffer.handle.width;
  Picture picture{buffer.handle.width, buffer.handle.height, Bytes(rowBytes * buffer.handle.height)};
  for (int y = 0; y < picture.height; y++) {
    std::memcpy(&picture.rgba[y * rowBytes], buffer.bytes + y * buffer.handle.stride, rowBytes);
  }
  return picture;
}

}  // namespace host
