#pragma once

#include "vision/simd.h"

#if defined(__ARM_NEON)
#include <arm_neon.h>
#elif TWINLENS_VECTOR_BYTES == 16
#include <smmintrin.h>
#else
#include <immintrin.h>
#endif

// The steps of the kernels for which NEON and x86 have instructions of their own. A step that adds to `sums` may use
// any of its lanes, so only their total means anything.
namespace twinlens::simd {
namespace {

#if defined(__ARM_NEON)

inline bool isZero(U8 bytes) {
  return vget_lane_u64(vreinterpret_u64_u8(vget_low_u8(bytes) | vget_high_u8(bytes)), 0) == 0;
}

/** The mean of each two bytes, rounded up. */
inline U8 halfway(U8 a, U8 b) { return vrhaddq_u8(a, b); }

/** Lane by lane: the sum of the 16 bytes that lie where it does. */
inline U32 blockSums(U8 a, U8 b, U8 c, U8 d) {
  return vpaddlq_u16(vpadalq_u8(vpadalq_u8(vpadalq_u8(vpaddlq_u8(a), b), c), d));
}

inline U32 addBytes(U32 sums, U8 bytes) { return vpadalq_u16(sums, vpaddlq_u8(bytes)); }

inline U32 addDistances(U32 sums, U8 a, U8 b) { return addBytes(sums, vabdq_u8(a, b)); }

/** Adds a * (b - kProductBias). Each lane takes the same bytes of `a` as in `addBytes`, wherever there is a bias. */
constexpr uint32_t kProductBias = 0;
inline U32 addProducts(U32 sums, U8 a, U8 b) {
  return vpadalq_u16(vpadalq_u16(sums, vmull_u8(vget_low_u8(a), vget_low_u8(b))),
                     vmull_u8(vget_high_u8(a), vget_high_u8(b)));
}

/** Counts the bits that are set in both. No lane grows by more than 64. */
inline U16 addCommonBits(U16 sums, U8 a, U8 b) { return vpadalq_u8(sums, vcntq_u8(a & b)); }

/** The high half of each product. */
inline U16 multiplyHigh(U16 a, U16 b) {
  return oddLanes(as<U16>(vmull_u16(vget_low_u16(a), vget_low_u16(b))),
                  as<U16>(vmull_u16(vget_high_u16(a), vget_high_u16(b))));
}

#else

#if TWINLENS_VECTOR_BYTES == 16
using Native = __m128i;
#define TWINLENS_X86(name) _mm_##name
#elif TWINLENS_VECTOR_BYTES == 32
using Native = __m256i;
#define TWINLENS_X86(name) _mm256_##name
#else
using Native = __m512i;
#define TWINLENS_X86(name) _mm512_##name
#endif

inline U8 halfway(U8 a, U8 b) { return as<U8>(TWINLENS_X86(avg_epu8)(as<Native>(a), as<Native>(b))); }

inline U32 addDistances(U32 sums, U8 a, U8 b) {
  return sums + as<U32>(TWINLENS_X86(sad_epu8)(as<Native>(a), as<Native>(b)));
}

#if TWINLENS_VECTOR_BYTES == 64

inline bool isZero(U8 bytes) { return _mm512_test_epi32_mask(as<Native>(bytes), as<Native>(bytes)) == 0; }

// The instruction takes its second factor as signed.
constexpr uint32_t kProductBias = 128;
inline U32 addProducts(U32 sums, U8 a, U8 b) {
  return as<U32>(_mm512_dpbusd_epi32(as<Native>(sums), as<Native>(a), as<Native>(b ^ 0x80)));
}

inline U32 addBytes(U32 sums, U8 bytes) { return addProducts(sums, bytes, U8{} + (kProductBias + 1)); }

inline U32 blockSums(U8 a, U8 b, U8 c, U8 d) { return addBytes(addBytes(addBytes(addBytes(U32{}, a), b), c), d); }

inline U16 addCommonBits(U16 sums, U8 a, U8 b) { return sums + as<U16>(_mm512_popcnt_epi16(as<Native>(a & b))); }

#else

inline bool isZero(U8 bytes) { return TWINLENS_X86(movemask_epi8)(as<Native>(bytes != 0)) == 0; }

/** For each lane, the sum of two products. */
inline U32 multiplyPairs(U16 a, U16 b) { return as<U32>(TWINLENS_X86(madd_epi16)(as<Native>(a), as<Native>(b))); }

constexpr uint32_t kProductBias = 0;
inline U32 addProducts(U32 sums, U8 a, U8 b) {
  return sums + (multiplyPairs(evenBytes(as<U16>(a)), evenBytes(as<U16>(b))) +
                 multiplyPairs(oddBytes(as<U16>(a)), oddBytes(as<U16>(b))));
}

inline U32 addBytes(U32 sums, U8 bytes) { return addDistances(sums, bytes, U8{}); }

inline U16 bytePairs(U8 bytes) { return as<U16>(TWINLENS_X86(maddubs_epi16)(as<Native>(bytes), as<Native>(U8{} + 1))); }

inline U32 blockSums(U8 a, U8 b, U8 c, U8 d) {
  return multiplyPairs(bytePairs(a) + bytePairs(b) + bytePairs(c) + bytePairs(d), U16{} + 1);
}

// Each half byte is looked up. One count is added to 4 and the other taken from it, so their distance is their sum.
inline U16 addCommonBits(U16 sums, U8 a, U8 b) {
  const auto bitsIn = generate<U8>([](size_t lane) { return static_cast<uint8_t>(__builtin_popcount(lane % 16)); });
  const auto lookUp = [](U8 table, U16 x, U16 y) {
    return TWINLENS_X86(shuffle_epi8)(as<Native>(table), as<Native>((x & 0x0F0F) & y));
  };
  return sums + as<U16>(TWINLENS_X86(sad_epu8)(lookUp(4 + bitsIn, as<U16>(a), as<U16>(b)),
                                               lookUp(4 - bitsIn, as<U16>(a) >> 4, as<U16>(b) >> 4)));
}

#endif

inline U16 multiplyHigh(U16 a, U16 b) { return as<U16>(TWINLENS_X86(mulhi_epu16)(as<Native>(a), as<Native>(b))); }

#endif

/** As `narrow`, for lanes whose values fit. */
#if TWINLENS_VECTOR_BYTES == 32
inline U16 pack(U32 a, U32 b) {
  return as<U16>(_mm256_permute4x64_epi64(_mm256_packus_epi32(as<Native>(a), as<Native>(b)), 0xD8));
}
inline U8 pack(U16 a, U16 b) {
  return as<U8>(_mm256_permute4x64_epi64(_mm256_packus_epi16(as<Native>(a), as<Native>(b)), 0xD8));
}
#else
inline U16 pack(U32 a, U32 b) { return narrow(a, b); }
inline U8 pack(U16 a, U16 b) { return narrow(a, b); }
#endif

}  // namespace
}  // namespace twinlens::simd
