// Run by render.test.ts, which judges what this prints.
#include <atomic>
#include <cstdio>
#include <optional>
#include <random>

#include "core/ledger.h"
#include "render/level.h"
#include "render/luma_scope.h"
#include "rig.h"

// NOLINTBEGIN(performance-unnecessary-value-param): the signatures are those of core/system.h.
host::Reply host::ask(const char*, Values) {
  static std::atomic<int> surfaces{1'000'000};
  return {0, {std::to_string(surfaces++)}};
}

void host::tell(const char*, Values) {}
// NOLINTEND(performance-unnecessary-value-param)

namespace {

using namespace twinlens;
using rig::kSide;

/** A cycle ends at a random moment: before the first callback, inside one, or between two. */
void linger(int cycle, const Pace& pace) {
  static std::minstd_rand random(4);
  rig::waitUntil([&] { return cycle % 2 == 1 || pace.drawn > 0; });
  std::this_thread::sleep_for(std::chrono::microseconds(random() % 1000));
}

uint32_t cycleScopes(int cycle) {
  LumaScope scope({2, kSide, kSide}, cycle % 4 == 0 ? LumaScope::Kind::Waveform : LumaScope::Kind::LumaHistogram);
  Level level({3, kSide, kSide}, 0);
  scope.show({});
  level.aim(static_cast<float>(cycle));
  if (cycle % 5 == 0) {
    host::abandon("2");
  }
  linger(cycle, level.pace());
  return level.pace().drawn;
}

/** The camera goes on queueing frames until after the viewfinder has gone. */
uint32_t cycleViewfinder(int cycle) {
  std::optional<rig::Viewfinder> viewfinder(std::in_place, 1, ViewSettings{kSide, kSide, {}});
  std::atomic<bool> streaming{true};
  std::thread camera([&streaming, surface = viewfinder->cameraSurface] {
    rig::waitUntil([&] {
      host::queueFrame(surface, {kSide, kSide, host::Bytes(size_t{4} * kSide * kSide)});
      return !streaming;
    });
  });
  viewfinder->gl.adjust([&](ViewSettings& view) { view.width += cycle % 8 == 0 ? 1 : 0; });
  linger(cycle, viewfinder->gl.pace());
  const uint32_t drawn = viewfinder->gl.pace().drawn;
  viewfinder.reset();
  streaming = false;
  camera.join();
  return drawn;
}

void race(uint32_t (*runCycle)(int), int cycles) {
  host::setRefreshRate(2000);
  int cyclesDrawn = 0;
  for (int cycle = 0; cycle < cycles; cycle++) {
    cyclesDrawn += runCycle(cycle) > 0 ? 1 : 0;
  }
  rig::waitUntil([] { return host::openFences() == 0; });
  std::printf("drew\t%d\nheld\t%zu\n", cyclesDrawn, host::holdings().size());
}

}  // namespace

int main(int, char** arguments) {
  const std::string scenario = arguments[1];
  if (scenario == "scopes" || scenario == "viewfinder") {
    race(scenario == "scopes" ? cycleScopes : cycleViewfinder, std::atoi(arguments[2]));
  }
#ifdef ALL_SCENARIOS
  if (scenario == "chart") {
    rig::compareChart();
  } else if (scenario == "misuse") {
    rig::misuse();
  } else if (scenario == "busy-library") {
    rig::dropBesideRequest();
  }
#endif
  for (const std::string& violation : host::takeViolations()) {
    std::printf("violation\t%s\n", violation.c_str());
  }
}
