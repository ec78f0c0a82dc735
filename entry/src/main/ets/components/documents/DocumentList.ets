import { Library } from '../../documents/Library';
import { ScanDocument } from '../../documents/ScanDocument';
import { UploadQueue } from '../../upload/UploadQueue';
import { DocumentRow } from './DocumentRow';
import { KeySource } from './KeySource';
@ComponentV2
export struct DocumentList {
  @Param @Require library: Library;
  @Param @Require uploads: UploadQueue;
  @Param ids: string[] = [];
  @Param lanes: number = 1;
  @Event onOpen: (document: ScanDocument) => void = () => {};
  private readonly source: KeySource = new KeySource();

  aboutToAppear(): void {
    this.reload();
  }

  @Monitor('ids')
  reload(): void {
    this.source.show(this.ids);
  }

  build() {
    List({ space: 8 }) {
      LazyForEach(
        this.source,
        (id: string) => {
          ListItem() {
            DocumentRow({
              document: this.library.document(id),
              uploads: this.uploads,
              onOpen: () => this.onOpen(this.library.document(id)),
            })
          }
          .width('100%')
          .padding({ left: 4, right: 4 })
        },
        (id: string) => id,
      )
    }
    .id('documents')
    .width('100%')
    .height('100%')
    .padding({ left: 12, right: 12 })
    .lanes(this.lanes)
    .cachedCount(2)
  }
}
