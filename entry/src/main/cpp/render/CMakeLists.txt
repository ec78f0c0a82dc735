add_library(render STATIC
  camera_texture.cpp
  canvas.cpp
  egl_window.cpp
  gl_viewfinder.cpp
  level.cpp
  look_shader.cpp
  luma_scope.cpp
  paced_surface.cpp
  window.cpp
)
target_include_directories(render PUBLIC ..)
target_link_libraries(render PUBLIC
  libEGL.so
  libGLESv3.so
  libnative_display_soloist.so
  libnative_drawing.so
  libnative_image.so
  libnative_vsync.so
  libnative_window.so
)
