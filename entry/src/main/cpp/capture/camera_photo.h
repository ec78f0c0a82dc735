#pragma once

#include <multimedia/media_library/media_asset_capi.h>
#include <multimedia/media_library/media_asset_manager_capi.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "capture/photo_codec.h"
#include "ndk/handle.h"

namespace twinlens {

using Asset = Handle<OH_MediaAsset, OH_MediaAsset_Release>;

/** Makes a capture appear in the gallery: as it is, or with `jpeg` for its bytes, which ends any second stage. */
void saveAsset(OH_MediaAsset* asset, uint8_t* jpeg = nullptr, size_t size = 0);

/** One capture's asset and the requests for its images. Calls may block, and come one at a time. */
class CameraPhoto {
 public:
  /** With the platform's code, and whether the image is the final one. It runs on any thread. */
  using OnImage = std::function<void(int code, bool final)>;

  /** Keeps an asset until a CameraPhoto claims it by the URI that this returns. */
  static std::string deposit(Asset asset);

  CameraPhoto(const std::string& uri, OnImage onImage);
  ~CameraPhoto() { close(); }

  /** Asks for the image that there is now, or for the final one. An earlier request is given up. */
  void request(bool final);
  /** The image that was reported last. */
  ImageSource takeImage();
  void replace(uint8_t* jpeg, size_t size);
  void close();

 private:
  static void answer(MediaLibrary_ErrorCode code, MediaLibrary_RequestId id, MediaLibrary_MediaQuality quality,
                     MediaLibrary_MediaContentType type, OH_ImageSourceNative* source);
  void cancel();

  OnImage onImage_;
  std::mutex calls_;
  Asset asset_;
  Handle<OH_MediaAssetManager, OH_MediaAssetManager_Release> manager_;
  /** These two are guarded by the mutex that all photos share. */
  std::optional<MediaLibrary_RequestId> awaited_;
  ImageSource image_;
};

}  // namespace twinlens
