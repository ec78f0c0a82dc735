#include "bindings/promise.h"

#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "bindings/values.h"

namespace twinlens::bindings {
namespace {

struct Pending {
  napi_env env;
  Work work;
  napi_ref borrowed = nullptr;
  napi_async_work handle = nullptr;
  napi_deferred deferred = nullptr;
  std::optional<std::string> failure;
  int failureCode = 0;

  Pending(napi_env workEnv, Work toDo) : env(workEnv), work(std::move(toDo)) {}
  Pending(const Pending&) = delete;
  Pending& operator=(const Pending&) = delete;

  ~Pending() {
    if (borrowed != nullptr) {
      napi_delete_reference(env, borrowed);
    }
    if (handle != nullptr) {
      napi_delete_async_work(env, handle);
    }
  }

  void fail(const std::exception& error) {
    failure = error.what();
    failureCode = codeOf(error);
  }
};

void execute(napi_env, void* data) {
  auto& pending = *static_cast<Pending*>(data);
  try {
    pending.work.run();
  } catch (const std::exception& error) {
    pending.fail(error);
  }
}

void complete(napi_env env, napi_status status, void* data) {
  const std::unique_ptr<Pending> pending(static_cast<Pending*>(data));
  napi_value result = nullptr;
  try {
    check(status);
    if (!pending->failure) {
      result = pending->work.result ? pending->work.result(env) : undefined(env);
    }
  } catch (const std::exception& error) {
    pending->fail(error);
  }
  // OpenHarmony may run the promise's continuations inside the call that settles it.
  pending->work = {};
  if (pending->failure) {
    napi_reject_deferred(env, pending->deferred, errorOf(env, pending->failure->c_str(), pending->failureCode));
  } else {
    napi_resolve_deferred(env, pending->deferred, result);
  }
}

}  // namespace

napi_value promiseOf(napi_env env, const char* name, Work work) {
  auto pending = std::make_unique<Pending>(env, std::move(work));
  if (pending->work.borrowed != nullptr) {
    check(napi_create_reference(env, pending->work.borrowed, 1, &pending->borrowed));
  }
  napi_value label = nullptr;
  napi_value promise = nullptr;
  check(napi_create_string_utf8(env, name, NAPI_AUTO_LENGTH, &label));
  check(napi_create_async_work(env, nullptr, label, execute, complete, pending.get(), &pending->handle));
  check(napi_create_promise(env, &pending->deferred, &promise));
  check(napi_queue_async_work(env, pending->handle));
  [[maybe_unused]] const Pending* ownedByComplete = pending.release();
  return promise;
}

napi_value rejectedPromise(napi_env env, const char* message) noexcept {
  napi_deferred deferred = nullptr;
  napi_value promise = nullptr;
  if (napi_create_promise(env, &deferred, &promise) == napi_ok) {
    napi_reject_deferred(env, deferred, errorOf(env, message, 0));
  }
  return promise;
}

}  // namespace twinlens::bindings
