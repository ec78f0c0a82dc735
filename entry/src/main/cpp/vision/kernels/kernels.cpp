#include "vision/kernels/kernels.h"

namespace twinlens {

template <>
const Kernels& kernelsOfWidth<16>();
template <>
const Kernels& kernelsOfWidth<32>();
template <>
const Kernels& kernelsOfWidth<64>();

const Kernels* kernelsFor(int vectorBytes) {
#if defined(__x86_64__)
  if (vectorBytes == 64 && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("avx512bitalg") &&
      __builtin_cpu_supports("avx512vnni")) {
    return &kernelsOfWidth<64>();
  }
  if (vectorBytes == 32 && __builtin_cpu_supports("avx2")) {
    return &kernelsOfWidth<32>();
  }
#endif
  return vectorBytes == 16 ? &kernelsOfWidth<16>() : nullptr;
}

const Kernels& fastestKernels() {
  int vectorBytes = 64;
  while (kernelsFor(vectorBytes) == nullptr) {
    vectorBytes /= 2;
  }
  return *kernelsFor(vectorBytes);
}

}  // namespace twinlens
