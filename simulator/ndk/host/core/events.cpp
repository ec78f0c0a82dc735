#include "core/events.h"

#include <map>
#include <mutex>

#include "core/ledger.h"
#include "core/worker.h"

namespace host {
namespace {

struct Listeners {
  struct Listener {
    std::function<void(const Event&)> hear;
    Worker thread;
  };

  std::mutex mutex;
  std::map<double, Listener> byId;
};

}  // namespace

void listen(const void* handle, std::function<void(const Event&)> hear) {
  const std::lock_guard lock(forever<Listeners>().mutex);
  forever<Listeners>().byId[idOf(handle)].hear = std::move(hear);
}

void stopListening(const void* handle) {
  const std::lock_guard lock(forever<Listeners>().mutex);
  forever<Listeners>().byId.erase(idOf(handle));
}

void deliver(double id, const Event& event) {
  auto& listeners = forever<Listeners>();
  const std::lock_guard lock(listeners.mutex);
  if (const auto found = listeners.byId.find(id); found != listeners.byId.end()) {
    found->second.thread.post([hear = found->second.hear, event] { hear(event); });
  }
}

}  // namespace host
