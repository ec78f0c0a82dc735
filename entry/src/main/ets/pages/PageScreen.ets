import { PageFilter } from 'libentry.so';
import { ActionButton } from '../components/documents/ActionButton';
import { FilterSegments } from '../components/documents/FilterSegments';
import { PageStage } from '../components/documents/PageStage';
import { IconButton } from '../components/IconButton';
import { TitleBar } from '../components/TitleBar';
import { isWholePhoto } from '../documents/Corners';
import { Page } from '../documents/DocumentRecord';
import { ScanDocument } from '../documents/ScanDocument';
import { CameraApp } from '../viewmodel/CameraApp';

/** One page, and its edits. */
@ComponentV2
export struct PageScreen {
  @Param @Require app: CameraApp;
  @Param @Require document: ScanDocument;

  private get page(): Page | undefined {
    return this.document.page(this.app.documents.pageId);
  }

  private get remark(): Resource | undefined {
    if (this.document.failedPages.includes(this.app.documents.pageId)) {
      return $r('app.string.page_failed');
    }
    return isWholePhoto(this.page?.corners ?? []) ? $r('app.string.whole_photo_kept') : undefined;
  }

  build() {
    Column() {
      this.heading()
      Stack() {
        PageStage({
          document: this.document,
          page: this.page,
          pageId: this.app.documents.pageId,
          onLeaf: (by: number) => this.app.documents.stepPage(by),
        })
      }
      .width('100%')
      .layoutWeight(1)
      Column({ space: 8 }) {
        if (this.remark !== undefined) {
          Text(this.remark)
            .id('page-remark')
            .fontSize(13)
            .fontColor($r('app.color.text_dim'))
            .textAlign(TextAlign.Center)
        }
        FilterSegments({
          filter: this.page?.filter,
          onChoose: (filter: PageFilter) => this.app.documents.setFilter(filter, false),
        })
        this.actions()
      }
      .width('100%')
      .constraintSize({ maxWidth: 512 })
      .padding({ left: 16, right: 16, top: 8, bottom: 4 })
    }
    .id('page-screen')
    .width('100%')
    .height('100%')
  }

  @Builder
  heading() {
    Row() {
      Stack() {
        TitleBar({
          title: $r('app.string.page_of', this.app.documents.pageIndex + 1, this.document.pages.length),
          onBack: () => this.app.back(),
        })
      }.layoutWeight(1)
      if (this.document.pages.length > 1) {
        IconButton({
          name: 'previous-page',
          icon: $r('app.media.ic_up'),
          label: $r('app.string.previous_page'),
          onPress: () => this.app.documents.stepPage(-1),
        })
        IconButton({
          name: 'next-page',
          icon: $r('app.media.ic_down'),
          label: $r('app.string.next_page'),
          onPress: () => this.app.documents.stepPage(1),
        })
      }
    }
    .width('100%')
    .padding({ right: 4 })
  }

  @Builder
  actions() {
    Row() {
      ActionButton({
        name: 'crop',
        icon: $r('app.media.ic_crop'),
        label: $r('app.string.crop'),
        onPress: () => this.app.route.open('corners'),
      })
      ActionButton({
        name: 'turn',
        icon: $r('app.media.ic_turn'),
        label: $r('app.string.turn_page'),
        onPress: () => this.app.documents.turnPage(),
      })
      ActionButton({
        name: 'move',
        icon: $r('app.media.ic_move'),
        label: $r('app.string.move'),
        usable: this.document.pages.length > 1,
        onPress: () => this.app.documents.show('move'),
      })
      ActionButton({
        name: 'retake',
        icon: $r('app.media.ic_scan'),
        label: $r('app.string.retake'),
        onPress: () => this.app.scanInto(this.document, this.page),
      })
      ActionButton({
        name: 'delete-page',
        icon: $r('app.media.ic_bin'),
        label: $r('app.string.delete'),
        onPress: () => this.app.documents.deletePage(),
      })
    }.width('100%')
  }
}
