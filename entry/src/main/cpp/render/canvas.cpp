#include "render/canvas.h"

#include <native_drawing/drawing_brush.h>
#include <native_drawing/drawing_path.h>
#include <native_drawing/drawing_pen.h>
#include <native_drawing/drawing_rect.h>
#include <native_drawing/drawing_sampling_options.h>

namespace twinlens {
namespace {

using Bitmap = Handle<OH_Drawing_Bitmap, OH_Drawing_BitmapDestroy>;
using Brush = Handle<OH_Drawing_Brush, OH_Drawing_BrushDestroy>;
using Path = Handle<OH_Drawing_Path, OH_Drawing_PathDestroy>;
using Pen = Handle<OH_Drawing_Pen, OH_Drawing_PenDestroy>;
using Rect = Handle<OH_Drawing_Rect, OH_Drawing_RectDestroy>;
using Sampling = Handle<OH_Drawing_SamplingOptions, OH_Drawing_SamplingOptionsDestroy>;

Bitmap bitmapOver(const RgbaCanvas& pixels) {
  OH_Drawing_Image_Info info{pixels.width, pixels.height, COLOR_FORMAT_RGBA_8888, ALPHA_FORMAT_PREMUL};
  const auto rowBytes = static_cast<uint32_t>(pixels.strideBytes);
  return Bitmap(created(OH_Drawing_BitmapCreateFromPixels(&info, pixels.data, rowBytes), "Wrapping a buffer"));
}

}  // namespace

Canvas::Canvas(const RgbaCanvas& pixels)
    : width(static_cast<float>(pixels.width)),
      height(static_cast<float>(pixels.height)),
      bitmap_(bitmapOver(pixels)),
      canvas_(created(OH_Drawing_CanvasCreate(), "Creating a canvas")) {
  OH_Drawing_CanvasBind(canvas_.get(), bitmap_.get());
  OH_Drawing_CanvasClear(canvas_.get(), 0);
}

void Canvas::line(Spot from, Spot to, float thickness, uint32_t colour) {
  const Pen pen(OH_Drawing_PenCreate());
  OH_Drawing_PenSetAntiAlias(pen.get(), true);
  OH_Drawing_PenSetCap(pen.get(), LINE_ROUND_CAP);
  OH_Drawing_PenSetWidth(pen.get(), thickness);
  OH_Drawing_PenSetColor(pen.get(), colour);
  OH_Drawing_CanvasAttachPen(canvas_.get(), pen.get());
  OH_Drawing_CanvasDrawLine(canvas_.get(), from.x, from.y, to.x, to.y);
  OH_Drawing_CanvasDetachPen(canvas_.get());
}

void Canvas::fill(const std::vector<Spot>& outline, uint32_t colour) {
  const Path path(OH_Drawing_PathCreate());
  for (const Spot& spot : outline) {
    (&spot == outline.data() ? OH_Drawing_PathMoveTo : OH_Drawing_PathLineTo)(path.get(), spot.x, spot.y);
  }
  const Brush brush(OH_Drawing_BrushCreate());
  OH_Drawing_BrushSetAntiAlias(brush.get(), true);
  OH_Drawing_BrushSetColor(brush.get(), colour);
  OH_Drawing_CanvasAttachBrush(canvas_.get(), brush.get());
  OH_Drawing_CanvasDrawPath(canvas_.get(), path.get());
  OH_Drawing_CanvasDetachBrush(canvas_.get());
}

void Canvas::cover(const RgbaCanvas& picture) {
  const Bitmap bitmap = bitmapOver(picture);
  const Rect from(OH_Drawing_RectCreate(0, 0, static_cast<float>(picture.width), static_cast<float>(picture.height)));
  const Rect to(OH_Drawing_RectCreate(0, 0, width, height));
  const Sampling sampling(OH_Drawing_SamplingOptionsCreate(FILTER_MODE_LINEAR, MIPMAP_MODE_NONE));
  OH_Drawing_CanvasDrawBitmapRect(canvas_.get(), bitmap.get(), from.get(), to.get(), sampling.get());
}

}  // namespace twinlens
