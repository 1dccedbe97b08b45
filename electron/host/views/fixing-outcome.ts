import type { OrderTerms } from "../../../shared/protocol/events.ts";
import type { Preview } from "../../../shared/protocol/preview.ts";
import type { Market } from "../../engine/market.ts";
import { candidatesFor, decidePrice, type PriceLevel } from "../../engine/matching/fixing-price.ts";
import type { State } from "../../engine/state.ts";

/** Holds the fixing on paper, with a new order last in the queue at its limit. Of two drawn prices, the worse counts. */
export function outcomeAtFixing(state: State, market: Market, terms: OrderTerms): Preview["atFixing"] {
  const { side, quantity, priceGrosze: limit } = terms;
  const { ties } = state.rulebook;
  if (limit === null || !ties) return null;
  const outranks = (price: number): boolean => (side === "buy" ? price > limit : price < limit);
  const levels: Record<typeof side, PriceLevel[]> = { buy: [...market.buy.levels()], sell: [...market.sell.levels()] };
  const better = levels[side].filter(({ priceGrosze }) => outranks(priceGrosze));
  const rest = levels[side].slice(better.length);
  const atLimit = rest[0]?.priceGrosze === limit ? (rest.shift()?.quantity ?? 0) : 0;
  levels[side] = [...better, { priceGrosze: limit, quantity: atLimit + quantity }, ...rest];
  const candidates = candidatesFor(levels.buy, levels.sell, state.parameters.auctionPrices ?? "ticks");
  const decision = decidePrice(candidates, ties);
  if (!decision) return { prices: [], quantity: 0 };
  const ahead = better.reduce((sum, level) => sum + level.quantity, atLimit);
  const left = decision.choice.some(outranks) ? 0 : decision.quantity - ahead;
  return { prices: decision.choice, quantity: Math.max(0, Math.min(quantity, left)) };
}
