#pragma once

#include <napi/native_api.h>

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "bindings/call.h"

namespace twinlens::bindings {

/**
 * An ArkTS class whose objects each share one T with any work in flight. T::kClassName names it.
 * The wrap stays until the object is collected, because napi_remove_wrap runs the finaliser on OpenHarmony
 * and does not on Node.
 */
template <typename T>
class NativeClass {
 public:
  static void define(napi_env env, napi_value exports, napi_callback constructor,
                     const std::vector<napi_property_descriptor>& methods) {
    napi_value type = nullptr;
    check(napi_define_class(env, T::kClassName, std::char_traits<char>::length(T::kClassName), constructor, nullptr,
                            methods.size(), methods.data(), &type));
    check(napi_set_named_property(env, exports, T::kClassName, type));
  }

  /** For the constructor, which returns the result. */
  static napi_value attach(const Call& call, std::shared_ptr<T> native) {
    auto slot = std::make_unique<Slot>(Slot{&kTypeKey, std::move(native)});
    const napi_finalize finalise = [](napi_env, void* data, void*) { delete static_cast<Slot*>(data); };
    // Asking for a reference here would make it a strong one on OpenHarmony, and the object immortal.
    check(napi_wrap(call.env, call.self, slot.get(), finalise, nullptr, nullptr));
    [[maybe_unused]] const Slot* ownedByEngine = slot.release();
    return call.self;
  }

  static std::shared_ptr<T> of(napi_env env, napi_value object) {
    std::shared_ptr<T> native = slotOf(env, object).native;
    if (!native) {
      throw std::logic_error(std::string("The ") + T::kClassName + " has been released");
    }
    return native;
  }

  /** Takes the object's share away. Empty if that has happened before. */
  static std::shared_ptr<T> detach(const Call& call) { return std::move(slotOf(call.env, call.self).native); }

 private:
  struct Slot {
    const void* type;
    std::shared_ptr<T> native;
  };

  /** Its address tells this class's slots from another's. */
  static inline char kTypeKey = 0;

  static Slot& slotOf(napi_env env, napi_value object) {
    void* slot = nullptr;
    // OpenHarmony reports success, with a null result, for an object that wraps nothing.
    if (napi_unwrap(env, object, &slot) != napi_ok || slot == nullptr || *static_cast<void**>(slot) != &kTypeKey) {
      throw std::invalid_argument(std::string("Expected a ") + T::kClassName);
    }
    return *static_cast<Slot*>(slot);
  }
};

}  // namespace twinlens::bindings
