import {
  createChart,
  HistogramSeries,
  type IChartApi,
  type ISeriesApi,
  type PriceFormatCustom,
  TickMarkType,
  type Time,
  type UTCTimestamp,
} from "lightweight-charts";
import { SECOND } from "../../shared/calendar/dates.ts";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import type { Format } from "../../shared/messages/format.ts";

/** Fewer points stand in the middle, rather than each filling half the chart. */
const FEWEST_PLACES = 7;

// The library knows only UTC, so it is given Warsaw's wall clock as if that were UTC.
export const chartTime = (at: number): UTCTimestamp => (Date.parse(`${wallClock(at)}Z`) / SECOND) as UTCTimestamp;
const reading = (time: Time): string => new Date((time as number) * SECOND).toISOString();

export interface Chart<Point> {
  show(points: readonly Point[]): void;
  /** Tells which point the pointer is over, by its index. */
  onPoint(listener: (index: number | null) => void): void;
  remove(): void;
}

interface BaseChart {
  chart: IChartApi;
  colour(name: string): string;
  priceFormat: PriceFormatCustom;
  volumes: ISeriesApi<"Histogram">;
  /** Spreads the latest points over the whole width, unless the user has dragged or zoomed to a view of their own. */
  spread(count: number, most?: number): void;
  handle: Omit<Chart<never>, "show">;
}

/** Axes and volume, in the colours of the theme in force. Prices stay in grosze until they are labelled. */
export function createBaseChart(element: HTMLElement, format: Format, daily: boolean): BaseChart {
  // Not from the element: a panel behind another tab is outside the document, and has no styles.
  const style = getComputedStyle(document.body);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const line = colour("line");
  const chart = createChart(element, {
    // The logo needs an inline style sheet, which the page forbids; the credit is in the rules dialog.
    layout: {
      background: { color: "transparent" },
      textColor: colour("muted"),
      fontFamily: style.fontFamily,
      fontSize: 11,
      attributionLogo: false,
    },
    grid: { vertLines: { visible: false }, horzLines: { color: line } },
    rightPriceScale: { borderColor: line, entireTextOnly: true, scaleMargins: { top: 0.08, bottom: 0.28 } },
    timeScale: {
      borderColor: line,
      timeVisible: !daily,
      tickMarkFormatter: (time: Time, type: TickMarkType) =>
        type < TickMarkType.Time ? format.dayAndMonth(reading(time).slice(0, 10)) : reading(time).slice(11, 16),
    },
    localization: {
      locale: "en-GB",
      timeFormatter: (time: Time) =>
        `${format.day(reading(time).slice(0, 10))} ${daily ? "" : reading(time).slice(11, 16)}`,
    },
  });
  // The library's own sizing redraws in the frame that lays out every resized panel; this leaves it to the next.
  const sizing = new ResizeObserver(() => {
    if (element.clientWidth > 0) chart.resize(element.clientWidth, element.clientHeight);
  });
  sizing.observe(element);
  const volumes = chart.addSeries(HistogramSeries, {
    color: colour("volume"),
    priceScaleId: "volume",
    priceLineVisible: false,
    lastValueVisible: false,
  });
  volumes.priceScale().applyOptions({ scaleMargins: { top: 0.8, bottom: 0 } });
  const scale = chart.timeScale();
  let fitted: { from: number; to: number } | null = null;
  let moved = false;
  const noteMove = (): void => {
    const shown = scale.getVisibleLogicalRange();
    moved = Boolean(shown && fitted && Math.abs(shown.from - fitted.from) + Math.abs(shown.to - fitted.to) > 1);
  };
  const showFitted = (): void => {
    if (fitted && !moved) scale.setVisibleLogicalRange(fitted);
  };
  // A chart behind another tab has no width until it is shown.
  scale.subscribeSizeChange(showFitted);
  // The chart redraws a frame after the pointer has acted.
  for (const type of ["wheel", "pointerup"])
    chart.chartElement().addEventListener(type, () => requestAnimationFrame(noteMove), { passive: true });
  return {
    spread(count, most = count) {
      if (count === 0) return;
      const margin = Math.max(0, (FEWEST_PLACES - count) / 2);
      fitted = { from: Math.max(0, count - most) - margin, to: count - 1 + margin };
      showFitted();
    },
    chart,
    colour,
    volumes,
    priceFormat: { type: "custom", minMove: 1, formatter: (grosze: number) => format.price(Math.round(grosze)) },
    handle: {
      onPoint: (listener) => chart.subscribeCrosshairMove(({ logical }) => listener(logical ?? null)),
      remove() {
        sizing.disconnect();
        chart.remove();
      },
    },
  };
}
