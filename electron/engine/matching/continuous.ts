import { defined } from "../../../shared/assert.ts";
import { endOrder, enterBook, fill } from "../orders/lifecycle.ts";
import type { Order } from "../orders/order.ts";
import type { State } from "../state.ts";
import { recordTrade } from "./trades.ts";

function match(state: State, order: Order): void {
  const { market, side, settledOn } = order;
  const facing = market.facing(side, settledOn);
  const fixed = state.status.phase === "follow-up" ? defined(market.fixed, "a follow-up's fixing") : null;
  while (order.quantity > 0) {
    const level = facing.best();
    const resting = level?.first;
    if (!resting || !facing.reaches(order.priceGrosze, level.priceGrosze)) return;
    const quantity = Math.min(order.quantity, resting.quantity);
    recordTrade(state, market, side === "buy" ? order : resting, side === "buy" ? resting : order, {
      kind: fixed ? "follow-up" : "continuous",
      priceGrosze: settledOn ? defined(order.basis?.clearingGrosze, "a clearing price") : (fixed ?? level).priceGrosze,
      settledOn,
      quantity,
      aggressor: side,
    });
    fill(state, resting, quantity);
    fill(state, order, quantity);
  }
}

/** An open order arrives: in continuous trading it takes what it can, and then what is left rests or is killed. */
export function sendToMarket(state: State, order: Order): void {
  const wanted = order.quantity;
  if (order.validity === "FOK") {
    const available = order.market.facing(order.side, order.settledOn).available(order.priceGrosze, wanted);
    if (available < wanted) {
      endOrder(state, order, "killed", state.reason("killed-whole", { quantity: wanted, available }));
      return;
    }
  }
  if (state.status.phase === "continuous" || state.status.phase === "follow-up") match(state, order);
  const { quantity } = order;
  if (quantity === 0) return;
  if (order.validity !== "FAK") enterBook(state, order);
  else endOrder(state, order, "killed", state.reason("killed-rest", { quantity, filled: wanted - quantity }));
}
