#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <utility>

namespace twinlens {

/**
 * A function that the platform may call on any thread, even after it was told to stop: none of its Stop, Unset or
 * Destroy calls waits. So the platform gets a key, never a pointer. The destructor waits for a call that is running,
 * and a later call finds nothing under the key.
 */
template <typename... Arguments>
class Callback {
 public:
  using Function = std::function<void(Arguments...)>;

  /** For an API that passes user data: give it `key()`. */
  explicit Callback(Function function) : Callback(freshKey(), std::move(function)) {}

  /** For an API that passes only its own handle, which is then the key. */
  Callback(const void* handle, Function function) : key_(handle), gate_(std::make_shared<Gate>()) {
    gate_->function = std::move(function);
    const std::lock_guard lock(table().mutex);
    table().gates[key_] = gate_;
  }

  Callback(const Callback&) = delete;
  Callback& operator=(const Callback&) = delete;

  /** Must not run inside the function itself. */
  ~Callback() {
    {
      const std::lock_guard lock(table().mutex);
      table().gates.erase(key_);
    }
    const std::lock_guard lock(gate_->mutex);
    gate_->function = nullptr;
  }

  void* key() const { return const_cast<void*>(key_); }

  /** Whether there was a function to call. */
  static bool call(const void* key, Arguments... arguments) {
    const std::shared_ptr<Gate> gate = find(key);
    if (!gate) {
      return false;
    }
    const std::lock_guard lock(gate->mutex);
    if (gate->function) {
      gate->function(arguments...);
    }
    return gate->function != nullptr;
  }

 private:
  struct Gate {
    std::mutex mutex;
    Function function;
  };

  struct Table {
    std::mutex mutex;
    std::unordered_map<const void*, std::shared_ptr<Gate>> gates;
    /** Odd, so that no key equals a handle. */
    uintptr_t lastKey = 1;
  };

  /** Never destroyed: the platform's threads run on while the process exits. */
  static Table& table() {
    static auto* const instance = new Table;
    return *instance;
  }

  static const void* freshKey() {
    const std::lock_guard lock(table().mutex);
    return reinterpret_cast<const void*>(table().lastKey += 2);
  }

  static std::shared_ptr<Gate> find(const void* key) {
    const std::lock_guard lock(table().mutex);
    const auto found = table().gates.find(key);
    return found == table().gates.end() ? nullptr : found->second;
  }

  const void* key_;
  std::shared_ptr<Gate> gate_;
};

}  // namespace twinlens
