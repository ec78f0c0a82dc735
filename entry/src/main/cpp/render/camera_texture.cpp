#include "render/camera_texture.h"

#include <utility>

// After gl3.h, whose types it needs.
#include <GLES2/gl2ext.h>

namespace twinlens {
namespace {

/** NATIVE_ERROR_NO_BUFFER. */
constexpr int kNoFrame = 40601000;

// External textures start out linear and clamped, which is what the viewfinder wants.
OH_NativeImage* createImage() {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  return created(OH_NativeImage_Create(texture, GL_TEXTURE_EXTERNAL_OES), "Creating the camera's texture");
}

}  // namespace

CameraTexture::CameraTexture(std::function<void()> onFrame) : image_(createImage()), onFrame_(std::move(onFrame)) {
  const OH_OnFrameAvailableListener listener{onFrame_.key(), [](void* key) { Callback<>::call(key); }};
  succeed(OH_NativeImage_SetOnFrameAvailableListener(image_.get(), listener), "Listening for frames");
}

CameraTexture::~CameraTexture() { OH_NativeImage_UnsetOnFrameAvailableListener(image_.get()); }

uint64_t CameraTexture::surfaceId() const {
  uint64_t id = 0;
  succeed(OH_NativeImage_GetSurfaceId(image_.get(), &id), "Naming the camera's surface");
  return id;
}

bool CameraTexture::takeFrame() {
  const int code = OH_NativeImage_UpdateSurfaceImage(image_.get());
  succeed(code == kNoFrame ? 0 : code, "Taking a camera frame");
  return code != kNoFrame;
}

TextureMatrix CameraTexture::matrix() const {
  TextureMatrix matrix{};
  succeed(OH_NativeImage_GetTransformMatrixV2(image_.get(), matrix.data()), "Reading a frame's transform");
  return matrix;
}

}  // namespace twinlens
