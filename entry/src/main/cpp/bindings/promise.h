#pragma once

#include <napi/native_api.h>

#include <functional>

namespace twinlens::bindings {

/** Work for the engine's thread pool. An exception from `run` or `result` rejects the promise. */
struct Work {
  /** On a pool thread, where no ArkTS value may be touched. */
  std::function<void()> run;
  /** Back on the caller's thread, if `run` succeeded. Without it the promise gives `undefined`. */
  std::function<napi_value(napi_env)> result = nullptr;
  /** Kept from the garbage collector until the promise settles: the buffer that `run` reads, say. */
  napi_value borrowed = nullptr;
};

/** Whatever the functions captured is let go before the promise settles. */
napi_value promiseOf(napi_env env, const char* name, Work work);

napi_value rejectedPromise(napi_env env, const char* message) noexcept;

}  // namespace twinlens::bindings
