#pragma once

#include <native_window/external_window.h>

#include <cstdint>
#include <functional>
#include <string>

#include "core/system.h"
#include "core/worker.h"

// What the graphics libraries share, and what the rest of the device does to them.
namespace host {

constexpr int kInvalidArgument = 40001000;
constexpr int kNoBuffer = 40601000;

void setRefreshRate(int hertz);
/** The first vertical sync after `time`. */
Time syncAfter(Time time);

/** Packed RGBA, with the transform that the surface carries beside it: a clockwise turn, then a mirror. */
struct Picture {
  int width = 0;
  int height = 0;
  Bytes rgba;
  int rotation = 0;
  bool mirrored = false;
};

/** Whether a NativeImage's queue has room for a frame of the camera. */
bool takesFrame(const std::string& surfaceId);
void queueFrame(const std::string& surfaceId, Picture frame);

/** The buffer that was flushed last to an XComponent's surface. Empty once the app has closed its window. */
Picture shownOn(const std::string& surfaceId);
/** The XComponent has gone. */
void abandon(const std::string& surfaceId);
/** The fences that the app was given and has not closed. */
int openFences();

/** A GPU reset: every context that exists now fails at its next swap. */
void loseContexts();

/** For EGL, which is a window's producer. */
bool sizeOfWindow(const OHNativeWindow* window, int& width, int& height);
bool showFromGpu(const OHNativeWindow* window, int width, int height,
                 const std::function<void(uint8_t* pixels, int strideBytes)>& fill);

/** For NativeImage: the app's current context, and a texture's new content in it. */
void* currentContext();
bool loadExternalTexture(uint32_t texture, const Picture& picture);

}  // namespace host
