import { defined } from "../../../shared/assert.ts";
import type { IsoDate } from "../../../shared/calendar/dates.ts";
import { indexNameOf, isHourId } from "../../../shared/hourly/hours.ts";
import { indexRelease } from "../../../shared/learn/index-release.ts";
import { differenceGrosze, meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import { unitKWhOf } from "../../../shared/money/units.ts";
import type { PriceLine } from "../../../shared/protocol/debrief.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { MarketReleases, Sum } from "../../../shared/protocol/results.ts";
import { type InstrumentId, type MarketKind, marketOf } from "../../../shared/protocol/vocabulary.ts";
import { venueOfInstrument } from "../../engine/routing.ts";
import type { OwnTotal } from "../results/index-settled.ts";
import { releasedTotals, resultDay } from "../results/own-results.ts";
import type { SeatContext } from "../views/context.ts";
import { keysOn } from "./setbacks.ts";

/** A price that members know, with the volume behind it if it is a mean. */
type Yardstick = { name: string | null; priceGrosze: number; quantity: number | null } | null;

function indexOn({ sql }: SeatContext, date: IsoDate, instrument: InstrumentId, market: MarketKind): Yardstick {
  const [event] = sql.records<EventOf<"index">>(
    "SELECT record FROM indices WHERE instrument = ? AND market = ? AND date = ? AND (market = 'session' OR published)",
    instrument,
    market,
    date,
  );
  const name = event && indexNameOf(event.index);
  if (!event || !name) return null;
  const { priceGrosze, quantity } = event.index;
  return { name, priceGrosze, quantity };
}

function settlementPriceOn(context: SeatContext, date: IsoDate, instrument: InstrumentId): Yardstick {
  const [event] = context.sql.records<EventOf<"settlement-price">>(
    `SELECT value AS record FROM journal, json_each(events) WHERE seq >= ? AND seq < ?
     AND instr(events, '"settlement-price"') AND value ->> 'type' = 'settlement-price' AND value ->> 'instrument' = ?`,
    ...keysOn(context, "journal", date),
    instrument,
  );
  return event && event.priceGrosze !== null ? { name: null, priceGrosze: event.priceGrosze, quantity: null } : null;
}

/** The gain comes from the trades' own prices, not from their rounded mean, and is rounded once. */
function lineOf(context: SeatContext, date: IsoDate, markets: MarketReleases[], totals: OwnTotal[]): PriceLine {
  const { instrument, kind, side, first } = defined(totals[0], "a line's trades");
  const sum = (name: "weighted" | "quantity" | "count", among = totals): bigint =>
    among.reduce((all, each) => all + BigInt(each[name]), 0n);
  const [market, quantity] = [marketOf(kind), sum("quantity")];
  const priced = totals.filter(({ settledOn }) => !settledOn);
  const [weighted, pricedQuantity] = [sum("weighted", priced), sum("quantity", priced)];
  const [trade] = context.sql.records<EventOf<"trade">>("SELECT record FROM trades WHERE number = ?", first);
  const unitKWh = unitKWhOf(trade ?? {});
  const isContract = trade?.contractMWh !== undefined;
  const venue = venueOfInstrument(context.state, instrument)?.mark.venue;
  const release = markets.find((each) => each.venue === venue && each.market === (isContract ? "session" : market));
  const benchmark = (): PriceLine["benchmark"] => {
    if (release && !indexRelease(release).out) return "coming";
    const found =
      isContract && !isHourId(instrument)
        ? settlementPriceOn(context, date, instrument)
        : indexOn(context, date, instrument, market);
    if (!found) return "none";
    const above = (weighted - BigInt(found.priceGrosze) * pricedQuantity) * BigInt(unitKWh);
    return {
      name: found.name,
      priceGrosze: found.priceGrosze,
      gainGrosze: `${differenceGrosze(side === "sell" ? above : -above)}`,
      share: found.quantity && Number(quantity) / found.quantity,
    };
  };
  return {
    instrument,
    market,
    side,
    count: Number(sum("count")),
    unitKWh,
    quantity: `${quantity * BigInt(unitKWh)}`,
    meanGrosze: priced.length > 0 ? meanPriceGrosze(weighted, Number(pricedQuantity)) : null,
    benchmark: benchmark(),
  };
}

/** Rights and hours are set against their index, and forwards against the settlement price; neither before its release. */
export function priceLines(context: SeatContext, date: IsoDate): PriceLine[] {
  const markets = resultDay(context, date)?.markets ?? [];
  const groups = Map.groupBy(
    releasedTotals(context, date, markets),
    ({ instrument, kind, side }) => `${instrument} ${Number(marketOf(kind) === "otc")} ${side}`,
  );
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, totals]) => lineOf(context, date, markets, totals));
}

export function totalGain(lines: readonly PriceLine[]): Sum | null {
  const gains = lines.flatMap(({ benchmark }) => (typeof benchmark === "string" ? [] : BigInt(benchmark.gainGrosze)));
  return gains.length > 0 ? `${gains.reduce((sum, gain) => sum + gain)}` : null;
}
