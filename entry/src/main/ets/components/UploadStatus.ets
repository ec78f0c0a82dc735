import { ScanDocument } from '../documents/ScanDocument';
import { UploadQueue } from '../upload/UploadQueue';
import { colourOf, Wording } from './Remark';
import { uploadDetail, uploadState } from './UploadTexts';

/** How a document's upload stands. It takes no room if there is none. */
@ComponentV2
export struct UploadStatus {
  @Param @Require queue: UploadQueue;
  @Param @Require document: ScanDocument;
  /** Adds the reason, or the file's name. */
  @Param detailed: boolean = false;

  @Computed
  get lines(): Wording[] {
    const detail = this.detailed ? uploadDetail(this.queue, this.document) : undefined;
    return [uploadState(this.queue, this.document), detail].filter((line) => line !== undefined) as Wording[];
  }

  build() {
    Column({ space: 2 }) {
      ForEach(
        this.lines,
        (line: Wording) => {
          Text(line.text)
            .id(line.name)
            .fontSize(this.detailed ? 14 : 13)
            .fontColor(colourOf(line.tone))
        },
        (line: Wording) => JSON.stringify(line),
      )
    }.alignItems(HorizontalAlign.Start)
  }
}
