#include "core/ledger.h"

#include <cstdint>
#include <map>
#include <mutex>
#include <string_view>

#include "core/system.h"

namespace host {
namespace {

struct Ledger {
  struct Entry {
    std::string_view kind;
    std::shared_ptr<void> object;
  };

  std::mutex mutex;
  std::map<const void*, Entry> handles;
  uintptr_t last = 0;
  std::vector<std::string> violations;
};

}  // namespace

void violation(const std::string& what) {
  {
    const std::lock_guard lock(forever<Ledger>().mutex);
    forever<Ledger>().violations.push_back(what);
  }
  tell("violated", {});
}

std::vector<std::string> takeViolations() {
  const std::lock_guard lock(forever<Ledger>().mutex);
  return std::exchange(forever<Ledger>().violations, {});
}

std::vector<std::string> holdings() {
  const std::lock_guard lock(forever<Ledger>().mutex);
  std::vector<std::string> kinds;
  for (const auto& [handle, entry] : forever<Ledger>().handles) {
    kinds.emplace_back(entry.kind);
  }
  return kinds;
}

void* addHandle(const char* kind, std::shared_ptr<void> object) {
  auto& ledger = forever<Ledger>();
  const std::lock_guard lock(ledger.mutex);
  void* handle = reinterpret_cast<void*>(ledger.last += 16);
  ledger.handles[handle] = {kind, std::move(object)};
  return handle;
}

std::shared_ptr<void> findHandle(const char* kind, const void* handle, const char* call, bool remove) {
  auto& ledger = forever<Ledger>();
  std::unique_lock lock(ledger.mutex);
  const auto found = ledger.handles.find(handle);
  if (found == ledger.handles.end() || found->second.kind != kind) {
    lock.unlock();
    violation(std::string(call) + " got a " + kind + " that was freed or never made");
    return nullptr;
  }
  std::shared_ptr<void> object = found->second.object;
  if (remove) {
    ledger.handles.erase(found);
  }
  return object;
}

}  // namespace host
