// A media library whose RequestImage stays in the call until it is let go.
#include <cstdio>
#include <optional>

#include "capture/camera_photo.h"
#include "rig.h"

namespace {

std::promise<void> requestEntered;
std::promise<void> requestMayEnd;
char anyHandle = 0;

std::string depositOne() {
  return twinlens::CameraPhoto::deposit(twinlens::Asset(reinterpret_cast<OH_MediaAsset*>(&anyHandle)));
}

}  // namespace

extern "C" {

MediaLibrary_ErrorCode OH_MediaAssetManager_RequestImage(OH_MediaAssetManager*, OH_MediaAsset*,
                                                         MediaLibrary_RequestOptions, MediaLibrary_RequestId*,
                                                         OH_MediaLibrary_OnImageDataPrepared) {
  requestEntered.set_value();
  requestMayEnd.get_future().wait();
  return MEDIA_LIBRARY_OK;
}

MediaLibrary_ErrorCode OH_MediaAsset_GetUri(OH_MediaAsset*, const char** uri) {
  *uri = "file://media/Photo/1";
  return MEDIA_LIBRARY_OK;
}

OH_MediaAssetManager* OH_MediaAssetManager_Create() { return reinterpret_cast<OH_MediaAssetManager*>(&anyHandle); }
bool OH_MediaAssetManager_CancelRequest(OH_MediaAssetManager*, MediaLibrary_RequestId) { return true; }
MediaLibrary_ErrorCode OH_MediaAssetManager_Release(OH_MediaAssetManager*) { return MEDIA_LIBRARY_OK; }
MediaLibrary_ErrorCode OH_MediaAsset_Release(OH_MediaAsset*) { return MEDIA_LIBRARY_OK; }
Image_ErrorCode OH_ImageSourceNative_Release(OH_ImageSourceNative*) { return IMAGE_SUCCESS; }
}

void rig::dropBesideRequest() {
  const auto ignore = [](int, bool) {};
  std::optional<twinlens::CameraPhoto> done(std::in_place, depositOne(), ignore);
  done->close();
  twinlens::CameraPhoto asking(depositOne(), ignore);
  const auto request = std::async(std::launch::async, [&asking] { asking.request(true); });
  requestEntered.get_future().wait();
  const auto dropping = std::async(std::launch::async, [&done] { done.reset(); });
  const bool waited = dropping.wait_for(std::chrono::seconds(20)) == std::future_status::timeout;
  std::printf("dropping\t%s\n", waited ? "waited for the library" : "ended");
  requestMayEnd.set_value();
}
