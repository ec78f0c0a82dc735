import { Visit } from '../protection/Dlp';
import { ShelvedFile } from '../protection/Shelf';
import { nameOf } from '../protection/UserFile';
import { ViewerPreferences } from '../protection/ViewerPreferences';
import { Protection } from '../viewmodel/Protection';
import { IconButton } from './IconButton';
import { ProtectedFileRow } from './ProtectedFileRow';
import { SectionCard } from './SectionCard';
import { SwitchRow } from './SwitchRow';
import { TextButton } from './TextButton';

/** The app's protected files, those kept ready, those opened lately, and the viewer's preferences. */
@ComponentV2
export struct ProtectedLists {
  @Param @Require protection: Protection;
  @Event onDelete: (file: ShelvedFile) => void = () => {};

  private get preferences(): ViewerPreferences {
    return this.protection.preferences;
  }

  build() {
    Column({ space: 20 }) {
      SectionCard({ title: $r('app.string.dlp_shelf') }) {
        this.shelf()
      }
      if (this.protection.keptReady.length > 0) {
        SectionCard({ title: $r('app.string.dlp_kept') }) {
          this.kept()
        }
      }
      if (this.protection.visits.recent.length > 0) {
        SectionCard({ title: $r('app.string.dlp_recent') }) {
          this.recent()
        }
      }
      SectionCard({ title: $r('app.string.dlp_viewer') }) {
        this.viewer()
      }
    }.width('100%')
  }

  @Builder
  shelf() {
    if (this.protection.shelf.files.length === 0) {
      Text($r('app.string.dlp_shelf_empty'))
        .id('shelf-empty')
        .width('100%')
        .fontSize(15)
        .fontColor($r('app.color.text_dim'))
        .margin({ top: 12, bottom: 12 })
    }
    ForEach(
      this.protection.shelf.files,
      (file: ShelvedFile, index: number) => {
        Row() {
          Row() {
            ProtectedFileRow({
              name: `shelved-${index}`,
              title: file.name,
              onOpen: () => this.protection.open(file.uri),
            })
          }.layoutWeight(1)
          IconButton({
            name: `shelved-save-${index}`,
            icon: $r('app.media.ic_save_copy'),
            label: $r('app.string.dlp_save_copy_of', file.name),
            onPress: () => this.protection.saveCopy(file),
          })
          IconButton({
            name: `shelved-delete-${index}`,
            icon: $r('app.media.ic_bin'),
            label: $r('app.string.dlp_delete_file', file.name),
            onPress: () => this.onDelete(file),
          })
        }.width('100%')
      },
      (file: ShelvedFile, index: number) => `${index} ${file.uri}`,
    )
  }

  @Builder
  kept() {
    ForEach(
      this.protection.keptReady,
      (uri: string, index: number) => {
        ProtectedFileRow({ name: `kept-ready-${index}`, title: nameOf(uri), onOpen: () => this.protection.open(uri) })
      },
      (uri: string, index: number) => `${index} ${uri}`,
    )
    this.footer('release-kept', $r('app.string.dlp_stop_keeping'), (): void => this.protection.stopKeepingReady())
  }

  @Builder
  recent() {
    ForEach(
      this.protection.visits.recent,
      (visit: Visit, index: number) => {
        ProtectedFileRow({
          name: `recent-${index}`,
          title: nameOf(visit.uri),
          detail: new Date(visit.openedAt).toLocaleString(),
          onOpen: () => this.protection.open(visit.uri),
        })
      },
      (visit: Visit, index: number) => `${index} ${visit.openedAt} ${visit.uri}`,
    )
    this.footer('clear-recent', $r('app.string.dlp_clear_recent'), (): void => this.protection.clearRecent())
  }

  @Builder
  viewer() {
    SwitchRow({
      name: 'always-private',
      title: $r('app.string.dlp_always_private'),
      isOn: this.preferences.alwaysPrivate,
      onSwitch: (isOn: boolean) =>
        this.protection.setPreferences({ alwaysPrivate: isOn, keepAwake: this.preferences.keepAwake }),
    })
    SwitchRow({
      name: 'keep-awake',
      title: $r('app.string.dlp_keep_awake'),
      isOn: this.preferences.keepAwake,
      onSwitch: (isOn: boolean) =>
        this.protection.setPreferences({ alwaysPrivate: this.preferences.alwaysPrivate, keepAwake: isOn }),
    })
    if (this.preferences.alwaysPrivate || this.preferences.keepAwake) {
      this.footer('reset-viewer', $r('app.string.dlp_reset'), (): void => this.protection.resetPreferences())
    }
  }

  @Builder
  footer(name: string, label: Resource, press: () => void) {
    Row() {
      TextButton({ name: name, label: label, onPress: () => press() })
    }
    .width('100%')
    .justifyContent(FlexAlign.End)
    .padding({ top: 4, bottom: 10 })
  }
}
