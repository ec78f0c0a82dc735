#include "bindings/listener.h"

#include <mutex>
#include <stdexcept>

#include "bindings/values.h"

namespace twinlens::bindings {
namespace {

struct Message {
  const char* event;
  std::string detail;
  int code;
};

/** The engine may end the function before its last holder lets go, when the engine itself is closing. */
struct Line {
  std::mutex mutex;
  napi_threadsafe_function function = nullptr;
};

void deliver(napi_env env, napi_value function, void*, void* data) {
  const std::unique_ptr<Message> message(static_cast<Message*>(data));
  napi_handle_scope scope = nullptr;
  if (env == nullptr || napi_open_handle_scope(env, &scope) != napi_ok) {
    return;
  }
  napi_value self = nullptr;
  napi_value arguments[3] = {};
  napi_get_undefined(env, &self);
  napi_create_string_utf8(env, message->event, NAPI_AUTO_LENGTH, &arguments[0]);
  napi_create_string_utf8(env, message->detail.c_str(), message->detail.size(), &arguments[1]);
  napi_create_int32(env, message->code, &arguments[2]);
  napi_value result = nullptr;
  napi_call_function(env, self, function, 3, arguments, &result);
  napi_close_handle_scope(env, scope);
}

void hangUp(napi_env, void* data, void*) {
  const std::unique_ptr<std::shared_ptr<Line>> line(static_cast<std::shared_ptr<Line>*>(data));
  const std::lock_guard lock((*line)->mutex);
  (*line)->function = nullptr;
}

}  // namespace

struct Listener::Channel {
  std::shared_ptr<Line> line = std::make_shared<Line>();

  ~Channel() {
    const std::lock_guard lock(line->mutex);
    if (line->function != nullptr) {
      napi_release_threadsafe_function(line->function, napi_tsfn_release);
    }
  }
};

Listener::Listener(napi_env env, napi_value function) : channel_(std::make_shared<Channel>()) {
  napi_valuetype type = napi_undefined;
  check(napi_typeof(env, function, &type));
  if (type != napi_function) {
    throw std::invalid_argument("listener must be a function");
  }
  auto share = std::make_unique<std::shared_ptr<Line>>(channel_->line);
  check(napi_create_threadsafe_function(env, function, nullptr, fromText(env, "listener"), 0, 1, share.get(), hangUp,
                                        nullptr, deliver, &channel_->line->function));
  [[maybe_unused]] const auto* ownedByHangUp = share.release();
  check(napi_unref_threadsafe_function(env, channel_->line->function));
}

void Listener::operator()(const char* event, const std::string& detail, int code) const {
  auto message = std::make_unique<Message>(Message{event, detail, code});
  Line& line = *channel_->line;
  const std::lock_guard lock(line.mutex);
  if (line.function != nullptr &&
      napi_call_threadsafe_function(line.function, message.get(), napi_tsfn_nonblocking) == napi_ok) {
    [[maybe_unused]] const Message* ownedByDeliver = message.release();
  }
}

}  // namespace twinlens::bindings
