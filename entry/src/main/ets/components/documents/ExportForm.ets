import { Paper, PAPERS, Quality } from '../../documents/DocumentRecord';
import { ScanDocument } from '../../documents/ScanDocument';
import { CameraApp } from '../../viewmodel/CameraApp';
import { Choice } from '../ChoiceRow';
import { TextButton } from '../TextButton';
import { Segments } from './Segments';
import { paperName, qualityName } from './Texts';

const BY_SIZE: Quality[] = ['small', 'standard', 'best'];
@ComponentV2
export struct ExportForm {
  @Param @Require app: CameraApp;
  @Param @Require document: ScanDocument;

  build() {
    Column({ space: 8 }) {
      Text($r('app.string.paper_size'))
        .fontSize(13)
        .fontColor($r('app.color.text_dim'))
      Segments({
        name: 'paper',
        choices: PAPERS.map((paper): Choice => ({ value: paper, label: paperName(paper) })),
        value: this.document.record.paper,
        onChoose: (value: string) =>
          this.app.documents.choose((draft) => {
            draft.paper = value as Paper;
          }),
      })
      Text($r('app.string.pdf_quality'))
        .fontSize(13)
        .fontColor($r('app.color.text_dim'))
        .margin({ top: 8 })
      Segments({
        name: 'pdf',
        choices: BY_SIZE.map((quality): Choice => ({ value: quality, label: qualityName(quality) })),
        value: this.document.record.quality,
        onChoose: (value: string) =>
          this.app.documents.choose((draft) => {
            draft.quality = value as Quality;
          }),
      })
      Row({ space: 12 }) {
        TextButton({
          name: 'share-pdf',
          label: $r('app.string.share_pdf'),
          onPress: () => this.app.jobs.share(this.document),
        })
        TextButton({
          name: 'save-pdf',
          label: $r('app.string.save_pdf'),
          prominent: true,
          onPress: () => this.app.jobs.save(this.document),
        })
      }
      .width('100%')
      .justifyContent(FlexAlign.End)
      .margin({ top: 14 })
    }
    .width('100%')
    .alignItems(HorizontalAlign.Start)
  }
}
