import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { businessError } from '../../kits/businessError';
import { Confinement } from '../../kits/dlp/Confinement';
import { Sandbox } from '../../kits/files/Sandbox';
import { WebviewController } from '../../kits/web/arkWeb';
import { renderPdf } from '../../kits/web/renderPdf';
import type { CommonAttributes } from '../attributes/common';
import { flag, handler, instanceOf, oneOf, options, type Read, text, Unsupported } from '../attributes/readers';
import { fillParent } from '../layout/box';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';
import { Image } from './Image';
import { Linear } from './Linear';
import { Scroll } from './Scroll';
import { Text } from './Text';

const ATTRIBUTES = {
  fileAccess: flag,
  domStorageAccess: flag,
  blockNetwork: flag,
  cacheMode: oneOf('Default', 'None'),
  copyOptions: oneOf('None', 'InApp', 'LocalDevice'),
  // Links are not modelled, so it is never called.
  onOverrideUrlLoading: handler(),
  onErrorReceive: handler<[object]>(),
  onRenderExited: handler(),
};

const PAGE_GAP = 8;

/** It shows a local PDF, as pictures of its pages, or a text file. Both scroll; neither zooms or can be selected. */
export class Web extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  /** Pictures of the pages, on the host. */
  pages: string[] = [];
  private src: string | undefined;
  private loading: AbortController | undefined;

  /** Only the first `src` counts. */
  override configure([raw]: unknown[]): CommonAttributes & Read<typeof ATTRIBUTES> {
    const { src = '' } = options({ src: text, controller: instanceOf(WebviewController) })(raw, this.host);
    if (!/^file:\/\/\/[^#]*\.(pdf|txt)(#.*)?$/i.test(src)) {
      throw new Unsupported('a source other than the file:/// URL of a PDF or a text file');
    }
    this.src ??= src;
    return { backgroundColor: '#ffffffff', copyOptions: 'LocalDevice' };
  }

  override measureContent(limits: Constraint): Size {
    super.measureContent(limits);
    return fillParent(limits);
  }

  override drawn(): void {
    if (!this.loading) {
      const { signal } = (this.loading = new AbortController());
      this.load(signal).catch((error: Error) => signal.aborted || this.host.machine.ledger.violation(error));
    }
  }

  override dispose(): void {
    this.loading?.abort();
    super.dispose();
  }

  private async load(signal: AbortSignal): Promise<void> {
    const { machine } = this.host;
    const file = await this.findFile().catch(() => undefined);
    if (signal.aborted) {
      return;
    }
    if (file === undefined) {
      return machine.callApp(() => this.attributes.onErrorReceive?.({ request: { isMainFrame: () => true } }));
    }
    Confinement.of(machine)?.noteRead(file);
    if (extname(file).toLowerCase() === '.txt') {
      this.showText(readFileSync(file, 'utf8'));
    } else if (this.attributes.domStorageAccess) {
      await this.showPdf(file, signal);
    }
  }

  private async findFile(): Promise<string | undefined> {
    const { machine } = this.host;
    await machine.calls.enterAsync('Web.load', businessError);
    const file = machine.service(Sandbox).hostPath(decodeURIComponent(new URL(this.src ?? '').pathname));
    return this.attributes.fileAccess && existsSync(file) ? file : undefined;
  }

  private async showPdf(file: string, signal: AbortSignal): Promise<void> {
    const folder = mkdtempSync(join(tmpdir(), 'twinlens-pages-'));
    const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    this.onDispose(remove);
    this.host.machine.onPowerOff(() => {
      this.loading?.abort();
      remove();
    });
    const pages = await renderPdf(file, folder, signal);
    if (signal.aborted) {
      return;
    }
    if (!pages) {
      // The engine says so on its own page, and the app hears nothing.
      return this.showText('Failed to load PDF document.');
    }
    const column = this.scrollingColumn('#525659ff');
    for (const { file: picture, shape } of pages) {
      const attributes = { width: { percent: 100 }, aspectRatio: shape, margin: { bottom: PAGE_GAP } };
      Object.assign(this.add(new Image('Image', column, this.host)), { file: picture, attributes });
    }
    this.pages = pages.map((page) => page.file);
  }

  private showText(content: string): void {
    const line = this.add(new Text('Text', this.scrollingColumn('#ffffffff'), this.host));
    line.configure([content]);
    line.attributes = { width: { percent: 100 }, padding: { left: 8, top: 8, right: 8 }, fontColor: '#000000ff' };
  }

  private scrollingColumn(backgroundColor: string): UiNode {
    const full = { percent: 100 };
    const scroll = this.add(new Scroll('Scroll', this, this.host));
    scroll.attributes = { width: full, height: full, clip: true, align: 'Top', backgroundColor };
    const column = this.add(new Linear('Column', scroll, this.host));
    column.attributes = { width: full };
    this.host.requestFrame();
    return column;
  }

  private add<Node extends Pick<UiNode, 'parent'>>(node: Node): Node {
    node.parent?.parts.push(node as unknown as UiNode);
    return node;
  }
}
