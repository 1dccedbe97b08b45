import type { Instant } from "../../../shared/calendar/dates.ts";
import type { ChartMark, ReplayChart } from "../../../shared/protocol/review-replay.ts";
import { shareOf } from "./spans.ts";

export const AXIS_WIDTH = 58;
const [AXIS_HEIGHT, PADDING] = [18, 12];
const DEALS_SHARE = 0.5;

type Range = [low: number, high: number];

/** A band of the chart with a price axis of its own. */
interface Lane {
  low: number;
  high: number;
  top: number;
  bottom: number;
  y(price: number): number;
}

export interface Scale {
  right: number;
  bottom: number;
  x(at: Instant): number;
  session: Lane;
  /** The session's own lane, unless deals are priced far from it. */
  deals: Lane;
}

const known = (prices: (number | null)[]): number[] => prices.filter((price) => price !== null);
const pricesOf = (marks: readonly { priceGrosze: number | null }[]): number[] =>
  known(marks.map((each) => each.priceGrosze));
const isDeal = ({ kind }: ChartMark): boolean => kind === "deal";
const rangeOf = (prices: number[]): Range => [Math.min(...prices) - 2, Math.max(...prices) + 2];

function laneOf([low, high]: Range, top: number, bottom: number): Lane {
  const y = (price: number): number =>
    top + PADDING + (bottom - top - 2 * PADDING) * Math.max(0, Math.min((high - price) / (high - low), 1));
  return { low, high, top, bottom, y };
}

/**
 * The market sets the scale, and nothing far outside it may flatten the spread: a member's order is held at the edge,
 * and OTC deals, often priced at several times the session, move to a lane above it.
 */
export function scaleOf(chart: ReplayChart, width: number, height: number): Scale | null {
  const deals = pricesOf([...chart.prints, ...chart.marks].filter(isDeal));
  const own = pricesOf([...chart.marks.filter((mark) => !isDeal(mark)), ...chart.rests]);
  const market = [
    ...known(chart.quotes.flatMap(({ bid, ask }) => [bid, ask])),
    ...pricesOf(chart.prints.filter((print) => !isDeal(print))),
  ];
  const anchor = [market, own, deals].find((prices) => prices.length > 0);
  if (!anchor) return null;
  const [least, most] = [Math.min(...anchor), Math.max(...anchor)];
  const reach = Math.max(most - least, most / 50);
  const isNear = (price: number): boolean => price >= least - reach && price <= most + reach;
  const shown = [least, most, ...own.filter(isNear)];
  const [right, bottom] = [width - AXIS_WIDTH, height - AXIS_HEIGHT];
  const frame = { right, bottom, x: (at: Instant): number => right * shareOf(chart, at) };
  if (deals.every(isNear)) {
    const lane = laneOf(rangeOf([...shown, ...deals]), 0, bottom);
    return { ...frame, session: lane, deals: lane };
  }
  const border = Math.round(bottom * DEALS_SHARE);
  return { ...frame, session: laneOf(rangeOf(shown), border, bottom), deals: laneOf(rangeOf(deals), 0, border) };
}
