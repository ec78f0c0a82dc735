import { isResource } from '../../runtime/Resources';
import { flag, oneOf, options, text } from '../attributes/readers';
import { FONT_ATTRIBUTES, Text, type TextAttributes } from './Text';

const OPTIONS = { type: oneOf('Capsule', 'Circle', 'Normal'), stateEffect: flag };

const LABEL_STYLE: TextAttributes = {
  height: 40,
  padding: { left: 16, right: 16 },
  fontColor: '#ffffffff',
  fontWeight: 500,
  textAlign: 'Center',
  maxLines: 1,
  textOverflow: { overflow: 'Ellipsis' },
};

/** Either one line of text or a box around one child. */
export class Button extends Text {
  override readonly ownAttributes = { ...FONT_ATTRIBUTES, ...OPTIONS };

  override get isControl(): boolean {
    return true;
  }

  /** Capsules and circles ignore `borderRadius`. */
  get fullyRounded(): boolean {
    return !('type' in this.attributes && this.attributes.type === 'Normal');
  }

  override configure(args: unknown[]): TextAttributes {
    const labelled = typeof args[0] === 'string' || isResource(args[0]);
    this.content = labelled ? text(args[0], this.host) : undefined;
    return {
      backgroundColor: '#007dffff',
      focusable: true,
      ...(labelled && LABEL_STYLE),
      ...options(OPTIONS)(args[labelled ? 1 : 0], this.host),
    };
  }
}
