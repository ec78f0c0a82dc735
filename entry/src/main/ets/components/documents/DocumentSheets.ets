import { PageFilter } from 'libentry.so';
import { Job } from '../../documents/Job';
import { ScanDocument } from '../../documents/ScanDocument';
import { CameraApp } from '../../viewmodel/CameraApp';
import { SheetName } from '../../viewmodel/Documents';
import { AddPagesMenu } from './AddPagesMenu';
import { DocumentMenu } from './DocumentMenu';
import { EntryForm } from './EntryForm';
import { ExportForm } from './ExportForm';
import { FilterSegments } from './FilterSegments';
import { JobProgress } from './JobProgress';
import { MoveForm } from './MoveForm';
import { RefusalList } from './RefusalList';
import { BottomSheet } from './BottomSheet';
import { titleOf } from './Texts';

/** Whatever lies over a document screen: a job's progress, what it refused, or the sheet that the user asked for. */
@ComponentV2
export struct DocumentSheets {
  @Param @Require app: CameraApp;

  private get document(): ScanDocument {
    return this.app.documents.current as ScanDocument;
  }

  private get title(): ResourceStr {
    const importing = this.app.jobs.kind === 'import';
    if (this.app.jobs.running !== undefined) {
      return importing ? $r('app.string.importing') : $r('app.string.exporting');
    }
    if (this.app.jobs.refusals.length > 0) {
      return importing ? $r('app.string.not_imported') : $r('app.string.not_exported');
    }
    const titles: Record<SheetName, ResourceStr> = {
      'import': $r('app.string.import_images'),
      'add': $r('app.string.add_pages'),
      'menu': this.app.documents.current === undefined ? '' : titleOf(this.document),
      'rename': $r('app.string.rename'),
      'filter': $r('app.string.filter_all'),
      'export': $r('app.string.export_pdf'),
      'move': $r('app.string.move_page', this.app.documents.pageIndex + 1),
    };
    return titles[this.app.documents.sheet ?? 'menu'];
  }

  private get commonFilter(): PageFilter | undefined {
    const pages = this.document.pages;
    return pages.every((page) => page.filter === pages[0].filter) ? pages[0]?.filter : undefined;
  }

  /** A stray tap must not end a long job. */
  private dismiss(): void {
    if (this.app.jobs.running === undefined) {
      this.app.jobs.dismiss();
    }
  }

  build() {
    Stack() {
      BottomSheet({
        name: 'sheet',
        title: this.title,
        inset: this.app.device.screen.insets.bottom,
        onDismiss: () => this.dismiss(),
      }) {
        if (this.app.jobs.running !== undefined) {
          JobProgress({ job: this.app.jobs.running ?? new Job(), onCancel: () => this.app.jobs.cancel() })
        } else if (this.app.jobs.refusals.length > 0) {
          RefusalList({ refusals: this.app.jobs.refusals, onRead: () => this.dismiss() })
        } else if (this.app.documents.sheet === 'import') {
          AddPagesMenu({ app: this.app })
        } else if (this.app.documents.current !== undefined) {
          this.forDocument()
        }
      }
    }
  }

  @Builder
  forDocument() {
    if (this.app.documents.sheet === 'add') {
      AddPagesMenu({ app: this.app, document: this.document })
    } else if (this.app.documents.sheet === 'menu') {
      DocumentMenu({ app: this.app, document: this.document })
    } else if (this.app.documents.sheet === 'export') {
      ExportForm({ app: this.app, document: this.document })
    } else if (this.app.documents.sheet === 'filter') {
      FilterSegments({
        filter: this.commonFilter,
        onChoose: (filter: PageFilter) => this.app.documents.setFilter(filter, true),
      })
    } else if (this.app.documents.sheet === 'rename') {
      EntryForm({
        name: 'new-title',
        label: $r('app.string.document_title'),
        text: this.document.title,
        onAccept: (title: string) => this.app.documents.rename(title),
      })
    } else if (this.app.documents.sheet === 'move') {
      MoveForm({
        index: this.app.documents.pageIndex,
        count: this.document.pages.length,
        onMoveTo: (index: number) => this.app.documents.movePage(index),
      })
    }
  }
}
