add_library(vision STATIC
  frame.cpp
  frame_analyser.cpp
  quarter_luma.cpp
)
target_include_directories(vision PUBLIC ..)
# Pixel loops are optimised in debug builds too: unoptimised, they cannot keep up with a camera.
target_compile_options(vision PRIVATE -O3)

add_subdirectory(clean)
add_subdirectory(look)
add_subdirectory(page)
