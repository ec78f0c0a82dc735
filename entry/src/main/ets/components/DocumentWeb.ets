import { webview } from '@kit.ArkWeb';

/** One local PDF or text file in the system's web engine, which may neither keep it nor follow a link out of it. */
@ComponentV2
export struct DocumentWeb {
  /** The engine ignores a change: make a new component for another file. */
  @Param @Require url: string;
  @Param mayCopy: boolean = false;
  @Event onFailure: () => void = () => {};
  private readonly controller: webview.WebviewController = new webview.WebviewController();

  build() {
    Web({ src: this.url, controller: this.controller })
      .id('document')
      .width('100%')
      .height('100%')
      .accessibilityText($r('app.string.dlp_content'))
      .fileAccess(true)
      .domStorageAccess(true)
      .blockNetwork(true)
      .cacheMode(CacheMode.None)
      .copyOptions(this.mayCopy ? CopyOptions.LocalDevice : CopyOptions.None)
      .onOverrideUrlLoading((request: WebResourceRequest) => request.isMainFrame())
      .onErrorReceive((event: OnErrorReceiveEvent) => {
        if (event.request.isMainFrame()) {
          this.onFailure();
        }
      })
      .onRenderExited(() => this.onFailure())
  }
}
