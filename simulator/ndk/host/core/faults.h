#pragma once

#include <string>

// Lets a test fail an NDK function by the name `ndk.<function>`, as it does a call of an ArkTS kit.
namespace host {

/** The code that this call is to fail with, or 0. It waits for the services. */
int refusal(const char* function = __builtin_FUNCTION());

/**
 * For calls that come with every frame, on a thread that the UI thread may be waiting for. It only reports the call,
 * so a fault falls on a later call than the one that it was planned for.
 */
int lateRefusal(const char* function = __builtin_FUNCTION());
void refuseNext(const std::string& function, int code);

}  // namespace host
