target_sources(vision PRIVATE
  clean_page.cpp
  flat_page.cpp
  lighting.cpp
  margins.cpp
  page_sketch.cpp
  paper_mask.cpp
  perspective.cpp
  rectify.cpp
  shrink.cpp
  tone.cpp
)
