import { addDays, addMonths, DAY, daysOfMonth, type IsoDate } from "../calendar/dates.ts";
import type { PriceGrosze } from "../money/units.ts";
import type { Series } from "../power/series.ts";
import type { InstrumentId } from "../protocol/vocabulary.ts";
import { baseDays } from "./base-days.ts";

/** A series that is being traded and has a settlement price. */
export type Quoted = Pick<Series, "id" | "tenor" | "from" | "to"> & { priceGrosze: PriceGrosze };

/** The kind of price that a day's distance calls for, farthest first. */
const STEPS = ["Q", "M", "W", "index"] as const;
type CascadeStep = (typeof STEPS)[number];

export interface DayPrice {
  step: CascadeStep;
  /** Set where the step's own price was lacking. */
  fallback?: "earlier" | "shorter" | "index";
  /** Null is IRDN24. */
  source: InstrumentId | null;
  priceGrosze: PriceGrosze;
}

/** Consecutive delivery days priced alike. */
export interface PricedRun extends DayPrice {
  from: IsoDate;
  to: IsoDate;
}

/** From 30 November, three months reach to the end of February. */
function threeMonthsAfter(date: IsoDate): IsoDate {
  const days = daysOfMonth(addMonths(date.slice(0, 7), 3));
  return days[Math.min(Number(date.slice(8)), days.length) - 1] as IsoDate;
}

/** A day exactly on a boundary takes the shorter step. */
function stepsFrom(today: IsoDate): (day: IsoDate) => CascadeStep {
  const [index, week, month] = [addDays(today, 7), addDays(today, 28), threeMonthsAfter(today)];
  return (day) => (day <= index ? "index" : day <= week ? "W" : day <= month ? "M" : "Q");
}

const daysAway = ({ from, to }: Quoted, day: IsoDate): number =>
  day < from ? (Date.parse(from) - Date.parse(day)) / DAY : Math.max(0, (Date.parse(day) - Date.parse(to)) / DAY);

/** `inOrder` runs by the start of delivery. */
function seriesFor(day: IsoDate, step: CascadeStep, inOrder: readonly Quoted[]): [Quoted?, DayPrice["fallback"]?] {
  if (step === "index") return [];
  const sameKind = inOrder.findLast(({ tenor, from }) => tenor === step && from <= day);
  if (sameKind) return sameKind.to >= day ? [sameKind] : [sameKind, "earlier"];
  for (const shorter of STEPS.slice(STEPS.indexOf(step) + 1)) {
    const ofKind = inOrder.filter(({ tenor }) => tenor === shorter);
    // Only the last to have begun by that day, or the one after it, can be the nearest.
    const begun = ofKind.findLastIndex(({ from }) => from <= day);
    const [before, after] = [ofKind[begun], ofKind[begun + 1]];
    const nearest = before && after && daysAway(after, day) < daysAway(before, day) ? after : (before ?? after);
    if (nearest) return [nearest, "shorter"];
  }
  return [undefined, "index"];
}

/** Prices each delivery day of a period as it looks at today's close (Annex 1, 5.1.2.2 and 5.1.3.2). */
export function priceDelivery(
  today: IsoDate,
  period: { from: IsoDate; to: IsoDate },
  quoted: readonly Quoted[],
  indexGrosze: PriceGrosze,
): PricedRun[] {
  const stepOn = stepsFrom(today);
  const inOrder = quoted.toSorted((a, b) => a.from.localeCompare(b.from));
  const runs: PricedRun[] = [];
  for (const { date } of baseDays(period.from, period.to)) {
    const step = stepOn(date);
    const [series, fallback] = seriesFor(date, step, inOrder);
    const source = series?.id ?? null;
    const last = runs.at(-1);
    if (last?.step === step && last.source === source && last.fallback === fallback) last.to = date;
    else {
      const priceGrosze = series?.priceGrosze ?? indexGrosze;
      runs.push({ from: date, to: date, step, ...(fallback && { fallback }), source, priceGrosze });
    }
  }
  return runs;
}
