import { sensorToView } from '../../camera/Coordinates';
import { Extent, Orientation, Point } from '../../platform/Geometry';
import { PageWatcher } from '../../scan/PageWatcher';
import { OutlineShape } from './OutlineShape';

/** The page in the viewfinder. It is white once the page has been taken. */
@ComponentV2
export struct LiveOutline {
  @Param @Require watcher: PageWatcher;
  @Param @Require orientation: Orientation;
  @Param @Require extent: Extent;

  build() {
    Stack() {
      if (this.watcher.corners.length > 0) {
        OutlineShape({
          corners: this.watcher.corners.map((corner: Point) => sensorToView(corner, this.orientation)),
          extent: this.extent,
          colour: this.watcher.readiness === 'taken' ? $r('app.color.text') : $r('app.color.accent'),
        })
      }
    }.hitTestBehavior(HitTestMode.None)
  }
}
