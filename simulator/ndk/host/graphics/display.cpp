#include <native_display_soloist/native_display_soloist.h>
#include <native_vsync/native_vsync.h>

#include <atomic>
#include <cstdlib>
#include <mutex>

#include "core/faults.h"
#include "core/ledger.h"
#include "graphics/graphics.h"

namespace host {
namespace {

using std::chrono::nanoseconds;
using std::chrono::steady_clock;

constexpr int kHighestRate = 144;
std::atomic<int> refreshRate{60};

nanoseconds syncPeriod() { return nanoseconds(1'000'000'000 / refreshRate); }

/** The syncs from one callback to the next: the nearest divisor of the display's rate, or the higher of two. */
int syncsPerFrame(int expected) {
  const int rate = refreshRate;
  int best = 1;
  for (int syncs = 2; expected > 0 && syncs <= rate; syncs++) {
    if (rate % syncs == 0 && std::abs(rate / syncs - expected) < std::abs(rate / best - expected)) {
      best = syncs;
    }
  }
  return best;
}

struct Soloist : std::enable_shared_from_this<Soloist> {
  static constexpr const char* kKind = "OH_DisplaySoloist";

  std::mutex mutex;
  OH_DisplaySoloist_FrameCallback callback = nullptr;
  void* data = nullptr;
  int expected = 0;
  /** A tick that was planned under an older number is void. */
  int plan = 0;
  Worker thread;

  void tickAt(Time due) {
    const auto tick = [weak = weak_from_this(), due, planned = ++plan] {
      if (const auto self = weak.lock()) {
        self->fire(planned, due);
      }
    };
    thread.post(tick, due);
  }

  void fire(int planned, Time due) {
    std::unique_lock lock(mutex);
    if (planned != plan || callback == nullptr) {
      return;
    }
    // A thread that was held up has missed the syncs in between.
    const Time sync = std::max(due, syncAfter(steady_clock::now()) - syncPeriod());
    const Time next = sync + syncPeriod() * syncsPerFrame(expected);
    tickAt(next);
    const auto call = callback;
    void* const argument = data;
    // Unlocked, so Stop and Destroy return while the callback runs, or is about to.
    lock.unlock();
    call(sync.time_since_epoch().count(), next.time_since_epoch().count(), argument);
  }
};

struct VSync {
  static constexpr const char* kKind = "OH_NativeVSync";

  std::atomic<int> request{0};
};

/** One thread serves every NativeVSync. */
struct VSyncThread : Worker {};

int stopSoloist(const std::shared_ptr<Soloist>& soloist) {
  if (!soloist) {
    return -1;
  }
  const std::lock_guard lock(soloist->mutex);
  soloist->callback = nullptr;
  return 0;
}

}  // namespace

void setRefreshRate(int hertz) { refreshRate = hertz; }

Time syncAfter(Time time) { return Time((time.time_since_epoch() / syncPeriod() + 1) * syncPeriod()); }

}  // namespace host

using namespace host;

OH_DisplaySoloist* OH_DisplaySoloist_Create(bool useExclusiveThread) {
  if (refusal() != 0) {
    return nullptr;
  }
  if (!useExclusiveThread) {
    violation("The simulator does not model a DisplaySoloist on the shared thread");
  }
  return hold<OH_DisplaySoloist>(std::make_shared<Soloist>());
}

int32_t OH_DisplaySoloist_Destroy(OH_DisplaySoloist* handle) { return stopSoloist(letGo<Soloist>(handle)); }

int32_t OH_DisplaySoloist_Stop(OH_DisplaySoloist* handle) { return stopSoloist(held<Soloist>(handle)); }

int32_t OH_DisplaySoloist_Start(OH_DisplaySoloist* handle, OH_DisplaySoloist_FrameCallback callback, void* data) {
  if (refusal() != 0) {
    return -1;
  }
  const auto soloist = held<Soloist>(handle);
  if (!soloist || callback == nullptr) {
    return -1;
  }
  const std::lock_guard lock(soloist->mutex);
  soloist->callback = callback;
  soloist->data = data;
  soloist->tickAt(syncAfter(steady_clock::now()));
  return 0;
}

int32_t OH_DisplaySoloist_SetExpectedFrameRateRange(OH_DisplaySoloist* handle,
                                                    DisplaySoloist_ExpectedRateRange* range) {
  if (lateRefusal() != 0) {
    return -1;
  }
  const auto soloist = held<Soloist>(handle);
  if (!soloist || range->min < 0 || range->min > range->expected || range->expected > range->max || range->max == 0 ||
      range->max > kHighestRate) {
    return -1;
  }
  tell("graphics.expectedRate", {static_cast<double>(range->expected)});
  const std::lock_guard lock(soloist->mutex);
  if (syncsPerFrame(std::exchange(soloist->expected, range->expected)) != syncsPerFrame(range->expected)) {
    soloist->tickAt(syncAfter(steady_clock::now()));
  }
  return 0;
}

OH_NativeVSync* OH_NativeVSync_Create(const char*, unsigned int) {
  if (refusal() != 0) {
    return nullptr;
  }
  return hold<OH_NativeVSync>(std::make_shared<VSync>());
}

void OH_NativeVSync_Destroy(OH_NativeVSync* handle) { letGo<VSync>(handle); }

// One callback for one request. A second request before the sync replaces the first; Destroy does not withdraw it.
int OH_NativeVSync_RequestFrame(OH_NativeVSync* handle, OH_NativeVSync_FrameCallback callback, void* data) {
  if (const int code = lateRefusal()) {
    return code;
  }
  const auto vsync = held<VSync>(handle);
  if (!vsync) {
    return kInvalidArgument;
  }
  const Time sync = syncAfter(steady_clock::now());
  const auto fire = [vsync, request = ++vsync->request, callback, data, sync] {
    if (request == vsync->request) {
      callback(sync.time_since_epoch().count(), data);
    }
  };
  forever<VSyncThread>().post(fire, sync);
  return 0;
}
