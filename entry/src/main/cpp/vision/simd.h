#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

// Vectors in the GCC and Clang extension, which become NEON on ARM and SSE or AVX on x86. They have 16 bytes, unless
// kernels/CMakeLists.txt asks for more. simd_steps.h adds what a compiler would not find in plain operators.
#ifndef TWINLENS_VECTOR_BYTES
#define TWINLENS_VECTOR_BYTES 16
#endif

namespace twinlens::simd {
// Each file has its own copy, since files differ in their width and in the instructions that they may use.
namespace {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Lanes are split by masks and shifts");

constexpr int kBytes = TWINLENS_VECTOR_BYTES;
/** RGBA pixels in a vector. */
constexpr int kWords = kBytes / 4;

using U8 = uint8_t __attribute__((vector_size(kBytes)));
using U16 = uint16_t __attribute__((vector_size(kBytes)));
using U32 = uint32_t __attribute__((vector_size(kBytes)));
using U64 = uint64_t __attribute__((vector_size(kBytes)));

template <typename Vector>
constexpr size_t kLanes = sizeof(Vector) / sizeof(Vector{}[0]);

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

/** The same bits in other lanes. */
template <typename To, typename From>
To as(From vector) {
  return reinterpret_cast<To>(vector);
}

template <typename Vector, typename Make, size_t... kLane>
Vector generate(const Make& make, std::index_sequence<kLane...>) {
  return Vector{make(kLane)...};
}

/** Each lane is `make(lane)`. */
template <typename Vector, typename Make>
Vector generate(const Make& make) {
  return generate<Vector>(make, std::make_index_sequence<kLanes<Vector>>());
}

template <size_t kFirst, typename Vector, size_t... kLane>
Vector everyOther(Vector a, Vector b, std::index_sequence<kLane...>) {
  return __builtin_shufflevector(a, b, (kFirst + 2 * kLane)...);
}

/** Lanes 0, 2, 4 ... of `a` followed by `b`. */
template <typename Vector>
Vector evenLanes(Vector a, Vector b) {
  return everyOther<0>(a, b, std::make_index_sequence<kLanes<Vector>>());
}

template <typename Vector>
Vector oddLanes(Vector a, Vector b) {
  return everyOther<1>(a, b, std::make_index_sequence<kLanes<Vector>>());
}

/** The sums of neighbouring lanes of `a` followed by `b`. */
template <typename Vector>
Vector addPairs(Vector a, Vector b) {
  return evenLanes(a, b) + oddLanes(a, b);
}

template <typename Vector>
Vector least(Vector a, Vector b) {
  return a < b ? a : b;
}

template <typename Vector>
Vector most(Vector a, Vector b) {
  return a > b ? a : b;
}

inline U16 evenBytes(U16 bytes) { return bytes & 0xFF; }
inline U16 oddBytes(U16 bytes) { return bytes >> 8; }

/** The low half of each lane of `a` followed by `b`. */
inline U16 narrow(U32 a, U32 b) { return evenLanes(as<U16>(a), as<U16>(b)); }
inline U8 narrow(U16 a, U16 b) { return evenLanes(as<U8>(a), as<U8>(b)); }

inline uint64_t total(U32 vector) {
  const U64 pairs = (as<U64>(vector) & 0xFFFFFFFF) + (as<U64>(vector) >> 32);
  uint64_t sum = 0;
  for (size_t lane = 0; lane < kLanes<U64>; lane++) {
    sum += pairs[lane];
  }
  return sum;
}

inline uint64_t total(U16 vector) { return total((as<U32>(vector) & 0xFFFF) + (as<U32>(vector) >> 16)); }

}  // namespace
}  // namespace twinlens::simd
