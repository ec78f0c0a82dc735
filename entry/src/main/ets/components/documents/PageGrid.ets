import { Page } from '../../documents/DocumentRecord';
import { ScanDocument } from '../../documents/ScanDocument';
import { Extent } from '../../platform/Geometry';
import { KeySource } from './KeySource';
import { PagePicture } from './PagePicture';

const EDGE = 8;
const LEAST_LANE = 150;
@ComponentV2
export struct PageGrid {
  @Param @Require document: ScanDocument;
  @Param pages: Page[] = [];
  /** The width that the grid has, in vp. */
  @Param @Require across: number;
  @Event onOpen: (pageId: number) => void = () => {};
  private readonly source: KeySource = new KeySource();

  aboutToAppear(): void {
    this.reload();
  }

  @Monitor('pages')
  reload(): void {
    this.source.show(this.pages.map((page) => String(page.id)));
  }

  private get lanes(): number {
    return Math.max(2, Math.floor((this.across - 2 * EDGE) / LEAST_LANE));
  }

  private get room(): Extent {
    const width = (this.across - 2 * EDGE) / this.lanes - 2 * EDGE;
    return { width, height: width * Math.SQRT2 };
  }

  private placeOf(id: number): number {
    return this.pages.findIndex((page) => page.id === id) + 1;
  }

  build() {
    List({ space: 12 }) {
      LazyForEach(
        this.source,
        (key: string) => {
          ListItem() {
            this.tile(Number(key))
          }.width('100%')
        },
        (key: string) => key,
      )
    }
    .id('pages')
    .width('100%')
    .height('100%')
    .padding({ left: EDGE, right: EDGE })
    .lanes(this.lanes)
    .cachedCount(1)
  }

  @Builder
  tile(id: number) {
    Column({ space: 6 }) {
      Stack() {
        PagePicture({ document: this.document, page: this.document.page(id), room: this.room })
      }
      .borderRadius(6)
      .clip(true)
      .backgroundColor($r('app.color.card'))
      Text(String(this.placeOf(id)))
        .fontSize(13)
        .fontColor($r('app.color.text_dim'))
    }
    .id(`page-${id}`)
    .accessibilityGroup(true)
    .accessibilityText($r('app.string.page_of', this.placeOf(id), this.pages.length))
    .onClick(() => this.onOpen(id))
  }
}
