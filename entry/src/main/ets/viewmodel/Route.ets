export type DocumentScreenName = 'library' | 'document' | 'page' | 'corners';
export type ScreenName =
  | DocumentScreenName
  | 'camera'
  | 'settings'
  | 'viewer'
  | 'protected'
  | 'nearby'
  | 'server'
  | 'send';

const DOCUMENT_SCREENS: ScreenName[] = ['library', 'document', 'page', 'corners'];

/** The screens that lie over the camera, the last on top. */
@ObservedV2
export class Route {
  onChange: () => void = (): void => {};
  @Trace private stack: ScreenName[] = [];

  get top(): ScreenName {
    return this.stack[this.stack.length - 1] ?? 'camera';
  }

  /** Settings keep the camera running, because they list what it can do. */
  get showsViewfinder(): boolean {
    return this.top === 'camera' || this.top === 'settings';
  }

  get showsDocuments(): boolean {
    return DOCUMENT_SCREENS.includes(this.top);
  }

  includes(screen: ScreenName): boolean {
    return this.stack.includes(screen);
  }

  show(stack: ScreenName[]): void {
    this.stack = stack;
    this.onChange();
  }

  open(screen: ScreenName): void {
    if (screen !== this.top) {
      this.show(this.stack.concat([screen]));
    }
  }

  back(): boolean {
    const wentBack = this.stack.length > 0;
    this.show(this.stack.slice(0, -1));
    return wentBack;
  }
}
