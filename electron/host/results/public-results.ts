import type { IsoDate } from "../../../shared/calendar/dates.ts";
import { indexNameOf, isHourId } from "../../../shared/hourly/hours.ts";
import { meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import { isContract } from "../../../shared/power/contract-size.ts";
import type { EventOf, IndexResult } from "../../../shared/protocol/events.ts";
import type { PublicRow, ResultDay } from "../../../shared/protocol/results.ts";
import { type InstrumentId, type MarketKind, marketOf } from "../../../shared/protocol/vocabulary.ts";
import { venueOfInstrument } from "../../engine/routing.ts";
import { settlementHistory, settlementsOn } from "../curve/settlement-prices.ts";
import { dayTotals, WHOLE_MARKET } from "../store/day-totals.ts";
import type { Sql } from "../store/sql.ts";
import { tradedSize } from "../store/traded-size.ts";
import { type SeatContext, venueIn } from "../views/context.ts";
import { byDelivery } from "../views/series.ts";

function tradedRow(sql: Sql, index: IndexResult): PublicRow {
  const { date, instrument, market, minGrosze, maxGrosze, quantity, count, clearedCount } = index;
  const name = indexNameOf(index);
  const totals = dayTotals(sql, WHOLE_MARKET, date).filter(
    (total) => total.instrument === instrument && marketOf(total.kind) === market,
  );
  const fixing = totals.find(({ kind }) => kind === "fixing");
  return {
    date,
    instrument,
    market,
    // Every trade of a fixing is at its price, so their mean is that price.
    fixingGrosze: fixing ? meanPriceGrosze(BigInt(fixing.weighted), Number(fixing.quantity)) : null,
    indexName: name,
    indexGrosze: name === null ? null : index.priceGrosze,
    valueGrosze: name === null ? null : `${totals.reduce((sum, total) => sum + BigInt(total.valueGrosze), 0n)}`,
    minGrosze,
    maxGrosze,
    quantity,
    ...tradedSize(sql, instrument),
    count,
    deals: market === "otc" ? { cleared: clearedCount, nonCleared: count - clearedCount } : null,
  };
}

const idleRow = (id: InstrumentId, indexName: string | null, market: MarketKind, date: IsoDate): PublicRow => ({
  date,
  instrument: id,
  market,
  fixingGrosze: null,
  indexName,
  indexGrosze: null,
  valueGrosze: indexName === null ? null : "0",
  minGrosze: null,
  maxGrosze: null,
  quantity: 0,
  count: 0,
  deals: market === "otc" ? { cleared: 0, nonCleared: 0 } : null,
});

function settlementOf(sql: Sql, { instrument, date }: IndexResult): Pick<PublicRow, "settlementGrosze"> {
  const [settled] = isContract(instrument) ? settlementHistory(sql, instrument, 1, date) : [];
  return settled?.date === date ? { settlementGrosze: settled.priceGrosze } : {};
}

/** An instrument's published days with trades, newest first. */
export function publishedHistory(
  sql: Sql,
  instrument: InstrumentId,
  market: MarketKind,
  upTo: IsoDate,
  most: number,
): PublicRow[] {
  return sql
    .records<EventOf<"index">>(
      "SELECT record FROM indices WHERE instrument = ? AND market = ? AND published AND date <= ? ORDER BY date DESC LIMIT ?",
      instrument,
      market,
      upTo,
      most,
    )
    .map(({ index }) => ({ ...tradedRow(sql, index), ...settlementOf(sql, index) }));
}

/** In each of the day's markets that is published: every right, traded or not, and the series that traded or were priced. */
export function publishedOn({ sql, state }: SeatContext, { date, markets }: ResultDay): PublicRow[] {
  const traded = new Set(dayTotals(sql, WHOLE_MARKET, date).map(({ instrument }) => instrument));
  const settled = settlementsOn(sql, date);
  const rowOf = (instrument: InstrumentId, market: MarketKind): PublicRow | undefined =>
    publishedHistory(sql, instrument, market, date, 1).find((row) => row.date === date);
  return markets
    .filter((releases) => releases.public.out)
    .flatMap(({ market, venue: id }) => {
      const venue = venueIn(state, id);
      if (!venue.rulebook.contracts)
        return [...venue.listed.values()].map(({ id, spec }) => ({
          ...(rowOf(id, market) ?? idleRow(id, spec.indexNames[market], market, date)),
          ...venue.mark,
        }));
      const inListOrder = [...venue.series.values()]
        .sort(byDelivery)
        .map((series) => series.id)
        .filter((each) => settled.has(each) || traded.has(each));
      return (
        [...new Set([...inListOrder, ...settled.keys(), ...traded])]
          // A schedule is forgotten once delivered, and was the home venue's.
          .filter((each) => (venueOfInstrument(state, each) ?? state) === venue)
          .flatMap((each) => {
            const settlementGrosze = settled.get(each) ?? null;
            const row =
              rowOf(each, market) ??
              (market === "session" && settlementGrosze !== null && idleRow(each, null, market, date));
            return row ? { ...row, ...(!isHourId(each) && { settlementGrosze }), ...venue.mark } : [];
          })
      );
    });
}
