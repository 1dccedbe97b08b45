import { defined } from "../../../shared/assert.ts";
import { grossGrosze } from "../../../shared/money/arithmetic.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import { collateralOf } from "../money/ledger.ts";
import type { Order } from "../orders/order.ts";
import { heldToward, shortfallOf } from "../shortfall/shortfall.ts";
import type { State } from "../state.ts";
import type { Account } from "./account.ts";
import { link, unlink } from "./chain.ts";
import type { Cover, Exposure } from "./cover.ts";

export const freeCollateral = (account: Account): MoneyGrosze => collateralOf(account) - account.buying.reservedGrosze;

type Purchase = Pick<Exposure, "market" | "quantity" | "priceGrosze"> & { buyIn?: number | undefined };

/** A buy-in needs collateral only for what the held money does not pay. */
function costOf(state: State, { market, buyIn }: Purchase, priceGrosze: PriceGrosze, quantity: Quantity): MoneyGrosze {
  const gross = grossGrosze(priceGrosze, quantity * market.unitKWh, state.vat);
  return buyIn === undefined ? gross : gross - heldToward(shortfallOf(state, buyIn), quantity, gross);
}

/** With no limit it is the trades that the order would make now, counted no further than past `enough`. */
export function collateralNeeded(state: State, purchase: Purchase, enough = Number.POSITIVE_INFINITY): MoneyGrosze {
  const { market, quantity, priceGrosze } = purchase;
  if (priceGrosze !== null) return costOf(state, purchase, priceGrosze, quantity);
  let [left, needed] = [quantity, 0];
  for (const resting of market.sell.orders()) {
    const taken = Math.min(left, resting.quantity);
    needed += costOf(state, purchase, defined(resting.priceGrosze, "a resting order's limit"), taken);
    left -= taken;
    if (left === 0 || needed > enough) break;
  }
  return needed;
}

function reserve(state: State, order: Order, quantity: Quantity): void {
  const { market, priceGrosze, buyIn } = order;
  const needed = quantity === 0 ? 0 : collateralNeeded(state, { market, priceGrosze, quantity, buyIn });
  order.owner.buying.reservedGrosze += needed - order.reservedGrosze;
  order.reservedGrosze = needed;
}

function revalueBuyOrders(state: State, account: Account): void {
  for (let order = account.buying.newest; order; order = order.olderCovered) reserve(state, order, order.quantity);
}

/** A buy order needs its value with VAT, out of the collateral not yet reserved. */
export const collateralCover: Cover = {
  check(state, wanted, replacing) {
    if (wanted.side === "sell") return null;
    const already = replacing?.reservedGrosze ?? 0;
    const free = freeCollateral(wanted.owner) + already;
    const needed = collateralNeeded(state, wanted, free);
    if (needed <= free || (replacing && needed <= already)) return null;
    const collateral = collateralOf(wanted.owner);
    const key = wanted.priceGrosze === null ? "collateral-short-no-limit" : "collateral-short";
    return state.reason(key, { needed, free: Math.max(0, free), collateral, reserved: collateral - free });
  },

  revalue: revalueBuyOrders,

  hold(state, order) {
    if (order.side === "sell") return;
    reserve(state, order, order.quantity);
    link(order.owner.buying, order);
  },

  reduce(state, order, by) {
    if (order.side === "buy") reserve(state, order, order.quantity - by);
  },

  release(state, order) {
    if (order.side === "sell") return;
    reserve(state, order, 0);
    unlink(order.owner.buying, order);
  },

  firstUncovered(_state, account) {
    const { newest: order, reservedGrosze: needed } = account.buying;
    const collateral = collateralOf(account);
    if (!order || needed <= collateral) return null;
    const figures = { quantity: order.quantity, needed, collateral };
    return { order, reason: order.market.venue.reason("removed-no-collateral", figures) };
  },
};
