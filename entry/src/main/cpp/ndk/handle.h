#pragma once

#include <memory>
#include <stdexcept>
#include <string>

namespace twinlens {

template <auto destroy>
struct Destroy {
  template <typename T>
  void operator()(T* handle) const {
    destroy(handle);
  }
};

/** The owner of an NDK handle. */
template <typename T, auto destroy>
using Handle = std::unique_ptr<T, Destroy<destroy>>;

/** A platform call's refusal. ArkTS gets the code too, as the error's `code`. */
struct PlatformError : std::runtime_error {
  int code;

  PlatformError(const char* doing, int refusal) : std::runtime_error(std::string(doing) + " failed"), code(refusal) {}
};

/** Every library that the app uses reports success as 0. */
inline void succeed(int code, const char* doing) {
  if (code != 0) {
    throw PlatformError(doing, code);
  }
}

/** For a call that reports failure with a null handle. */
template <typename T>
T* created(T* handle, const char* doing) {
  succeed(handle == nullptr ? -1 : 0, doing);
  return handle;
}

/** Owns what `create(arguments..., &handle)` makes. */
template <typename Owner, typename Create, typename... Arguments>
Owner make(const char* doing, Create create, Arguments... arguments) {
  typename Owner::pointer handle = nullptr;
  succeed(create(arguments..., &handle), doing);
  return Owner(created(handle, doing));
}

}  // namespace twinlens
