#include "capture/camera_photo.h"

#include <multimedia/media_library/media_access_helper_capi.h>
#include <multimedia/media_library/media_asset_change_request_capi.h>

#include <stdexcept>
#include <unordered_map>
#include <utility>

namespace twinlens {
namespace {

using ChangeRequest = Handle<OH_MediaAssetChangeRequest, OH_MediaAssetChangeRequest_Release>;

/**
 * An answer names only its request, and may come before the request's id is known: inside the call, or on another
 * thread at the same moment. The mutex is held across the call, so the first finds `asking` and the second waits.
 */
struct Requests {
  std::recursive_mutex mutex;
  CameraPhoto* asking = nullptr;
  std::unordered_map<std::string, CameraPhoto*> waiting;
};

/** Apart from the requests, so that the UI thread never waits for a call to the media library. */
struct Deposits {
  std::mutex mutex;
  std::unordered_map<std::string, Asset> assets;
};

/** Never destroyed: the platform's threads run on while the process exits. */
template <typename T>
T& shared() {
  static auto* const instance = new T;
  return *instance;
}

}  // namespace

void saveAsset(OH_MediaAsset* asset, uint8_t* jpeg, size_t size) {
  constexpr const char* kSaving = "Saving the photo";
  const ChangeRequest change(created(OH_MediaAssetChangeRequest_Create(asset), kSaving));
  if (jpeg != nullptr) {
    succeed(OH_MediaAssetChangeRequest_AddResourceWithBuffer(change.get(), MEDIA_LIBRARY_IMAGE_RESOURCE, jpeg,
                                                             static_cast<uint32_t>(size)),
            kSaving);
  }
  succeed(OH_MediaAssetChangeRequest_SaveCameraPhoto(change.get(), MEDIA_LIBRARY_IMAGE_JPEG), kSaving);
  succeed(OH_MediaAccessHelper_ApplyChanges(change.get()), kSaving);
}

std::string CameraPhoto::deposit(Asset asset) {
  const char* borrowed = nullptr;
  succeed(OH_MediaAsset_GetUri(asset.get(), &borrowed), "Naming the photo");
  std::string uri = borrowed;
  const std::lock_guard lock(shared<Deposits>().mutex);
  shared<Deposits>().assets[uri] = std::move(asset);
  return uri;
}

CameraPhoto::CameraPhoto(const std::string& uri, OnImage onImage) : onImage_(std::move(onImage)) {
  const std::lock_guard lock(shared<Deposits>().mutex);
  auto deposit = shared<Deposits>().assets.extract(uri);
  if (deposit.empty()) {
    throw std::invalid_argument("No capture is waiting under that URI");
  }
  asset_ = std::move(deposit.mapped());
}

void CameraPhoto::request(bool final) {
  constexpr const char* kRequesting = "Requesting the photo";
  const std::lock_guard call(calls_);
  cancel();
  created(asset_.get(), kRequesting);
  if (!manager_) {
    manager_.reset(created(OH_MediaAssetManager_Create(), kRequesting));
  }
  auto& requests = shared<Requests>();
  const std::lock_guard lock(requests.mutex);
  requests.asking = this;
  MediaLibrary_RequestId id{};
  const MediaLibrary_RequestOptions options{final ? MEDIA_LIBRARY_HIGH_QUALITY_MODE : MEDIA_LIBRARY_FAST_MODE};
  const int code = OH_MediaAssetManager_RequestImage(manager_.get(), asset_.get(), options, &id, answer);
  const bool answered = std::exchange(requests.asking, nullptr) == nullptr;
  succeed(code, kRequesting);
  if (!answered) {
    awaited_ = id;
    requests.waiting[id.requestId] = this;
  }
}

void CameraPhoto::answer(MediaLibrary_ErrorCode code, MediaLibrary_RequestId id, MediaLibrary_MediaQuality quality,
                         MediaLibrary_MediaContentType, OH_ImageSourceNative* source) {
  ImageSource image(source);
  auto& requests = shared<Requests>();
  const std::lock_guard lock(requests.mutex);
  const auto waiter = requests.waiting.extract(id.requestId);
  CameraPhoto* photo = waiter.empty() ? std::exchange(requests.asking, nullptr) : waiter.mapped();
  if (photo != nullptr) {
    photo->awaited_.reset();
    photo->image_ = std::move(image);
    photo->onImage_(code, quality == MEDIA_LIBRARY_QUALITY_FULL);
  }
}

ImageSource CameraPhoto::takeImage() {
  const std::lock_guard lock(shared<Requests>().mutex);
  if (!image_) {
    throw std::logic_error("The photo has no image yet");
  }
  return std::move(image_);
}

void CameraPhoto::replace(uint8_t* jpeg, size_t size) {
  const std::lock_guard call(calls_);
  saveAsset(created(asset_.get(), "Replacing the photo"), created(jpeg, "Replacing the photo"), size);
}

void CameraPhoto::close() {
  const std::lock_guard call(calls_);
  // A closed photo is destroyed on the UI thread, which must not wait behind another photo's request.
  if (!asset_) {
    return;
  }
  cancel();
  manager_.reset();
  asset_.reset();
}

void CameraPhoto::cancel() {
  std::unique_lock lock(shared<Requests>().mutex);
  image_.reset();
  if (const auto id = std::exchange(awaited_, std::nullopt)) {
    shared<Requests>().waiting.erase(id->requestId);
    lock.unlock();
    OH_MediaAssetManager_CancelRequest(manager_.get(), *id);
  }
}

}  // namespace twinlens
