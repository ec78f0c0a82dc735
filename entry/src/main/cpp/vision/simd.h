#pragma once

#include <cstdint>
#include <cstring>

// 128-bit vectors in the GCC and Clang extension, which becomes NEON on ARM and SSE2 on x86.
namespace twinlens::simd {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Lanes are split by masks and shifts");

using U8x16 = uint8_t __attribute__((vector_size(16)));
using U16x8 = uint16_t __attribute__((vector_size(16)));
using U32x4 = uint32_t __attribute__((vector_size(16)));

/** From any address: camera rows need not be aligned. */
template <typename Vector>
Vector load(const void* from) {
  Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <typename Vector>
void store(void* to, Vector vector) {
  std::memcpy(to, &vector, sizeof vector);
}

inline U16x8 evenBytes(U16x8 bytes) { return bytes & 0xFF; }
inline U16x8 oddBytes(U16x8 bytes) { return bytes >> 8; }

/** Lanes 0, 2, 4 ... of `a` followed by `b`. */
inline U16x8 evenLanes(U16x8 a, U16x8 b) { return __builtin_shufflevector(a, b, 0, 2, 4, 6, 8, 10, 12, 14); }
inline U16x8 oddLanes(U16x8 a, U16x8 b) { return __builtin_shufflevector(a, b, 1, 3, 5, 7, 9, 11, 13, 15); }
inline U32x4 evenLanes(U32x4 a, U32x4 b) { return __builtin_shufflevector(a, b, 0, 2, 4, 6); }
inline U32x4 oddLanes(U32x4 a, U32x4 b) { return __builtin_shufflevector(a, b, 1, 3, 5, 7); }

/** The sums of neighbouring lanes of `a` followed by `b`. */
template <typename Vector>
Vector addPairs(Vector a, Vector b) {
  return evenLanes(a, b) + oddLanes(a, b);
}

/** The low half of each lane of `a` followed by `b`. */
inline U16x8 narrow(U32x4 a, U32x4 b) { return evenLanes(reinterpret_cast<U16x8>(a), reinterpret_cast<U16x8>(b)); }
inline U8x16 narrow(U16x8 a, U16x8 b) {
  return __builtin_shufflevector(reinterpret_cast<U8x16>(a), reinterpret_cast<U8x16>(b), 0, 2, 4, 6, 8, 10, 12, 14, 16,
                                 18, 20, 22, 24, 26, 28, 30);
}

}  // namespace twinlens::simd
