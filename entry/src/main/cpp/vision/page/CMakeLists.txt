# The model becomes an array at configure time, so building needs no tool but CMake.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS model.bin)
file(READ model.bin model HEX)
string(REGEX REPLACE "(..)" "0x\\1," model "${model}")
file(GENERATE OUTPUT model_bytes.inc CONTENT "${model}\n")

add_library(page_detector STATIC
  edge_fit.cpp
  line_fit.cpp
  mask_outline.cpp
  model.cpp
  network.cpp
  network_input.cpp
  page_detector.cpp
  quad_fit.cpp
  view.cpp
)
target_include_directories(page_detector PUBLIC ../.. PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
# Without fused multiply-adds, ARM and x86 round alike and find the same corners.
target_compile_options(page_detector PRIVATE ${PIXEL_LOOP_OPTIMISATION} -ffp-contract=off)
