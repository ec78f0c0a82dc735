import { Rate, SurfaceName } from '../../render/Rates';

function lineFor(rate: Rate): Resource {
  const hertz = rate.hertz.toFixed(0);
  const lines: Record<SurfaceName, Resource> = {
    'viewfinder': $r('app.string.rate_viewfinder', hertz, rate.dropped),
    'histogram': $r('app.string.rate_histogram', hertz, rate.dropped),
    'waveform': $r('app.string.rate_waveform', hertz, rate.dropped),
    'level': $r('app.string.rate_level', hertz, rate.dropped),
  };
  return lines[rate.surface];
}

/** Each surface's real rate, and the frames that it has dropped. */
@ComponentV2
export struct RateOverlay {
  @Param rates: Rate[] = [];

  build() {
    Column({ space: 2 }) {
      ForEach(
        this.rates,
        (rate: Rate) => {
          Text(lineFor(rate))
            .id(`rate-${rate.surface}`)
            .fontSize(11)
            .fontColor($r('app.color.text'))
            .hitTestBehavior(HitTestMode.None)
        },
        (rate: Rate) => JSON.stringify(rate),
      )
    }
    .id('rates')
    .alignItems(HorizontalAlign.Start)
    .padding(8)
    .borderRadius(10)
    .backgroundColor($r('app.color.scrim'))
    .hitTestBehavior(HitTestMode.None)
  }
}
