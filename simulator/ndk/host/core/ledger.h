#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

// The handles that the app holds, and its misuse of them. A handle is a number that is never given out twice, so a
// stale one is always caught. Each kind of object names itself in `kKind`.
namespace host {

void violation(const std::string& what);
std::vector<std::string> takeViolations();

/** One entry for each handle still held. */
std::vector<std::string> holdings();

void* addHandle(const char* kind, std::shared_ptr<void> object);
std::shared_ptr<void> findHandle(const char* kind, const void* handle, const char* call, bool remove);

template <typename Handle, typename Object>
Handle* hold(std::shared_ptr<Object> object) {
  return static_cast<Handle*>(addHandle(Object::kKind, std::move(object)));
}

/** Null, with a violation, unless the app holds such a handle. */
template <typename Object>
std::shared_ptr<Object> held(const void* handle, const char* call = __builtin_FUNCTION()) {
  return std::static_pointer_cast<Object>(findHandle(Object::kKind, handle, call, false));
}

template <typename Object>
std::shared_ptr<Object> letGo(const void* handle, const char* call = __builtin_FUNCTION()) {
  return std::static_pointer_cast<Object>(findHandle(Object::kKind, handle, call, true));
}

/** Never destroyed, since the app's threads may outlive `main`. */
template <typename T>
T& forever() {
  static auto* const instance = new T;
  return *instance;
}

}  // namespace host
