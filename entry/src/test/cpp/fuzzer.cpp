// The entry points of libFuzzer: fuzzer --target=NAME [libFuzzer's options] CORPUS_FOLDER_OR_FILE
#include <cstdio>
#include <cstdlib>

#include "fuzz_targets.h"

namespace {

const FuzzTarget* chosen = nullptr;

}  // namespace

/** Without a known target, it lists them. */
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  for (const FuzzTarget& target : fuzzTargets()) {
    chosen = *argc > 2 && (*argv)[1] == "--target=" + target.name ? &target : chosen;
  }
  if (chosen == nullptr) {
    for (const FuzzTarget& target : fuzzTargets()) {
      std::puts(target.name.c_str());
    }
    std::exit(0);
  }
  if (std::FILE* file = std::fopen(((*argv)[*argc - 1] + std::string("/example")).c_str(), "wb")) {
    const std::vector<uint8_t> example = chosen->example();
    std::fwrite(example.data(), 1, example.size(), file);
    std::fclose(file);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  chosen->run({data, data + size});
  return 0;
}
