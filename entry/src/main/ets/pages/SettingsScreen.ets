import { camera } from '@kit.CameraKit';
import { aspectName, sizeName, stillChoices, videoChoices } from '../camera/Profiles';
import { chooseStill, chooseVideo } from '../camera/StreamPlan';
import { ChoiceRow } from '../components/ChoiceRow';
import { cameraChoices, photoSizeChoices, qualityChoices, videoSizeChoices } from '../components/Choices';
import { SectionCard } from '../components/SectionCard';
import { SharingLinks } from '../components/SharingLinks';
import { SwitchRow } from '../components/SwitchRow';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { JpegQuality } from '../settings/Settings';
import { CameraApp } from '../viewmodel/CameraApp';
@ComponentV2
export struct SettingsScreen {
  @Param @Require app: CameraApp;

  private get still(): camera.Profile | undefined {
    const offer = this.app.viewfinder.camera?.photo;
    return offer && chooseStill(offer, this.app.settings.aspect, this.app.settings.photoSize);
  }

  private get stills(): camera.Profile[] {
    const offer = this.app.viewfinder.camera?.photo;
    const chosen = this.still;
    return offer && chosen ? stillChoices(offer).filter((still) => aspectName(still) === aspectName(chosen)) : [];
  }

  /** The size that is really recorded, which is a smaller one where the driver refused the chosen one. */
  private get video(): camera.Profile | undefined {
    const offer = this.app.viewfinder.camera?.video;
    return this.app.viewfinder.state.plan?.video ?? (offer && chooseVideo(offer, this.app.settings.videoSize));
  }

  private get videos(): camera.Profile[] {
    const offer = this.app.viewfinder.camera?.video;
    return offer ? videoChoices(offer) : [];
  }

  private get cannotMirror(): boolean {
    const stream = this.app.shooting.shutter.stream;
    return (
      !this.app.viewfinder.cameras.some((info) => info.facing === 'front') ||
      (stream?.camera.facing === 'front' && !stream.canMirror)
    );
  }

  build() {
    Column() {
      TitleBar({ title: $r('app.string.settings'), onBack: () => this.app.back() })
      Scroll() {
        Column({ space: 20 }) {
          if (this.app.viewfinder.cameras.length > 1 || this.app.album.kept.shots.length > 0) {
            SectionCard({ title: $r('app.string.section_general') }) {
              this.general()
            }
          }
          SectionCard({ title: $r('app.string.section_capture') }) {
            this.capture()
          }
          SectionCard({ title: $r('app.string.viewfinder') }) {
            this.guides()
          }
          SharingLinks({ app: this.app })
        }
        .width('100%')
        .constraintSize({ maxWidth: 640 })
        .padding({ left: 12, right: 12, top: 8, bottom: 24 })
      }
      .id('settings-list')
      .width('100%')
      .layoutWeight(1)
      .align(Alignment.Top)
    }
    .width('100%')
    .height('100%')
  }

  @Builder
  general() {
    ChoiceRow({
      name: 'camera',
      title: $r('app.string.camera'),
      choices: cameraChoices(this.app.viewfinder.cameras, this.app.transfers.nearby),
      value: this.app.viewfinder.camera?.id ?? '',
      onChoose: (id: string) => this.app.selectCamera(id),
    })
    if (this.app.album.kept.shots.length > 0) {
      Row() {
        TextButton({
          name: 'kept',
          label: $r('app.string.kept_count', this.app.album.kept.shots.length),
          onPress: () => this.app.openViewer(),
        })
      }
      .width('100%')
      .padding({ top: 8, bottom: 8 })
    }
  }

  @Builder
  capture() {
    ChoiceRow({
      name: 'photo-size',
      title: $r('app.string.photo_size'),
      choices: photoSizeChoices(this.stills),
      value: this.still ? sizeName(this.still) : '',
      onChoose: (size: string) =>
        this.app.changeStreams((settings) => {
          settings.photoSize = size;
        }),
    })
    ChoiceRow({
      name: 'quality',
      title: $r('app.string.jpeg_quality'),
      choices: qualityChoices(),
      value: this.app.settings.quality,
      onChoose: (quality: string) =>
        this.app.change((settings) => {
          settings.quality = quality as JpegQuality;
        }),
    })
    ChoiceRow({
      name: 'video-size',
      title: $r('app.string.video_size'),
      choices: videoSizeChoices(this.videos),
      value: this.video ? sizeName(this.video) : '',
      onChoose: (size: string) =>
        this.app.changeStreams((settings) => {
          settings.videoSize = size;
        }),
    })
    SwitchRow({
      name: 'mirror',
      title: $r('app.string.mirror_selfies'),
      isOn: this.app.settings.mirrorSelfies,
      unavailable: this.cannotMirror ? $r('app.string.cannot_mirror') : undefined,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.mirrorSelfies = isOn;
        }),
    })
    SwitchRow({
      name: 'geotag',
      title: $r('app.string.geotag'),
      isOn: this.app.settings.geotag && this.app.device.location.granted,
      onSwitch: (isOn: boolean) => this.app.setGeotag(isOn),
    })
    SwitchRow({
      name: 'volume-keys',
      title: $r('app.string.volume_keys'),
      isOn: this.app.settings.volumeKeys,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.volumeKeys = isOn;
        }),
    })
  }

  @Builder
  guides() {
    SwitchRow({
      name: 'show-grid',
      title: $r('app.string.grid'),
      isOn: this.app.settings.grid,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.grid = isOn;
        }),
    })
    SwitchRow({
      name: 'show-level',
      title: $r('app.string.level'),
      isOn: this.app.settings.level,
      unavailable: this.app.device.tilt.available ? undefined : $r('app.string.no_gravity_sensor'),
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.level = isOn;
        }),
    })
    SwitchRow({
      name: 'show-histogram',
      title: $r('app.string.histogram'),
      isOn: this.app.settings.histogram,
      unavailable: this.app.viewfinder.onOneStream ? $r('app.string.one_stream_only') : undefined,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.histogram = isOn;
        }),
    })
    SwitchRow({
      name: 'show-waveform',
      title: $r('app.string.waveform'),
      isOn: this.app.settings.waveform,
      unavailable: this.app.viewfinder.onOneStream ? $r('app.string.one_stream_only') : undefined,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.waveform = isOn;
        }),
    })
    SwitchRow({
      name: 'show-peaking',
      title: $r('app.string.peaking'),
      isOn: this.app.settings.peaking,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.peaking = isOn;
        }),
    })
    SwitchRow({
      name: 'show-zebra',
      title: $r('app.string.zebra'),
      isOn: this.app.settings.zebra,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.zebra = isOn;
        }),
    })
    SwitchRow({
      name: 'show-rates',
      title: $r('app.string.frame_rates'),
      isOn: this.app.settings.frameRates,
      onSwitch: (isOn: boolean) =>
        this.app.change((settings) => {
          settings.frameRates = isOn;
        }),
    })
  }
}
