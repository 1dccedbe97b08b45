import { type Instant, type IsoDate, MINUTE } from "../../../shared/calendar/dates.ts";
import { meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import type { FillChart, FillMark, PriceLine, TradedMinute } from "../../../shared/protocol/debrief.ts";
import { marketOf, type Side } from "../../../shared/protocol/vocabulary.ts";
import { dayFills, requireResultDay } from "../results/own-results.ts";
import type { SeatContext } from "../views/context.ts";
import { wholeList } from "../views/listing.ts";

function fillMarks(context: SeatContext, date: IsoDate, { instrument, unitKWh }: PriceLine): FillMark[] {
  const sums = new Map<string, { at: Instant; side: Side; quantity: number; weighted: bigint }>();
  for (const fill of wholeList(dayFills(context, requireResultDay(context, date)))) {
    if (fill.instrument !== instrument || marketOf(fill.kind) !== "session" || fill.settledOn) continue;
    const [at, { side }] = [fill.at - (fill.at % MINUTE), fill];
    const sum = sums.get(`${at} ${side}`) ?? { at, side, quantity: 0, weighted: 0n };
    sum.quantity += fill.quantity;
    sum.weighted += BigInt(fill.priceGrosze) * BigInt(fill.quantity);
    sums.set(`${at} ${side}`, sum);
  }
  return [...sums.values()]
    .map(({ weighted, ...mark }) => ({
      ...mark,
      quantity: mark.quantity * unitKWh,
      priceGrosze: meanPriceGrosze(weighted, mark.quantity),
    }))
    .reverse();
}

/** For a session line. OTC deals have no public prices to be drawn against. */
export function fillChart(context: SeatContext, date: IsoDate, line: PriceLine): FillChart {
  const { instrument, benchmark, unitKWh } = line;
  const { from, until } = context.state.calendar.day(date).span;
  const minutes = context.sql.rows<TradedMinute>(
    `SELECT at, low AS lowGrosze, high AS highGrosze, close AS lastGrosze, quantity * ? AS quantity FROM candles
     WHERE instrument = ? AND span = '1m' AND at >= ? AND at < ? ORDER BY at`,
    unitKWh,
    instrument,
    from,
    until,
  );
  const index = typeof benchmark === "string" ? null : benchmark;
  return { instrument, minutes, fills: fillMarks(context, date, line), index };
}

/** One line for each instrument that the member traded in the session. */
export const chartable = (lines: readonly PriceLine[]): PriceLine[] => [
  ...new Map(lines.filter(({ market }) => market === "session").map((line) => [line.instrument, line])).values(),
];
