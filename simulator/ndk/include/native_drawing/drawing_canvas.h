#pragma once

#include "drawing_types.h"

extern "C" {

OH_Drawing_Canvas* OH_Drawing_CanvasCreate(void);
void OH_Drawing_CanvasDestroy(OH_Drawing_Canvas*);
void OH_Drawing_CanvasBind(OH_Drawing_Canvas*, OH_Drawing_Bitmap*);
void OH_Drawing_CanvasClear(OH_Drawing_Canvas*, uint32_t argb);
void OH_Drawing_CanvasAttachPen(OH_Drawing_Canvas*, const OH_Drawing_Pen*);
void OH_Drawing_CanvasDetachPen(OH_Drawing_Canvas*);
void OH_Drawing_CanvasAttachBrush(OH_Drawing_Canvas*, const OH_Drawing_Brush*);
void OH_Drawing_CanvasDetachBrush(OH_Drawing_Canvas*);
void OH_Drawing_CanvasDrawLine(OH_Drawing_Canvas*, float x1, float y1, float x2, float y2);
void OH_Drawing_CanvasDrawPath(OH_Drawing_Canvas*, const OH_Drawing_Path*);
void OH_Drawing_CanvasDrawBitmapRect(OH_Drawing_Canvas*, const OH_Drawing_Bitmap*, const OH_Drawing_Rect* from,
                                     const OH_Drawing_Rect* to, const OH_Drawing_SamplingOptions*);
}
