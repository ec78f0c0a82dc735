// Compiled once for each width of vector. Nothing here may be shared with another file, or the linker could hand wide
// instructions to a processor that lacks them: so all is in unnamed namespaces, and `flatten` inlines what is not.
#include "vision/kernels/kernels.h"
#include "vision/kernels/lattice_blend.h"
#include "vision/kernels/luma_sums.h"
#include "vision/kernels/page_tones.h"
#include "vision/kernels/sample_runs.h"

namespace twinlens {

template <>
const Kernels& kernelsOfWidth<simd::kBytes>() {
#if defined(__ARM_NEON)
  constexpr const char* kName = "NEON";
#else
  constexpr const char* kName = simd::kBytes == 16 ? "SSE4.1" : simd::kBytes == 32 ? "AVX2" : "AVX-512";
#endif
  static constexpr Kernels kSet{kName,      analyse, sampleRuns, applyLook, evenOut,
                                brightness, sharpen, makeGrey,   makeOpaque};
  return kSet;
}

}  // namespace twinlens
