import { meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import type { PriceGrosze } from "../../../shared/money/units.ts";
import type { Figures, OutcomeKey } from "../../../shared/protocol/reasons.ts";
import type { SettlementPricePolicyName } from "../../../shared/rulebooks/rulebook.ts";
import type { Market } from "../market.ts";
import type { State } from "../state.ts";
import type { ListedSeries } from "./listed-series.ts";

/** A price, and the step of the rule that gave it. */
export type Settled = [priceGrosze: PriceGrosze | null, key: OutcomeKey, figures?: Figures];

export const plainMean = (prices: readonly PriceGrosze[]): PriceGrosze =>
  meanPriceGrosze(BigInt(prices.reduce((sum, price) => sum + price, 0)), prices.length);

export const TRADES_COUNTED = 10;

function lastTenTrades(state: State, series: ListedSeries): Settled {
  const todays = series.recent.filter(({ date }) => date === state.today.date).slice(-TRADES_COUNTED);
  if (todays.length > 0)
    return [plainMean(todays.map(({ priceGrosze }) => priceGrosze)), "settled-by-trades", { trades: todays.length }];
  const market = state.listed.get(series.id);
  const [bid, ask] = [market?.buy.best()?.priceGrosze, market?.sell.best()?.priceGrosze];
  if (bid !== undefined && ask !== undefined) return [plainMean([bid, ask]), "settled-by-quotes", { bid, ask }];
  return [series.settlementGrosze, series.settlementGrosze === null ? "settled-never" : "settled-unchanged"];
}

const POLICIES: Record<SettlementPricePolicyName, typeof lastTenTrades> = { "last-ten-trades": lastTenTrades };

export function settleAt(state: State, series: ListedSeries, [priceGrosze, key, figures]: Settled): void {
  const { id: instrument } = series;
  series.settlementGrosze = priceGrosze;
  const reason = state.reason(key, { instrument, price: priceGrosze, ...figures });
  state.emit({ type: "settlement-price", at: state.now, instrument, date: state.today.date, priceGrosze, reason });
}

/** What the rule gives on the market as it stands. Null where prices are set in another way. */
export function settledNow({ venue, series }: Pick<Market, "venue" | "series">): Settled | null {
  const name = venue.rulebook.contracts?.settlementPrice;
  return name && series ? POLICIES[name](venue, series) : null;
}

export const priceInForce = (venue: State, series: ListedSeries): PriceGrosze | null =>
  series.settlementGrosze ?? venue.clearing?.priceOf?.(venue, series) ?? null;

/** At the close of a session, while the day's orders still stand. An expired series is priced until it delivers. */
export function setSettlementPrices(state: State): void {
  for (const series of state.series.values()) {
    const awaitsDelivery = series.status === "expired" && series.schedule.from > state.today.date;
    const settled = (series.status === "trading" || awaitsDelivery) && settledNow({ venue: state, series });
    if (settled) settleAt(state, series, settled);
  }
}
