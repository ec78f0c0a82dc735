import { Box } from '../platform/Geometry';

/** Boxes in view space, over a parent that is the size of the viewfinder. */
@ComponentV2
export struct FaceBoxes {
  @Param faces: Box[] = [];

  private percent(index: number, part: (face: Box) => number): string {
    return `${index < this.faces.length ? part(this.faces[index]) * 100 : 0}%`;
  }

  build() {
    Stack({ alignContent: Alignment.TopStart }) {
      // Keyed by place in the list, so that a box moves with its face and is not built anew for each frame.
      ForEach(
        this.faces.map((face: Box, index: number) => index),
        (index: number) => {
          Row()
            .id(`face-${index}`)
            .position({ x: this.percent(index, (face) => face.x), y: this.percent(index, (face) => face.y) })
            .width(this.percent(index, (face) => face.width))
            .height(this.percent(index, (face) => face.height))
            .border({ width: 1.5, color: $r('app.color.accent'), radius: 10 })
        },
        (index: number) => String(index),
      )
    }
    .width('100%')
    .height('100%')
  }
}
