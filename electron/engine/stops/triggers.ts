import { sendToMarket } from "../matching/continuous.ts";
import { checkStanding } from "../orders/entry.ts";
import { begin, endOrder } from "../orders/lifecycle.ts";
import { endsAt } from "../orders/validity.ts";
import type { State } from "../state.ts";
import type { Fired } from "./stop-book.ts";

function fire(state: State, { order, trigger, observedGrosze }: Fired): void {
  order.trigger = null;
  begin(state, order, "open");
  const reason = state.reason("triggered", { ...trigger, observed: observedGrosze });
  state.emit({
    type: "order-triggered",
    at: state.now,
    member: order.owner.id,
    ref: order.ref,
    endsAt: endsAt(order),
    reason,
  });
  const refusal = checkStanding(state, order);
  if (refusal) endOrder(state, order, "removed", refusal);
  else sendToMarket(state, order);
}

/** Sends fired orders to the market one by one, testing again after each, until no more fire. */
export function runTriggers(state: State): void {
  if (state.status.phase !== "continuous") return;
  const first = state.stops.takeFired();
  if (first.length === 0) return;
  const queue = [...first];
  // The iterator sees what is appended on the way.
  for (const fired of queue) {
    fire(state, fired);
    for (const next of state.stops.takeFired()) queue.push(next);
  }
}
