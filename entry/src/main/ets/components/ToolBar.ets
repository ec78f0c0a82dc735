import { offerFor } from '../camera/CameraInfo';
import { aspectName, stillChoices } from '../camera/Profiles';
import { nextOf, TIMER_SECONDS } from '../settings/Settings';
import { CameraApp } from '../viewmodel/CameraApp';
import { CameraLayout } from '../viewmodel/CameraLayout';
import { IconButton } from './IconButton';
import { at, extentOf, TOUCH, TURNING } from './Theme';

interface Look {
  icon: Resource;
  label: Resource;
}

function flashLook(flash: string): Look {
  if (flash === 'on') {
    return { icon: $r('app.media.ic_flash_on'), label: $r('app.string.flash_on') };
  }
  return flash === 'auto'
    ? { icon: $r('app.media.ic_flash_auto'), label: $r('app.string.flash_auto') }
    : { icon: $r('app.media.ic_flash_off'), label: $r('app.string.flash_off') };
}

function timerLook(seconds: number): Look {
  if (seconds === 0) {
    return { icon: $r('app.media.ic_timer_off'), label: $r('app.string.timer_off') };
  }
  const icon = seconds === 3 ? $r('app.media.ic_timer_3') : $r('app.media.ic_timer_10');
  return { icon, label: $r('app.string.timer_seconds', seconds) };
}

/** The settings that change from shot to shot. A control that the camera lacks is not there. */
@ComponentV2
export struct ToolBar {
  @Param @Require app: CameraApp;
  @Param @Require layout: CameraLayout;

  private get takesStills(): boolean {
    return this.app.viewfinder.mode !== 'video';
  }

  private get aspects(): string[] {
    const info = this.app.viewfinder.camera;
    const stills = info === undefined ? [] : stillChoices(offerFor(info, this.app.viewfinder.mode));
    return Array.from(new Set(stills.map(aspectName)));
  }

  private get aspect(): string {
    return this.aspects.includes(this.app.settings.aspect) ? this.app.settings.aspect : (this.aspects[0] ?? '');
  }

  build() {
    Flex({
      direction: this.layout.wide ? FlexDirection.ColumnReverse : FlexDirection.Row,
      justifyContent: FlexAlign.SpaceAround,
      alignItems: ItemAlign.Center,
    }) {
      if (this.takesStills && this.app.viewfinder.adjustments.abilities.flash.length > 1) {
        IconButton({
          name: 'flash',
          icon: flashLook(this.app.settings.flash).icon,
          label: flashLook(this.app.settings.flash).label,
          turn: this.app.device.iconTurn,
          onPress: () =>
            this.app.change((settings) => {
              settings.flash = nextOf(this.app.viewfinder.adjustments.abilities.flash, settings.flash);
            }),
        })
      }
      if (this.app.viewfinder.adjustments.abilities.torch) {
        IconButton({
          name: 'torch',
          icon: this.app.viewfinder.adjustments.torch ? $r('app.media.ic_torch_on') : $r('app.media.ic_torch_off'),
          label: this.app.viewfinder.adjustments.torch ? $r('app.string.torch_on') : $r('app.string.torch_off'),
          turn: this.app.device.iconTurn,
          onPress: () => this.app.viewfinder.adjustments.toggleTorch(),
        })
      }
      if (!this.takesStills) {
        IconButton({
          name: 'sound',
          icon: this.app.sound ? $r('app.media.ic_sound_on') : $r('app.media.ic_sound_off'),
          label: this.app.sound ? $r('app.string.sound_on') : $r('app.string.sound_off'),
          turn: this.app.device.iconTurn,
          onPress: () => this.app.toggleSound(),
        })
      }
      if (!this.app.shooting.recorder.busy) {
        if (this.app.viewfinder.mode !== 'scan') {
          this.timerButton()
        } else if (!this.app.viewfinder.onOneStream) {
          this.autoCaptureButton()
        }
        if (this.takesStills && this.app.viewfinder.mode !== 'scan' && this.aspects.length > 1) {
          this.aspectButton()
        }
        IconButton({
          name: 'settings',
          icon: $r('app.media.ic_settings'),
          label: $r('app.string.settings'),
          turn: this.app.device.iconTurn,
          onPress: () => this.app.openSettings(),
        })
      }
    }
    .position(at(this.layout.tools))
    .size(extentOf(this.layout.tools))
    .backgroundColor($r('app.color.bar'))
  }

  @Builder
  timerButton() {
    IconButton({
      name: 'timer',
      icon: timerLook(this.app.settings.timerSeconds).icon,
      label: timerLook(this.app.settings.timerSeconds).label,
      turn: this.app.device.iconTurn,
      onPress: () =>
        this.app.change((settings) => {
          settings.timerSeconds = nextOf(TIMER_SECONDS, settings.timerSeconds);
        }),
    })
  }

  @Builder
  autoCaptureButton() {
    IconButton({
      name: 'auto-capture',
      icon: this.app.settings.autoCapture ? $r('app.media.ic_auto_on') : $r('app.media.ic_auto_off'),
      label: this.app.settings.autoCapture ? $r('app.string.auto_capture_on') : $r('app.string.auto_capture_off'),
      turn: this.app.device.iconTurn,
      onPress: () =>
        this.app.change((settings) => {
          settings.autoCapture = !settings.autoCapture;
        }),
    })
  }

  @Builder
  aspectButton() {
    Button({ type: ButtonType.Circle }) {
      Text(this.aspect)
        .fontSize(13)
        .fontWeight(FontWeight.Bold)
        .fontColor($r('app.color.text'))
        .maxLines(1)
        .rotate({ angle: this.app.device.iconTurn })
        .animation(TURNING)
    }
    .id('aspect')
    .width(TOUCH)
    .height(TOUCH)
    .backgroundColor(Color.Transparent)
    .accessibilityText($r('app.string.aspect_ratio', this.aspect))
    .onClick(() =>
      this.app.changeStreams((settings) => {
        settings.aspect = nextOf(this.aspects, this.aspect);
      }),
    )
  }
}
