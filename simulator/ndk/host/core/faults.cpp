#include "core/faults.h"

#include <map>
#include <mutex>

#include "core/ledger.h"
#include "core/system.h"

namespace host {
namespace {

struct Refusals {
  std::mutex mutex;
  std::map<std::string, int> byFunction;
};

}  // namespace

int refusal(const char* function) { return ask("ndk.call", {function}).code; }

int lateRefusal(const char* function) {
  tell("ndk.called", {function});
  const std::lock_guard lock(forever<Refusals>().mutex);
  const auto planned = forever<Refusals>().byFunction.extract(function);
  return planned ? planned.mapped() : 0;
}

void refuseNext(const std::string& function, int code) {
  const std::lock_guard lock(forever<Refusals>().mutex);
  forever<Refusals>().byFunction[function] = code;
}

}  // namespace host
