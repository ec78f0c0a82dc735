export type ScreenName = 'camera' | 'settings' | 'viewer' | 'protected' | 'nearby' | 'server' | 'send';

/** The screens that lie over the camera, the last on top. */
@ObservedV2
export class Route {
  @Trace private stack: ScreenName[] = [];

  get top(): ScreenName {
    return this.stack[this.stack.length - 1] ?? 'camera';
  }

  /** Settings keep the camera running, because they list what it can do. */
  get showsViewfinder(): boolean {
    return this.top === 'camera' || this.top === 'settings';
  }

  open(screen: ScreenName): void {
    if (screen !== this.top) {
      this.stack = this.stack.concat([screen]);
    }
  }

  toCamera(): void {
    this.stack = [];
  }

  back(): boolean {
    const wentBack = this.stack.length > 0;
    this.stack = this.stack.slice(0, -1);
    return wentBack;
  }
}
