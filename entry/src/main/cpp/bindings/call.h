#pragma once

#include <napi/native_api.h>

#include <array>
#include <exception>

#include "bindings/promise.h"
#include "bindings/values.h"

namespace twinlens::bindings {

/** One call from ArkTS. Arguments that were left out are `undefined`. */
struct Call {
  napi_env env;
  napi_value self = nullptr;
  std::array<napi_value, 4> arguments{};

  Call(napi_env callEnv, napi_callback_info info) : env(callEnv) {
    size_t count = arguments.size();
    check(napi_get_cb_info(env, info, &count, arguments.data(), &self, nullptr));
  }
};

/** Adapts `body` to Node-API. A C++ exception must never unwind into the engine, so it becomes an ArkTS one. */
template <napi_value (*body)(const Call&)>
napi_value throwing(napi_env env, napi_callback_info info) {
  try {
    return body(Call(env, info));
  } catch (const std::exception& error) {
    napi_throw(env, errorOf(env, error.what(), codeOf(error)));
    return nullptr;
  }
}

/** The same for a function that returns a promise: it rejects and never throws. */
template <napi_value (*body)(const Call&)>
napi_value rejecting(napi_env env, napi_callback_info info) {
  try {
    return body(Call(env, info));
  } catch (const std::exception& error) {
    return rejectedPromise(env, error.what());
  }
}

inline napi_property_descriptor method(const char* name, napi_callback callback) {
  return {name, nullptr, callback, nullptr, nullptr, nullptr, napi_default, nullptr};
}

}  // namespace twinlens::bindings
