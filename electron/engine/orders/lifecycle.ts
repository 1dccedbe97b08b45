import { assert, defined } from "../../../shared/assert.ts";
import type { Quantity } from "../../../shared/money/units.ts";
import type { Reason } from "../../../shared/protocol/reasons.ts";
import type { EndedOrderStatus, OrderStatus } from "../../../shared/protocol/vocabulary.ts";
import type { State } from "../state.ts";
import { NEXT_STATUSES, type Order } from "./order.ts";
import { endFor, expiryReason } from "./validity.ts";

// The steps of an order's life, each keeping the book, the cover and the indexes in step.

export function moveTo(order: Order, status: OrderStatus): void {
  assert(NEXT_STATUSES[order.status].includes(status), "an order made a move that its status does not allow");
  order.status = status;
}

export function register(state: State, order: Order): void {
  state.orders.set(order.ref, order);
  order.owner.orders.add(order);
}

export function takePriority(state: State, order: Order): void {
  order.priority = ++state.common.sequence;
  order.priorityAt = state.now;
  for (const cover of state.covers) cover.stamp?.(order);
}

/** An order is sent: it takes its place in time and the end that goes with its new status. */
export function begin(state: State, order: Order, status: "open" | "waiting"): void {
  moveTo(order, status);
  takePriority(state, order);
  state.expiries.set(order, endFor(state, order, status));
}

/** Index-settled orders have no limit, so share one level and are served by time alone. */
const FLOATING_LEVEL = 1;

export function enterBook(state: State, order: Order): void {
  const level = order.settledOn ? FLOATING_LEVEL : defined(order.priceGrosze, "a resting order's limit");
  order.market.side(order.side, order.settledOn).add(order, level);
  for (const cover of state.covers) cover.hold(state, order);
}

export function leaveBook(state: State, order: Order): void {
  if (!order.level) return;
  for (const cover of state.covers) cover.release(state, order);
  order.market.side(order.side, order.settledOn).remove(order);
}

export function reduce(state: State, order: Order, by: Quantity): void {
  if (!order.level) {
    order.quantity -= by;
    return;
  }
  for (const cover of state.covers) cover.reduce(state, order, by);
  order.market.side(order.side, order.settledOn).reduce(order, by);
}

function retire(state: State, order: Order, status: EndedOrderStatus): void {
  leaveBook(state, order);
  moveTo(order, status);
  state.expiries.set(order, null);
  state.orders.delete(order.ref);

  if (order.trigger) state.toArm.delete(order);
  state.archive.set(order.ref, order.owner.orders.end(order, status));
}

export function fill(state: State, order: Order, quantity: Quantity): void {
  reduce(state, order, quantity);
  if (order.quantity === 0) retire(state, order, "filled");
}

export function endOrder(
  state: State,
  order: Order,
  status: Exclude<EndedOrderStatus, "filled">,
  reason: Reason,
): void {
  retire(state, order, status);
  state.emit({ type: "order-ended", at: state.now, member: order.owner.id, ref: order.ref, status, reason });
}

export function expire(state: State, orders: readonly Order[]): void {
  for (const order of orders) endOrder(state, order, "expired", expiryReason(state, order));
}
