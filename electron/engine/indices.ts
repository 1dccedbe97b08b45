import { meanPriceGrosze } from "../../shared/money/arithmetic.ts";
import type { PriceGrosze, Quantity } from "../../shared/money/units.ts";
import type { IndexResult } from "../../shared/protocol/events.ts";
import { type MarketKind, marketOf, type TradeKind } from "../../shared/protocol/vocabulary.ts";
import { contractSize, type Market } from "./market.ts";
import type { State } from "./state.ts";

/** A day's trades in one instrument and market, so far. */
export interface Tally {
  weightedSum: bigint;
  quantity: Quantity;
  minGrosze: PriceGrosze;
  maxGrosze: PriceGrosze;
  count: number;
  clearedCount: number;
}

export function addToTally(market: Market, kind: TradeKind, priceGrosze: PriceGrosze, quantity: Quantity): void {
  const where = marketOf(kind);
  market.tallies[where] ??= {
    weightedSum: 0n,
    quantity: 0,
    minGrosze: priceGrosze,
    maxGrosze: priceGrosze,
    count: 0,
    clearedCount: 0,
  };
  const tally = market.tallies[where];
  tally.weightedSum += BigInt(priceGrosze) * BigInt(quantity);
  tally.quantity += quantity;
  tally.minGrosze = Math.min(tally.minGrosze, priceGrosze);
  tally.maxGrosze = Math.max(tally.maxGrosze, priceGrosze);
  tally.count++;
  if (kind !== "otc-non-cleared") tally.clearedCount++;
}

/** The index as it would be if the market closed now. */
export function indexSoFar(state: State, market: Market, where: MarketKind): IndexResult | null {
  const tally = market.tallies[where];
  if (!tally) return null;
  const { weightedSum, ...figures } = tally;
  return {
    date: state.today.date,
    instrument: market.id,
    market: where,
    name: market.spec.indexNames[where],
    priceGrosze: meanPriceGrosze(weightedSum, tally.quantity),
    ...figures,
    ...contractSize(market),
  };
}

export function setIndices(state: State, where: MarketKind, markets: Iterable<Market> = state.listed.values()): void {
  for (const market of markets) {
    const index = indexSoFar(state, market, where);
    if (!index) continue;
    market.tallies[where] = null;
    const { name, date, priceGrosze: price, quantity, count: trades, minGrosze: min, maxGrosze: max } = index;
    const { instrument, clearedCount: cleared } = index;
    const figures = { date, quantity, min, max };
    const reason =
      name !== null
        ? state.reason("index-set", { name, date, price, quantity, trades, min, max })
        : where === "otc"
          ? state.reason("otc-summary", { instrument, ...figures, cleared, nonCleared: trades - cleared })
          : state.reason("session-summary", { instrument, ...figures, price, trades });
    state.emit({ type: "index", at: state.now, ...state.mark, index, reason });
  }
}
