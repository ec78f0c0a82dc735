#pragma once

#include <napi/native_api.h>

#include <memory>
#include <string>

namespace twinlens::bindings {

/** A `Listener` of Index.d.ts that any thread may call. Calls arrive on the ArkTS thread, in order. Copies share it. */
class Listener {
 public:
  Listener(napi_env env, napi_value function);

  void operator()(const char* event, const std::string& detail, int code) const;

 private:
  struct Channel;
  std::shared_ptr<Channel> channel_;
};

}  // namespace twinlens::bindings
