// The host libraries as a Node addon. Bridge.ts describes what it exports.
#include <napi/native_api.h>

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

#include "core/events.h"
#include "core/faults.h"
#include "core/ledger.h"
#include "graphics/graphics.h"

namespace host::bridge {
namespace {

constexpr int kNoReply = -1;

struct Message {
  std::string name;
  /** 0 where no reply is wanted. */
  double ticket;
  Values values;
};

struct Link {
  std::mutex mutex;
  std::condition_variable replied;
  std::map<double, Reply> replies;
  double lastTicket = 0;
  /** Null before `connect` and after `disconnect`. */
  napi_threadsafe_function toNode = nullptr;
  napi_env env = nullptr;
  napi_ref receiver = nullptr;
  std::thread::id nodeThread;
};

napi_value toJs(napi_env env, const Value& value) {
  napi_value result = nullptr;
  if (const auto* number = std::get_if<double>(&value)) {
    napi_create_double(env, *number, &result);
  } else if (const auto* text = std::get_if<std::string>(&value)) {
    napi_create_string_utf8(env, text->data(), text->size(), &result);
  } else if (const auto* bytes = std::get_if<Bytes>(&value)) {
    napi_create_buffer_copy(env, bytes->size(), bytes->data(), nullptr, &result);
  }
  return result;
}

template <typename List>
napi_value listToJs(napi_env env, const List& values) {
  napi_value list = nullptr;
  napi_create_array(env, &list);
  for (uint32_t index = 0; index < values.size(); index++) {
    napi_set_element(env, list, index, toJs(env, values[index]));
  }
  return list;
}

Value fromJs(napi_env env, napi_value value) {
  double number = 0;
  size_t length = 0;
  void* data = nullptr;
  if (napi_get_value_double(env, value, &number) == napi_ok) {
    return number;
  }
  if (napi_get_value_string_utf8(env, value, nullptr, 0, &length) == napi_ok) {
    std::string text(length, '\0');
    napi_get_value_string_utf8(env, value, text.data(), length + 1, nullptr);
    return text;
  }
  napi_get_typedarray_info(env, value, nullptr, &length, &data, nullptr, nullptr);
  return Bytes(static_cast<uint8_t*>(data), static_cast<uint8_t*>(data) + length);
}

void receive(napi_env env, napi_value receiver, const Message& message) {
  const napi_value arguments[] = {toJs(env, message.name), toJs(env, message.ticket), listToJs(env, message.values)};
  napi_value global = nullptr;
  napi_get_global(env, &global);
  napi_call_function(env, global, receiver, 3, arguments, nullptr);
}

/** With the link's mutex held. */
void post(Message message) {
  auto queued = std::make_unique<Message>(std::move(message));
  if (napi_call_threadsafe_function(forever<Link>().toNode, queued.get(), napi_tsfn_nonblocking) == napi_ok) {
    [[maybe_unused]] const Message* ownedByQueue = queued.release();
  }
}

void cut() {
  const std::lock_guard lock(forever<Link>().mutex);
  forever<Link>().toNode = nullptr;
  forever<Link>().replied.notify_all();
  Worker::haltAll();
}

napi_value connect(napi_env env, napi_callback_info info) {
  auto& link = forever<Link>();
  size_t count = 1;
  napi_value receiver = nullptr;
  napi_get_cb_info(env, info, &count, &receiver, nullptr, nullptr);
  const auto onMessage = [](napi_env onEnv, napi_value function, void*, void* data) {
    const std::unique_ptr<Message> message(static_cast<Message*>(data));
    if (onEnv != nullptr && forever<Link>().toNode != nullptr) {
      receive(onEnv, function, *message);
    }
  };
  const auto onEnd = [](napi_env, void*, void*) { cut(); };
  napi_create_threadsafe_function(env, receiver, nullptr, toJs(env, "host"), 0, 1, nullptr, onEnd, nullptr, onMessage,
                                  &link.toNode);
  napi_unref_threadsafe_function(env, link.toNode);
  // Weak, since the thread-safe function holds it.
  napi_create_reference(env, receiver, 0, &link.receiver);
  link.env = env;
  link.nodeThread = std::this_thread::get_id();
  return nullptr;
}

/** A function whose arguments are numbers, strings and bytes. */
template <napi_value (*body)(napi_env, Reply&)>
napi_value exported(napi_env env, napi_callback_info info) {
  napi_value given[8];
  size_t count = 8;
  napi_get_cb_info(env, info, &count, given, nullptr, nullptr);
  Reply arguments;
  for (size_t index = 0; index < count; index++) {
    arguments.values.push_back(fromJs(env, given[index]));
  }
  return body(env, arguments);
}

int whole(const Reply& in, size_t index) { return static_cast<int>(in.number(index)); }

napi_value disconnect(napi_env, Reply&) {
  napi_threadsafe_function toNode = forever<Link>().toNode;
  cut();
  napi_release_threadsafe_function(toNode, napi_tsfn_release);
  return nullptr;
}

napi_value reply(napi_env, Reply& in) {
  const std::lock_guard lock(forever<Link>().mutex);
  forever<Link>().replies[in.number(0)] = {whole(in, 1), Values(in.values.begin() + 2, in.values.end())};
  forever<Link>().replied.notify_all();
  return nullptr;
}

napi_value deliverEvent(napi_env, Reply& in) {
  deliver(in.number(0), {in.text(1), in.text(2), whole(in, 3)});
  return nullptr;
}

napi_value listHoldings(napi_env env, Reply&) {
  std::vector<std::string> kinds = holdings();
  kinds.insert(kinds.end(), openFences(), "fence");
  return listToJs(env, kinds);
}

napi_value listViolations(napi_env env, Reply&) { return listToJs(env, takeViolations()); }

napi_value setRate(napi_env, Reply& in) {
  setRefreshRate(whole(in, 0));
  return nullptr;
}

napi_value hasRoom(napi_env env, Reply& in) { return toJs(env, takesFrame(in.text(0)) ? 1.0 : 0.0); }

napi_value queue(napi_env, Reply& in) {
  queueFrame(in.text(0),
             {whole(in, 1), whole(in, 2), std::get<Bytes>(std::move(in.values[3])), whole(in, 4), whole(in, 5) != 0});
  return nullptr;
}

napi_value shown(napi_env env, Reply& in) {
  Picture picture = shownOn(in.text(0));
  return listToJs(
      env, Values{static_cast<double>(picture.width), static_cast<double>(picture.height), std::move(picture.rgba)});
}

napi_value abandonSurface(napi_env, Reply& in) {
  abandon(in.text(0));
  return nullptr;
}

napi_value refuseLater(napi_env, Reply& in) {
  refuseNext(in.text(0), whole(in, 1));
  return nullptr;
}

napi_value resetGpu(napi_env, Reply&) {
  loseContexts();
  return nullptr;
}

}  // namespace
}  // namespace host::bridge

void host::tell(const char* name, Values values) {
  const std::lock_guard lock(forever<bridge::Link>().mutex);
  if (forever<bridge::Link>().toNode != nullptr) {
    bridge::post({name, 0, std::move(values)});
  }
}

host::Reply host::ask(const char* name, Values values) {
  auto& link = forever<bridge::Link>();
  std::unique_lock lock(link.mutex);
  const double ticket = ++link.lastTicket;
  const auto isOver = [&] { return link.toNode == nullptr || link.replies.count(ticket) > 0; };
  if (link.toNode != nullptr && std::this_thread::get_id() != link.nodeThread) {
    bridge::post({name, ticket, std::move(values)});
    link.replied.wait(lock, isOver);
  } else if (link.toNode != nullptr) {
    lock.unlock();
    napi_value receiver = nullptr;
    napi_get_reference_value(link.env, link.receiver, &receiver);
    bridge::receive(link.env, receiver, {name, ticket, std::move(values)});
    lock.lock();
    if (!isOver()) {
      lock.unlock();
      violation(std::string(name) + " blocks, and was called on the UI thread");
      return {bridge::kNoReply, {}};
    }
  }
  auto reply = link.replies.extract(ticket);
  return reply ? std::move(reply.mapped()) : Reply{bridge::kNoReply, {}};
}

NAPI_MODULE_INIT() {
  using namespace host::bridge;
  const std::pair<const char*, napi_callback> functions[] = {
      {"connect", host::bridge::connect},
      {"disconnect", exported<disconnect>},
      {"reply", exported<reply>},
      {"deliver", exported<deliverEvent>},
      {"holdings", exported<listHoldings>},
      {"takeViolations", exported<listViolations>},
      {"setRefreshRate", exported<setRate>},
      {"takesFrame", exported<hasRoom>},
      {"queueFrame", exported<queue>},
      {"shownOn", exported<shown>},
      {"abandon", exported<abandonSurface>},
      {"refuseNext", exported<refuseLater>},
      {"loseContexts", exported<resetGpu>},
  };
  for (const auto& [name, callback] : functions) {
    napi_value function = nullptr;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    napi_set_named_property(env, exports, name, function);
  }
  return exports;
}
