import { PreviewPath } from '../render/PreviewPath';
import { Surface } from './Surface';

/** The viewfinder's XComponent. The two branches are what gives each path a surface of its own. */
@ComponentV2
export struct PreviewSurface {
  @Param @Require path: PreviewPath;

  build() {
    Stack() {
      if (this.path.usesGl) {
        this.surface(this.path, true)
      } else {
        this.surface(this.path, false)
      }
    }
    .width('100%')
    .height('100%')
  }

  @Builder
  surface(path: PreviewPath, forGl: boolean) {
    Surface({
      name: 'preview',
      onCreated: (id: string) => path.surfaceCreated(id, forGl),
      onDestroyed: (id: string) => path.surfaceDestroyed(id),
    })
  }
}
