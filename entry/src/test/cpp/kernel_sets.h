#pragma once

#include <vector>

#include "vision/kernels/kernels.h"

/** Every set that this processor can run. */
inline std::vector<const twinlens::Kernels*> kernelSets() {
  std::vector<const twinlens::Kernels*> sets;
  for (const int vectorBytes : {16, 32, 64}) {
    if (const twinlens::Kernels* kernels = twinlens::kernelsFor(vectorBytes)) {
      sets.push_back(kernels);
    }
  }
  return sets;
}
