import type { PriceGrosze } from "../../../shared/money/units.ts";
import type { OrderTerms } from "../../../shared/protocol/events.ts";
import type { Caution } from "../../../shared/protocol/preview.ts";
import { priceInForce } from "../../engine/contracts/settlement-price.ts";
import type { Market } from "../../engine/market.ts";

const FAR_FROM_MARKET_PERCENT = 10;
/** Real OTC prices stand at up to about 5.5 times the session's, and a slipped decimal mark makes it 10. */
const IMPLAUSIBLE_TIMES = 7;

export type PriceCaution = Extract<Caution, { reference: PriceGrosze }>;

function referencePrice(market: Market): PriceGrosze | null {
  const [bid, ask] = [market.buy.best()?.priceGrosze, market.sell.best()?.priceGrosze];
  const middle = bid !== undefined && ask !== undefined ? Math.round((bid + ask) / 2) : null;
  const settled = market.series && priceInForce(market.venue, market.series);
  return market.lastGrosze ?? settled ?? market.previousGrosze ?? middle ?? bid ?? ask ?? null;
}

export function orderPriceCautions(
  market: Market,
  price: PriceGrosze | null,
  trigger: OrderTerms["trigger"] = null,
): PriceCaution[] {
  // A Stop Loss will meet the market where its trigger is.
  const reference = trigger?.instrument === market.id ? trigger.limitGrosze : referencePrice(market);
  if (price === null || reference === null) return [];
  const far = Math.abs(price - reference) * 100 > reference * FAR_FROM_MARKET_PERCENT;
  return far ? [{ key: "far-from-market", price, reference }] : [];
}

export function dealPriceCautions(market: Market, price: PriceGrosze | null): PriceCaution[] {
  const reference = referencePrice(market);
  if (price === null || reference === null) return [];
  const implausible = Math.max(price, reference) > Math.min(price, reference) * IMPLAUSIBLE_TIMES;
  return implausible ? [{ key: "implausible-price", price, reference }] : [];
}
