import { colour, handler, number, oneOf, options, text } from '../attributes/readers';
import type { Constraint, Size } from '../layout/geometry';
import { FONT_ATTRIBUTES, Text, type TextAttributes } from './Text';

const ATTRIBUTES = {
  ...FONT_ATTRIBUTES,
  type: oneOf('Normal', 'Password', 'Number', 'URL'),
  enterKeyType: oneOf('Done', 'Search', 'Next'),
  maxLength: number,
  placeholderColor: colour,
  caretColor: colour,
  onChange: handler<[string]>(),
  onSubmit: handler(),
};

type InputAttributes = TextAttributes & { [Key in keyof typeof ATTRIBUTES]?: ReturnType<(typeof ATTRIBUTES)[Key]> };

/** One line that keeps what is typed, whatever the app does with its state. Long text scrolls, and is never clipped. */
export class TextInput extends Text {
  override readonly ownAttributes = ATTRIBUTES;
  declare attributes: InputAttributes;
  placeholder = '';
  private reported: string | undefined;

  override get isControl(): boolean {
    return true;
  }

  override get clipped(): boolean {
    return false;
  }

  override configure([raw]: unknown[]): TextAttributes {
    const given = options({ text, placeholder: text })(raw, this.host);
    this.content = given.text ?? this.content ?? '';
    this.reported ??= this.content;
    this.placeholder = given.placeholder ?? '';
    const borderRadius = { topLeft: 20, topRight: 20, bottomRight: 20, bottomLeft: 20 };
    return { padding: { left: 16, right: 16 }, borderRadius, focusable: true };
  }

  override measureContent({ width }: Constraint): Size {
    return { width: width.max, height: 40 };
  }

  /** The user has made the text this. */
  enter(typed: string): void {
    this.content = typed.replace(/[\r\n]/g, '').slice(0, this.attributes.maxLength);
    this.host.requestFrame();
    this.host.machine.callApp(() => this.drawn());
  }

  submit(): void {
    this.host.machine.callApp(() => this.attributes.onSubmit?.());
  }

  /** `onChange` also fires when it was the app that changed the text. */
  override drawn(): void {
    if (this.reported !== this.content) {
      this.reported = this.content;
      this.attributes.onChange?.(this.content ?? '');
    }
  }
}
