// twinlens_bench [--vector-bytes=N] [ROW...] prints a tab-separated line for each of those rows, or for all.
#include <sched.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <stdexcept>

#include "rows.h"

namespace twinlens::bench {
namespace {

constexpr double kMsPerRow = 1500;
/** Reading the clock takes a system call, which would weigh on a single call of a quick kernel. */
constexpr double kLeastMsPerTurn = 2;
constexpr size_t kLeastRounds = 5;

/** Processor time, so that other programs disturb it less. */
double nowMs() {
  timespec now{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

/** A kernel that shares its work among threads then gains nothing by it. */
void keepToOneCore() {
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  sched_setaffinity(0, sizeof one, &one);
}

double msOf(const Work& work, int calls) {
  const double start = nowMs();
  for (int call = 0; call < calls; call++) {
    work();
  }
  return (nowMs() - start) / calls;
}

/** The median time of each. They take turns, so that all meet the same caches and clock speed. */
std::vector<double> medianMs(const std::vector<Work>& works) {
  const int calls = 1 + static_cast<int>(kLeastMsPerTurn / std::max(0.01, msOf(works[0], 1)));
  std::vector<std::vector<double>> times(works.size());
  for (const double end = nowMs() + kMsPerRow; times[0].size() < kLeastRounds || nowMs() < end;) {
    for (size_t i = 0; i < works.size(); i++) {
      times[i].push_back(msOf(works[i], calls));
    }
  }
  std::vector<double> medians;
  for (std::vector<double>& each : times) {
    std::sort(each.begin(), each.end());
    medians.push_back(each[each.size() / 2]);
  }
  return medians;
}

bool agrees(const Row& row) {
  row.ours();
  return std::all_of(row.peer.ways.begin(), row.peer.ways.end(), [&](const Work& way) {
    way();
    return !row.peer.agrees || row.peer.agrees();
  });
}

void measure(const std::string& name, const Row& row) {
  std::vector<Work> works{row.ours, row.copy};
  works.insert(works.end(), row.peer.ways.begin(), row.peer.ways.end());
  const std::vector<double> ms = medianMs(works);
  std::printf("%s\t%.4f\t%.4f", name.c_str(), ms[0], ms[1]);
  if (ms.size() > 2) {
    std::printf("\t%.4f\t%s", *std::min_element(ms.begin() + 2, ms.end()), row.peer.name.c_str());
  }
  std::printf("\n");
  std::fflush(stdout);
}

const Kernels& takeKernels(std::vector<std::string>& args) {
  const std::string option = "--vector-bytes=";
  if (args.empty() || args[0].rfind(option, 0) != 0) {
    return fastestKernels();
  }
  const std::string bytes = args[0].substr(option.size());
  args.erase(args.begin());
  const Kernels* kernels = kernelsFor(std::atoi(bytes.c_str()));
  return kernels != nullptr ? *kernels
                            : throw std::runtime_error("This processor has no vectors of " + bytes + " bytes");
}

void run(std::vector<std::string> args) {
  const Kernels& kernels = takeKernels(args);
  const std::vector<NamedRow> all = allRows(kernels);
  std::vector<NamedRow> rows = args.empty() ? all : std::vector<NamedRow>();
  for (const std::string& name : args) {
    const auto row = std::find_if(all.begin(), all.end(), [&](const NamedRow& each) { return each.name == name; });
    rows.push_back(row != all.end() ? *row : throw std::runtime_error("There is no row called " + name));
  }
  keepToOneCore();
  std::printf("name\tours with %s (ms)\tcopy (ms)\tpeer (ms)\tpeer\n", kernels.name);
  for (const auto& [name, prepare] : rows) {
    const Row row = prepare();
    if (!agrees(row)) {
      throw std::runtime_error(name + ": our result differs from that of " + row.peer.name);
    }
    measure(name, row);
  }
}

}  // namespace
}  // namespace twinlens::bench

int main(int argc, char** argv) {
  try {
    twinlens::bench::run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
