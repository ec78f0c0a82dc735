import type { CommonAttributes } from '../attributes/common';
import { colour, flag, handler, oneOf, options } from '../attributes/readers';
import { UiNode } from '../UiNode';

const ATTRIBUTES = {
  selectedColor: colour,
  switchStyle: options({ unselectedColor: colour, pointColor: colour }),
  onChange: handler<[boolean]>(),
};

/** A switch flips itself, whatever the app then does with its state. */
export class Toggle extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  isOn = false;
  private reported: boolean | undefined;

  override get isControl(): boolean {
    return this.attributes.hitTestBehavior !== 'None';
  }

  override configure([raw]: unknown[]): CommonAttributes {
    this.isOn = options({ type: oneOf('Switch'), isOn: flag })(raw, this.host).isOn ?? false;
    this.reported ??= this.isOn;
    return { width: 36, height: 20, margin: { top: 6, right: 6, bottom: 6, left: 6 }, focusable: true };
  }

  override clicked(): void {
    this.isOn = !this.isOn;
    this.host.requestFrame();
    this.drawn();
  }

  /** `onChange` also fires when it was the app that changed `isOn`. */
  override drawn(): void {
    if (this.reported !== this.isOn) {
      this.reported = this.isOn;
      this.attributes.onChange?.(this.isOn);
    }
  }
}
