# Each boot loads its own copy of the folder, so a library must never be found by its bare name.
function(find_beside_its_user target file)
  set_target_properties(${target} PROPERTIES NO_SONAME ON PREFIX "" SUFFIX "" OUTPUT_NAME ${file})
  # Not target_link_options, which doubles the dollar sign.
  set_target_properties(${target} PROPERTIES LINK_FLAGS "-Wl,-soname,'$ORIGIN/${file}'")
endfunction()

# One library stands for all of the NDK's. It is compiled as a single unit, which keeps a first run quick.
set(HOST_SOURCES
  core/events.cpp
  core/faults.cpp
  core/ledger.cpp
  core/worker.cpp
  graphics/buffer_queue.cpp
  graphics/display.cpp
  graphics/drawing.cpp
  graphics/egl.cpp
  graphics/native_image.cpp
  graphics/native_window.cpp
)
if(HOST_FOR_NODE)
  list(APPEND HOST_SOURCES
    bridge.cpp
    camera/camera_streams.cpp
    camera/capture_session.cpp
    image/image_kit.cpp
    image/jpeg.cpp
    image/pixel_access.cpp
    media/media_library.cpp
  )
  add_library(host SHARED ${HOST_SOURCES})
  target_link_libraries(host PRIVATE jpeg)
  find_beside_its_user(host libhost.so)
  add_library(library_name OBJECT library_name.cpp)
  set_target_properties(library_name PROPERTIES POSITION_INDEPENDENT_CODE ON)
else()
  add_library(host STATIC ${HOST_SOURCES})
endif()
set_target_properties(host PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(host PRIVATE .)
target_link_libraries(host PUBLIC GLESv2 PRIVATE cairo ${CMAKE_DL_LIBS})

# Node itself supplies the Node-API functions.
foreach(name
  ace_napi.z EGL GLESv3 image_packer image_source media_asset_manager native_display_soloist native_drawing
  native_image native_vsync native_window ohcamera pixelmap pixelmap_ndk.z
)
  if(HOST_FOR_NODE)
    add_library(lib${name}.so SHARED $<TARGET_OBJECTS:library_name>)
    target_link_options(lib${name}.so PRIVATE -nostdlib)
    find_beside_its_user(lib${name}.so lib${name}.so)
  else()
    add_library(lib${name}.so INTERFACE)
  endif()
  target_link_libraries(lib${name}.so INTERFACE host)
endforeach()
