import { CandlestickSeries, LineSeries, LineStyle, LineType } from "lightweight-charts";
import type { Format } from "../../shared/messages/format.ts";
import type { Candle } from "../../shared/protocol/market.ts";
import { type Chart, chartTime, createBaseChart } from "./base-chart.ts";

const MOST_CANDLES = 48;

/** With the settlement price: that day's on a daily chart, and otherwise the one in force. */
export type SettledCandle = Candle & { settledGrosze?: number | null | undefined };

/** Candles over volume. */
export function createPriceChart(element: HTMLElement, format: Format, daily: boolean): Chart<SettledCandle> {
  const { chart, colour, priceFormat, volumes, spread, handle } = createBaseChart(element, format, daily);
  const [up, down] = [colour("buy"), colour("sell")];
  const prices = chart.addSeries(CandlestickSeries, {
    // Rising candles are hollow, so that colour is not the only signal.
    upColor: colour("panel"),
    borderUpColor: up,
    wickUpColor: up,
    downColor: down,
    borderDownColor: down,
    wickDownColor: down,
    priceLineColor: colour("accent-fill"),
    priceFormat,
  });
  // A candle of one price is a hairline, so it gets a dot.
  const dots = chart.addSeries(LineSeries, {
    color: colour("text"),
    lineVisible: false,
    pointMarkersVisible: true,
    pointMarkersRadius: 2.5,
    crosshairMarkerVisible: false,
    priceLineVisible: false,
    lastValueVisible: false,
    priceFormat,
  });
  const settled = chart.addSeries(LineSeries, {
    color: colour("warning"),
    lineWidth: 1,
    lineStyle: LineStyle.Dashed,
    lineType: daily ? LineType.Simple : LineType.WithSteps,
    crosshairMarkerVisible: false,
    priceLineVisible: false,
    priceFormat,
  });
  return {
    ...handle,
    show(candles) {
      prices.setData(
        candles.map(({ at, open, high, low, close }) => ({ time: chartTime(at), open, high, low, close })),
      );
      volumes.setData(candles.map(({ at, quantity }) => ({ time: chartTime(at), value: quantity })));
      dots.setData(
        candles.filter(({ high, low }) => high === low).map(({ at, close }) => ({ time: chartTime(at), value: close })),
      );
      settled.setData(candles.flatMap(({ at, settledGrosze: value }) => (value ? { time: chartTime(at), value } : [])));
      spread(candles.length, MOST_CANDLES);
    },
  };
}
