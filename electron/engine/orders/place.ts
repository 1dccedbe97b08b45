import type { CommandOf } from "../../../shared/protocol/commands.ts";
import type { Reason } from "../../../shared/protocol/reasons.ts";
import { isImmediate, type LiveOrderStatus, type Ref } from "../../../shared/protocol/vocabulary.ts";
import { readBeneficiary } from "../accounts/beneficiary.ts";
import { spendRaise } from "../contracts/order-limit.ts";
import { switchReason } from "../gates.ts";
import { sendToMarket } from "../matching/continuous.ts";
import { findAccount, findMarket, findOwnOrder, isRefTaken } from "../names.ts";
import { noteBuyIn } from "../shortfall/buy-in.ts";
import { isRefusal, type State, type Verdict } from "../state.ts";
import { checkTradedBy } from "../tenders/schedules.ts";
import { checkEntry } from "./entry.ts";
import { begin, register } from "./lifecycle.ts";
import { Order } from "./order.ts";
import { readTerms } from "./terms.ts";
import { endFor, endsAt, validityRule } from "./validity.ts";

function sentReason(state: State, order: Order, key: "placed-open" | "activated"): Reason {
  if (order.closeOut) return state.reason("placed-close-out");
  if (order.trigger) return state.reason("armed", { ...order.trigger });
  if (key === "activated") return switchReason(state, key);
  if (isImmediate(order.validity)) return state.reason("placed-immediate");
  if (order.settledOn) return state.reason("placed-floating");
  return state.reason(key, undefined, validityRule(state, order.validity).rule);
}

function dispatch(state: State, order: Order): void {
  if (order.trigger) state.stops.arm(order);
  else sendToMarket(state, order);
}

function announce(state: State, order: Order, status: LiveOrderStatus, reason: Reason, protects: Ref | null): void {
  const { ref, owner } = order;
  const terms = order.terms();
  spendRaise(order.market, owner, order.quantity);
  state.emit({
    type: "order-placed",
    at: state.now,
    member: owner.id,
    ref,
    terms,
    status,
    endsAt: endsAt(order),
    protects,
    reason,
  });
  noteBuyIn(state, order.buyIn, ref);
}

/** Takes in an order made with the next number in sequence, as a draft. */
export function keepLocal(state: State, order: Order, reason: Reason, protects: Ref | null): void {
  state.common.sequence = order.number;
  register(state, order);
  state.expiries.set(order, endFor(state, order, "local"));
  announce(state, order, "local", reason, protects);
}

export function place(state: State, command: CommandOf<"place">, byExchange = false): Verdict {
  const owner = findAccount(state, command.member);
  if (isRefusal(owner)) return owner;
  const market = findMarket(state, command.instrument);
  if (isRefusal(market)) return market;
  if (isRefTaken(state, command.ref)) return state.reason("duplicate-ref", { ref: command.ref });
  const terms = checkTradedBy(market, "order") ?? readTerms(state, market, command, owner);
  if (isRefusal(terms)) return terms;
  // A plain order for rights has no beneficiary to read.
  if (market.series || command.client != null || command.buyIn != null) {
    const beneficiary = readBeneficiary(
      state,
      owner,
      { market, side: terms.side, quantity: terms.quantity, cleared: true },
      byExchange ? { ...command, byExchange } : command,
    );
    if (isRefusal(beneficiary)) return beneficiary;
    Object.assign(terms, beneficiary);
  }
  if (byExchange) terms.closeOut = true;
  const order = new Order(command.ref, owner, market, terms, state.common.sequence + 1);
  if (command.local) return () => keepLocal(state, order, state.reason("placed-local"), null);
  return (
    checkEntry(state, order) ??
    (() => {
      const status = order.trigger ? "waiting" : "open";
      register(state, order);
      begin(state, order, status);
      announce(state, order, status, sentReason(state, order, "placed-open"), null);
      dispatch(state, order);
    })
  );
}

export function activate(state: State, { member, ref }: CommandOf<"activate">): Verdict {
  const order = findOwnOrder(state, member, ref);
  if (isRefusal(order)) return order;
  if (order.status !== "local") return state.reason("order-not-local", { ref, status: order.status });
  return (
    checkEntry(state, order) ??
    (() => {
      const status = order.trigger ? "waiting" : "open";
      state.toArm.delete(order);
      begin(state, order, status);
      const reason = sentReason(state, order, "activated");
      state.emit({ type: "order-activated", at: state.now, member, ref, status, endsAt: endsAt(order), reason });
      dispatch(state, order);
    })
  );
}
