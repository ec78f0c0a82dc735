add_library(capture STATIC
  camera_photo.cpp
  camera_session.cpp
  photo_codec.cpp
)
target_link_libraries(capture PUBLIC
  look
  libimage_packer.so
  libimage_source.so
  libmedia_asset_manager.so
  libohcamera.so
  libpixelmap.so
)
