#pragma once

#include <cstdint>
#include <functional>
#include <string>

// What the simulator's services send to a handle. Each handle hears on a thread of its own.
namespace host {

struct Event {
  std::string name;
  std::string text;
  int code = 0;
};

/** A handle as the services know it. */
inline double idOf(const void* handle) { return static_cast<double>(reinterpret_cast<uintptr_t>(handle)); }

void listen(const void* handle, std::function<void(const Event&)> hear);
/** Does not wait for an event that is being heard. */
void stopListening(const void* handle);
void deliver(double id, const Event& event);

}  // namespace host
