#pragma once

#include <native_drawing/drawing_bitmap.h>
#include <native_drawing/drawing_canvas.h>

#include <cstdint>
#include <vector>

#include "ndk/handle.h"
#include "vision/look/apply_look.h"

namespace twinlens {

/** Native Drawing, straight into a buffer of premultiplied RGBA, which starts out clear. Colours are ARGB. */
class Canvas {
 public:
  struct Spot {
    float x;
    float y;
  };

  explicit Canvas(const RgbaCanvas& pixels);

  const float width;
  const float height;

  void line(Spot from, Spot to, float thickness, uint32_t colour);
  void fill(const std::vector<Spot>& outline, uint32_t colour);
  /** Stretches the picture over the whole canvas. */
  void cover(const RgbaCanvas& picture);

 private:
  Handle<OH_Drawing_Bitmap, OH_Drawing_BitmapDestroy> bitmap_;
  Handle<OH_Drawing_Canvas, OH_Drawing_CanvasDestroy> canvas_;
};

}  // namespace twinlens
