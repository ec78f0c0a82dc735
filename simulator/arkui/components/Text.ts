import { type CommonAttributes, shadow } from '../attributes/common';
import { colour, number, oneOf, options, type Read, type Reader, text, vp } from '../attributes/readers';
import { breakLines, withEllipsis } from '../layout/breakLines';
import { type FontWeight, widthInEms } from '../layout/font';
import type { Constraint, Size } from '../layout/geometry';
import { contentOf } from '../layout/measure';
import { UiNode } from '../UiNode';

const NAMED_WEIGHTS = { Normal: 400, Regular: 400, Medium: 500, Bold: 700, Bolder: 700 } as const;

const fontWeight: Reader<FontWeight> = (raw, units) => {
  if (typeof raw === 'number') {
    return raw >= 600 ? 700 : raw >= 500 ? 500 : 400;
  }
  return NAMED_WEIGHTS[oneOf('Normal', 'Regular', 'Medium', 'Bold', 'Bolder')(raw, units)];
};

export const FONT_ATTRIBUTES = { fontSize: vp, fontColor: colour, fontWeight };

const TEXT_ATTRIBUTES = {
  ...FONT_ATTRIBUTES,
  textAlign: oneOf('Start', 'Center', 'End'),
  lineHeight: vp,
  letterSpacing: vp,
  maxLines: number,
  textOverflow: options({ overflow: oneOf('Clip', 'Ellipsis') }),
  textShadow: shadow,
};

export type TextAttributes = CommonAttributes & Read<typeof TEXT_ATTRIBUTES>;

// Layout is in fractions of a vp, and a device rounds them to pixels.
const ROUNDING = 0.01;

export class Text extends UiNode<typeof TEXT_ATTRIBUTES> {
  override readonly ownAttributes: UiNode['ownAttributes'] = TEXT_ATTRIBUTES;
  /** The lines as they are drawn. */
  lines: string[] = [];
  protected content: string | undefined;
  private truncated = false;

  override get text(): string | undefined {
    return this.content;
  }

  get fontSize(): number {
    return this.attributes.fontSize ?? 16;
  }

  get lineHeight(): number {
    return this.attributes.lineHeight ?? this.fontSize * 1.2;
  }

  /** Whether some of the text is cut off or replaced by an ellipsis. */
  get clipped(): boolean {
    const room = contentOf(this);
    const overflows = this.lines.some((line) => this.widthOf(line) > room.width + ROUNDING);
    return this.truncated || overflows || this.lines.length * this.lineHeight > room.height + ROUNDING;
  }

  override configure([content = '']: unknown[]): TextAttributes {
    this.content = text(content, this.host);
    return {};
  }

  override measureContent(limits: Constraint): Size {
    if (this.content === undefined) {
      return super.measureContent(limits);
    }
    const { maxLines = Infinity, textOverflow } = this.attributes;
    const fits = (line: string): boolean => this.widthOf(line) <= limits.width.max + ROUNDING;
    const all = breakLines(this.content, fits);
    this.lines = all.slice(0, maxLines);
    this.truncated = all.length > maxLines;
    if (this.truncated && textOverflow?.overflow === 'Ellipsis') {
      this.lines[maxLines - 1] = withEllipsis(all.slice(maxLines - 1).join(' '), fits);
    }
    // Text that wraps takes the whole width.
    const width = all.length > this.content.split('\n').length ? limits.width.max : this.widestLine();
    return { width, height: this.lines.length * this.lineHeight };
  }

  private widestLine(): number {
    return Math.max(0, ...this.lines.map((line) => this.widthOf(line)));
  }

  private widthOf(line: string): number {
    const { fontWeight: weight = 400, letterSpacing = 0 } = this.attributes;
    return widthInEms(line, weight) * this.fontSize + letterSpacing * [...line].length;
  }
}
