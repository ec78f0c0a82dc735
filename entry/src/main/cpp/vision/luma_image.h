#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace twinlens {

/** A wide vector that straddles two cache lines costs two loads. */
template <typename T>
struct CacheLineAllocator {
  using value_type = T;
  static constexpr std::align_val_t kLine{64};

  T* allocate(size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), kLine)); }
  void deallocate(T* memory, size_t) { ::operator delete(memory, kLine); }
  bool operator==(CacheLineAllocator) const { return true; }
  bool operator!=(CacheLineAllocator) const { return false; }
};

/** Packed 8-bit luma. Resizing keeps the memory, so a running stream allocates nothing. */
struct LumaImage {
  int width = 0;
  int height = 0;
  std::vector<uint8_t, CacheLineAllocator<uint8_t>> pixels;

  void resize(int newWidth, int newHeight, int spareBytes = 0) {
    pixels.resize(static_cast<size_t>(newWidth) * newHeight + spareBytes);
    width = newWidth;
    height = newHeight;
  }

  uint8_t* row(int y) { return pixels.data() + static_cast<size_t>(y) * width; }
  const uint8_t* row(int y) const { return pixels.data() + static_cast<size_t>(y) * width; }
};

}  // namespace twinlens
