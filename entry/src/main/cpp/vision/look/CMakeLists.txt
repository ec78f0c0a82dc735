add_library(look STATIC
  apply_look.cpp
  built_in_looks.cpp
  colour_table.cpp
  cube_file.cpp
  exif_thumbnail.cpp
  text_lines.cpp
)
target_link_libraries(look PUBLIC kernels)
