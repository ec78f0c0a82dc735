import { isRemote } from '../camera/CameraInfo';
import { Range } from '../camera/LiveControls';
import { Box } from '../platform/Geometry';
import { CameraApp } from '../viewmodel/CameraApp';
import { ScanAdvice } from './documents/ScanAdvice';
import { ExposureSlider } from './ExposureSlider';
import { LookPicker } from './looks/LookPicker';
import { LumaScopes } from './scopes/LumaScopes';
import { RateOverlay } from './scopes/RateOverlay';
import { StatusBadge } from './StatusBadge';
import { TextButton } from './TextButton';
import { at, extentOf, TURNING } from './Theme';

function clockText(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : '';
  return `${hours}${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

/** Readings and advice, over the part of the picture that the bars leave clear. Touches pass through it. */
@ComponentV2
export struct StatusOverlay {
  @Param @Require app: CameraApp;
  @Param @Require box: Box;
  /** May reach beyond the picture. */
  @Param @Require controlsBox: Box;

  private get viewOnly(): boolean {
    const state = this.app.viewfinder.state;
    return state.phase === 'running' && state.plan?.still === undefined && state.plan?.video === undefined;
  }

  /** Whose camera this is, if it is not this device's. */
  private get host(): ResourceStr | undefined {
    const info = this.app.viewfinder.camera;
    return info === undefined || !isRemote(info.device)
      ? undefined
      : (this.app.transfers.nearby.hostNameOf(info) ?? $r('app.string.camera_remote', ''));
  }

  private get scanning(): boolean {
    return this.app.viewfinder.mode === 'scan';
  }

  private get biasRange(): Range | undefined {
    const adjustments = this.app.viewfinder.adjustments;
    return adjustments.aim === undefined ? undefined : adjustments.abilities.exposureBias;
  }

  build() {
    Stack() {
      Column({ space: 8 }) {
        Row() {
          if (this.app.shooting.recorder.rolling) {
            StatusBadge({
              name: 'running-time',
              text: clockText(this.app.shooting.recorder.seconds),
              fill: this.app.shooting.recorder.phase === 'paused' ? $r('app.color.scrim') : $r('app.color.recording'),
            })
          }
          if (this.app.viewfinder.rates.rates.length > 0) {
            RateOverlay({ rates: this.app.viewfinder.rates.rates })
          }
          Blank().hitTestBehavior(HitTestMode.None)
          if (!this.scanning && this.app.readings.flowing) {
            LumaScopes({
              scopes: this.app.viewfinder.scopes,
              histogram: this.app.settings.histogram,
              waveform: this.app.settings.waveform,
            })
          }
        }
        .width('100%')
        .alignItems(VerticalAlign.Top)
        .hitTestBehavior(HitTestMode.None)

        if (this.host !== undefined) {
          StatusBadge({ name: 'camera-host', text: this.host ?? '' })
        }
        if (this.viewOnly) {
          StatusBadge({
            name: 'view-only',
            text: this.app.viewfinder.mode === 'video' ? $r('app.string.no_video') : $r('app.string.no_photos'),
          })
          if (this.app.viewfinder.state.fellBack === true) {
            TextButton({ name: 'recover', label: $r('app.string.try_again'), onPress: () => this.app.recover() })
          }
        }
        if (this.app.viewfinder.path.failure !== undefined) {
          StatusBadge({
            name: 'gl-failed',
            text: $r('app.string.gl_failed', String(this.app.viewfinder.path.failure)),
          })
        }
        if (this.app.looks.darkroom.waiting > 0) {
          StatusBadge({ name: 'developing', text: $r('app.string.look_developing') })
        }
        if (this.app.viewfinder.adjustments.locked) {
          StatusBadge({ name: 'locked', text: $r('app.string.focus_locked') })
        }
        if (this.scanning) {
          ScanAdvice({ app: this.app })
        } else if (this.app.readings.hint === 'tooDark') {
          StatusBadge({ name: 'too-dark', text: $r('app.string.too_dark') })
        } else if (this.app.readings.hint === 'holdStill' && this.app.viewfinder.mode !== 'video') {
          StatusBadge({ name: 'hold-still', text: $r('app.string.hold_still') })
        }
      }
      .position(at(this.box))
      .size(extentOf(this.box))
      .padding(12)
      .hitTestBehavior(HitTestMode.None)

      // Where room is short these rise over the readings, and never sink under the bars.
      Stack({ alignContent: Alignment.Bottom }) {
        this.controls()
      }
      .position(at(this.controlsBox))
      .size(extentOf(this.controlsBox))
      .padding(12)
      .hitTestBehavior(HitTestMode.None)

      if (this.app.shooting.timer.secondsLeft > 0) {
        Stack() {
          Text(String(this.app.shooting.timer.secondsLeft))
            .id('countdown')
            .fontSize(96)
            .fontWeight(FontWeight.Bold)
            .fontColor($r('app.color.text'))
            .textShadow({ radius: 24, color: $r('app.color.scrim') })
            .hitTestBehavior(HitTestMode.None)
            .rotate({ angle: this.app.device.iconTurn })
            .animation(TURNING)
        }
        .position(at(this.box))
        .size(extentOf(this.box))
        .hitTestBehavior(HitTestMode.None)
      }
    }
    .width('100%')
    .height('100%')
    .hitTestBehavior(HitTestMode.None)
  }

  @Builder
  controls() {
    Column({ space: 8 }) {
      if (this.scanning && this.app.scanning.document !== undefined) {
        Row() {
          TextButton({
            name: 'finish-scan',
            label: $r('app.string.scan_done'),
            prominent: true,
            onPress: () => this.app.scanning.finish(),
          })
        }
        .width('100%')
        .justifyContent(FlexAlign.End)
        .hitTestBehavior(HitTestMode.None)
      }
      if (this.biasRange !== undefined) {
        ExposureSlider({
          range: this.biasRange ?? { least: 0, most: 0 },
          stops: this.app.viewfinder.adjustments.exposureBias,
          onSlide: (stops: number) => this.app.viewfinder.adjustments.setExposureBias(stops),
        })
      }
      if (this.app.viewfinder.mode === 'looks') {
        LookPicker({ looks: this.app.looks })
      }
    }
    .width('100%')
    .hitTestBehavior(HitTestMode.None)
  }
}
