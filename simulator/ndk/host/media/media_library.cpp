#include <multimedia/media_library/media_access_helper_capi.h>
#include <multimedia/media_library/media_asset_capi.h>
#include <multimedia/media_library/media_asset_change_request_capi.h>
#include <multimedia/media_library/media_asset_manager_capi.h>

#include <cstdio>
#include <map>
#include <mutex>

#include "core/events.h"
#include "core/faults.h"
#include "core/ledger.h"
#include "image/image.h"
#include "media/media.h"

namespace host::media {
namespace {

struct Asset {
  static constexpr const char* kKind = "OH_MediaAsset";
  std::string uri;
};

struct Change {
  static constexpr const char* kKind = "OH_MediaAssetChangeRequest";
  std::string uri;
  Bytes resource;
  bool saves = false;
};

struct Manager {
  static constexpr const char* kKind = "OH_MediaAssetManager";
};

/** Held until it is answered or cancelled. */
struct Request {
  static constexpr const char* kKind = "image request";
};

/** Decides between an answer and a cancellation that cross. */
struct Open {
  std::mutex mutex;
  std::map<std::string, void*> requests;

  bool end(const std::string& id) {
    const std::lock_guard lock(mutex);
    const auto request = requests.extract(id);
    if (request) {
      stopListening(request.mapped());
      letGo<Request>(request.mapped());
    }
    return !request.empty();
  }
};

/** Null if the file cannot be read. */
OH_ImageSourceNative* sourceAt(const std::string& path) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file || std::fseek(file.get(), 0, SEEK_END) != 0) {
    return nullptr;
  }
  Bytes jpeg(std::ftell(file.get()));
  std::rewind(file.get());
  jpeg.resize(std::fread(jpeg.data(), 1, jpeg.size(), file.get()));
  return holdSource(std::move(jpeg));
}

MediaLibrary_ErrorCode okIf(bool held) { return held ? MEDIA_LIBRARY_OK : MEDIA_LIBRARY_PARAMETER_ERROR; }

}  // namespace

extern "C" {

MediaLibrary_ErrorCode OH_MediaAsset_GetUri(OH_MediaAsset* handle, const char** uri) {
  if (refusal() != 0) {
    return MEDIA_LIBRARY_INTERNAL_SYSTEM_ERROR;
  }
  const auto asset = held<Asset>(handle);
  *uri = asset ? asset->uri.c_str() : nullptr;
  return okIf(asset != nullptr);
}

MediaLibrary_ErrorCode OH_MediaAsset_Release(OH_MediaAsset* handle) { return okIf(letGo<Asset>(handle) != nullptr); }

OH_MediaAssetChangeRequest* OH_MediaAssetChangeRequest_Create(OH_MediaAsset* handle) {
  if (refusal() != 0) {
    return nullptr;
  }
  const auto asset = held<Asset>(handle);
  return asset ? hold<OH_MediaAssetChangeRequest>(std::make_shared<Change>(Change{asset->uri, {}})) : nullptr;
}

MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_AddResourceWithBuffer(OH_MediaAssetChangeRequest* handle,
                                                                        MediaLibrary_ResourceType, uint8_t* bytes,
                                                                        uint32_t length) {
  if (refusal() != 0) {
    return MEDIA_LIBRARY_INTERNAL_SYSTEM_ERROR;
  }
  const auto change = held<Change>(handle);
  if (!change || bytes == nullptr || length == 0) {
    return MEDIA_LIBRARY_PARAMETER_ERROR;
  }
  if (!change->resource.empty()) {
    return MEDIA_LIBRARY_OPERATION_NOT_SUPPORTED;
  }
  change->resource.assign(bytes, bytes + length);
  return MEDIA_LIBRARY_OK;
}

MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_SaveCameraPhoto(OH_MediaAssetChangeRequest* handle,
                                                                  MediaLibrary_ImageFileType) {
  if (refusal() != 0) {
    return MEDIA_LIBRARY_INTERNAL_SYSTEM_ERROR;
  }
  const auto change = held<Change>(handle);
  if (change) {
    change->saves = true;
  }
  return okIf(change != nullptr);
}

MediaLibrary_ErrorCode OH_MediaAssetChangeRequest_Release(OH_MediaAssetChangeRequest* handle) {
  return okIf(letGo<Change>(handle) != nullptr);
}

MediaLibrary_ErrorCode OH_MediaAccessHelper_ApplyChanges(OH_MediaAssetChangeRequest* handle) {
  const auto change = held<Change>(handle);
  if (!change || (!change->saves && change->resource.empty())) {
    return MEDIA_LIBRARY_PARAMETER_ERROR;
  }
  const double saves = std::exchange(change->saves, false) ? 1 : 0;
  const int code = ask("media.applyChanges", {change->uri, saves, std::exchange(change->resource, {})}).code;
  return code == 0 ? MEDIA_LIBRARY_OK : MEDIA_LIBRARY_OPERATION_NOT_SUPPORTED;
}

OH_MediaAssetManager* OH_MediaAssetManager_Create() {
  if (refusal() != 0) {
    return nullptr;
  }
  return hold<OH_MediaAssetManager>(std::make_shared<Manager>());
}

MediaLibrary_ErrorCode OH_MediaAssetManager_Release(OH_MediaAssetManager* handle) {
  return okIf(letGo<Manager>(handle) != nullptr);
}

MediaLibrary_ErrorCode OH_MediaAssetManager_RequestImage(OH_MediaAssetManager* handle, OH_MediaAsset* requested,
                                                         MediaLibrary_RequestOptions options,
                                                         MediaLibrary_RequestId* out,
                                                         OH_MediaLibrary_OnImageDataPrepared callback) {
  const auto asset = held<Asset>(requested);
  if (!held<Manager>(handle) || !asset) {
    return MEDIA_LIBRARY_PARAMETER_ERROR;
  }
  void* request = hold<void>(std::make_shared<Request>());
  MediaLibrary_RequestId id{};
  std::snprintf(id.requestId, sizeof id.requestId, "%p", request);
  {
    const std::lock_guard lock(forever<Open>().mutex);
    forever<Open>().requests[id.requestId] = request;
  }
  const auto answer = [id, callback](const Event& image) {
    if (forever<Open>().end(id.requestId)) {
      OH_ImageSourceNative* source = sourceAt(image.text);
      callback(source == nullptr ? MEDIA_LIBRARY_INTERNAL_SYSTEM_ERROR : MEDIA_LIBRARY_OK, id,
               image.name == "final" ? MEDIA_LIBRARY_QUALITY_FULL : MEDIA_LIBRARY_QUALITY_FAST,
               MEDIA_LIBRARY_COMPRESSED, source);
    }
  };
  listen(request, answer);
  const Reply reply = ask("media.requestImage", {idOf(request), asset->uri, static_cast<double>(options.deliveryMode)});
  if (reply.code != 0) {
    forever<Open>().end(id.requestId);
    return MEDIA_LIBRARY_OPERATION_NOT_SUPPORTED;
  }
  // An image that is ready is answered inside this call, before the app has the request's id.
  if (!reply.values.empty()) {
    answer({reply.text(0), reply.text(1)});
  }
  *out = id;
  return MEDIA_LIBRARY_OK;
}

bool OH_MediaAssetManager_CancelRequest(OH_MediaAssetManager* handle, MediaLibrary_RequestId id) {
  return held<Manager>(handle) && forever<Open>().end(id.requestId);
}
}
}  // namespace host::media

OH_MediaAsset* host::holdAsset(const std::string& uri) {
  return hold<OH_MediaAsset>(std::make_shared<media::Asset>(media::Asset{uri}));
}
