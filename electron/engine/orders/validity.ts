import { defined } from "../../../shared/assert.ts";
import type { Instant } from "../../../shared/calendar/dates.ts";
import { parseWallClock } from "../../../shared/calendar/warsaw.ts";
import type { OrderTerms } from "../../../shared/protocol/events.ts";
import type { OutcomeKey, Reason } from "../../../shared/protocol/reasons.ts";
import { isImmediate, type LiveOrderStatus, type Validity } from "../../../shared/protocol/vocabulary.ts";
import type { ValidityRule } from "../../../shared/rulebooks/rulebook.ts";
import type { State } from "../state.ts";
import type { Order, OrderEnd } from "./order.ts";

type Dated = Pick<OrderTerms, "validity" | "until">;

export const validityRule = (state: State, validity: Validity): ValidityRule =>
  defined(state.validities.get(validity), "an accepted validity's rule");

/** The end that GTD and TIMED orders name for themselves, which holds even for a draft. */
export function statedEnd({ validity, until }: Dated): OrderEnd | null {
  if (until === null) return null;
  return { date: until.slice(0, 10), sooner: validity === "TIMED" ? parseWallClock(until) : null };
}

const waitsTodayOnly = (state: State, { validity }: Dated): boolean =>
  state.rulebook.stopLoss.waits === "session" || isImmediate(validity);

/** The end of an order that takes this status now. */
export function endFor(state: State, order: Dated, status: LiveOrderStatus): OrderEnd | null {
  if (status === "local" || order.validity === "TIMED") return statedEnd(order);
  const { date } = state.today;
  if ((status === "waiting" && waitsTodayOnly(state, order)) || order.validity === "ROD") return { date, sooner: null };
  if (order.validity === "AUCTION") return { date, sooner: "after-fixing" };
  if (order.validity !== "SESSION") return statedEnd(order);
  return { date, sooner: state.status.phase === "pre-auction" ? "after-fixing" : null };
}

export function instantOfEnd(state: State, end: OrderEnd): Instant {
  const day = end.date === state.today.date ? state.today : state.calendar.day(end.date);
  const sooner = end.sooner === "after-fixing" ? day.session?.fixingAt : end.sooner;
  return Math.min(day.closesAt, sooner ?? day.closesAt);
}

/** An order for a contract ends with its series at the latest. */
export function endsAt({ end, market: { venue, series } }: Order): Instant | null {
  if (series && (!end || end.date > series.lastDay)) return venue.calendar.day(series.lastDay).closesAt;
  return end && instantOfEnd(venue, end);
}

const EXPIRY_KEYS: Partial<Record<Validity, OutcomeKey>> = {
  GTD: "expired-date",
  ROD: "expired-day",
  TIMED: "expired-time",
  SESSION: "expired-phase",
  AUCTION: "expired-auction",
};

export function expiryReason(state: State, order: Order): Reason {
  const figures = { quantity: order.quantity, at: state.now };
  if (order.priority === 0) return state.reason("expired-draft", figures);
  const unfired = order.status === "waiting" && waitsTodayOnly(state, order) && order.end?.sooner !== state.now;
  return state.reason(unfired ? "expired-stop" : defined(EXPIRY_KEYS[order.validity], "an expiry's cause"), figures);
}
