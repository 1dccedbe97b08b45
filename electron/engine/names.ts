import type { Refusal } from "../../shared/protocol/reasons.ts";
import type { ClientId, InstrumentId, MemberId, Ref } from "../../shared/protocol/vocabulary.ts";
import type { Account, Holding } from "./accounts/account.ts";
import type { Market } from "./market.ts";
import { Order } from "./orders/order.ts";
import type { Deal } from "./otc/deal.ts";
import type { State } from "./state.ts";

const INSTRUMENTS_NAMED = 24;

export function instrumentList({ markets }: State): string {
  const named = [...markets.keys()].slice(0, INSTRUMENTS_NAMED).join(", ");
  return markets.size > INSTRUMENTS_NAMED ? `${named}, …` : named || "–";
}

export function findAccount(state: State, member: MemberId): Account | Refusal {
  return state.accounts.get(member) ?? state.reason("unknown-member", { member });
}

export function findMarket(state: State, instrument: InstrumentId): Market | Refusal {
  const market = state.markets.get(instrument);
  if (market) return market;
  const series = state.series.get(instrument);
  return series && series.status !== "withdrawn"
    ? state.reason("series-not-trading", { instrument, firstDay: series.firstDay, lastDay: series.lastDay })
    : state.reason("unknown-instrument", { instrument, known: instrumentList(state) });
}

export const checkRight = ({ id, series, venue }: Market): Refusal | null =>
  series && venue.reason("not-a-right", { instrument: id });

export const checkClient = (state: State, account: Account, client: ClientId | undefined): Refusal | null =>
  client === undefined || account.clients.has(client)
    ? null
    : state.reason("unknown-client", { member: account.id, client });

export function findHolding(
  state: State,
  account: Account,
  market: Market,
  client: ClientId | undefined,
): Holding | Refusal {
  return checkRight(market) ?? checkClient(state, account, client) ?? account.holding(market, client);
}

/** Even an empty `Map` works out the hash of a new ref, so it is not asked. */
export const isRefTaken = (state: State, ref: Ref): boolean =>
  state.orders.has(ref) || (state.deals.size > 0 && state.deals.has(ref)) || state.archive.get(ref) !== undefined;

/** The wanted ref, or the nearest one that is free. */
export function freeRef(state: State, wanted: Ref): Ref {
  let ref = wanted;
  for (let suffix = 2; isRefTaken(state, ref); suffix++) ref = `${wanted}.${suffix}`;
  return ref;
}

// Another member's ref is refused as unknown, so that asking reveals nothing about it.
function unknown(state: State, member: MemberId, ref: Ref): Refusal {
  return state.accounts.has(member) ? state.reason("unknown-ref", { ref }) : state.reason("unknown-member", { member });
}

export function findOrder(state: State, member: MemberId, ref: Ref): Order | Refusal {
  const order = state.orders.get(ref);
  if (order) return order.owner.id === member ? order : unknown(state, member, ref);
  const ended = state.archive.get(ref);
  return ended?.kind === "order" && ended.member === member
    ? state.reason("order-ended", { ref, status: ended.status })
    : unknown(state, member, ref);
}

/** An order that its member may act on. */
export function findOwnOrder(state: State, member: MemberId, ref: Ref): Order | Refusal {
  const order = findOrder(state, member, ref);
  return order instanceof Order && order.closeOut ? state.reason("placed-by-exchange", { ref }) : order;
}

export function findOwnDeal(state: State, member: MemberId, ref: Ref): Deal | Refusal {
  const deal = state.deals.get(ref);
  if (deal) return deal.buyer.id === member || deal.seller.id === member ? deal : unknown(state, member, ref);
  const ended = state.archive.get(ref);
  return ended?.kind === "deal" && (ended.buyer === member || ended.seller === member)
    ? state.reason("deal-ended", { ref, status: ended.status })
    : unknown(state, member, ref);
}
