import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { OrderTerms } from "../../../shared/protocol/events.ts";
import type { MemberId, Ref } from "../../../shared/protocol/vocabulary.ts";
import type { Account } from "../accounts/account.ts";
import type { State } from "../state.ts";
import { enterBook, register } from "./lifecycle.ts";
import { Order } from "./order.ts";

/** What many of a member's orders have in common. */
export interface OrderKind extends Pick<Order, "status" | "end" | "basis"> {
  member: MemberId;
  terms: Omit<OrderTerms, "quantity" | "priceGrosze">;
  toArm: boolean;
}

/** Live orders, oldest first, in columns: a deep book is then small and quick to read. */
export interface SavedOrders {
  kinds: OrderKind[];
  /** Places in `kinds`. */
  kind: number[];
  ref: Ref[];
  quantity: Quantity[];
  priceGrosze: (PriceGrosze | null)[];
  /** These three hold the step from the order before. */
  number: number[];
  priority: number[];
  priorityAt: number[];
}

const KINDS_COMPARED = 8;

/** An order with a trigger or a basis is a kind of its own. */
const isPlain = (order: Order): boolean => order.trigger === null && order.basis === undefined;

const isAlike = (a: Order, b: Order): boolean =>
  a.side === b.side &&
  a.market === b.market &&
  a.status === b.status &&
  a.validity === b.validity &&
  a.until === b.until &&
  a.end?.date === b.end?.date &&
  a.end?.sooner === b.end?.sooner &&
  a.client === b.client &&
  a.buyIn === b.buyIn &&
  a.portfolio === b.portfolio &&
  a.closeOut === b.closeOut &&
  a.settledOn === b.settledOn;

function kindOf(order: Order): OrderKind {
  const { status, end, basis, owner, market } = order;
  const { quantity: _quantity, priceGrosze: _priceGrosze, ...terms } = order.terms();
  return { member: owner.id, terms, status, end, basis, toArm: market.venue.toArm.has(order) };
}

export function saveOrders(orders: readonly Order[]): SavedOrders {
  const column = <Cell>(): Cell[] => new Array(orders.length);
  const saved: SavedOrders = {
    kinds: [],
    kind: column(),
    ref: column(),
    quantity: column(),
    priceGrosze: column(),
    number: column(),
    priority: column(),
    priorityAt: column(),
  };
  const recent = new Map<Account, { example: Order; kind: number }[]>();
  const kindFor = (order: Order): number => {
    if (!isPlain(order)) return saved.kinds.push(kindOf(order)) - 1;
    const known = recent.get(order.owner) ?? [];
    for (const { example, kind } of known) if (isAlike(example, order)) return kind;
    const kind = saved.kinds.push(kindOf(order)) - 1;
    recent.set(order.owner, [{ example: order, kind }, ...known].slice(0, KINDS_COMPARED));
    return kind;
  };
  orders.forEach((order, place) => {
    const before = place > 0 ? orders[place - 1] : undefined;
    saved.kind[place] = kindFor(order);
    saved.ref[place] = order.ref;
    saved.quantity[place] = order.quantity;
    saved.priceGrosze[place] = order.priceGrosze;
    saved.number[place] = order.number - (before?.number ?? 0);
    saved.priority[place] = order.priority - (before?.priority ?? 0);
    saved.priorityAt[place] = order.priorityAt - (before?.priorityAt ?? 0);
  });
  return saved;
}

function requeue(order: Order): void {
  if (order.status === "open") enterBook(order.market.venue, order);
  else if (order.status === "waiting") order.market.venue.stops.arm(order);
}

/** Most orders took their priority when they were made, so only the others need sorting. */
function requeueAll(orders: readonly Order[]): void {
  const moved = orders.filter(({ priority, number }) => priority > number).sort((a, b) => b.priority - a.priority);
  for (const order of orders) {
    if (order.priority !== order.number) continue;
    while ((moved.at(-1)?.priority ?? order.priority) < order.priority) requeue(moved.pop() as Order);
    requeue(order);
  }
  for (const order of moved.reverse()) requeue(order);
}

export function restoreOrders(state: State, saved: SavedOrders): void {
  const kinds = saved.kinds.map((kind) => ({
    kind,
    owner: defined(state.accounts.get(kind.member), "a saved member"),
    market: defined(state.markets.get(kind.terms.instrument), "a saved instrument"),
    terms: { ...kind.terms, quantity: 0, priceGrosze: null },
  }));
  let [number, priority, priorityAt] = [0, 0, 0];
  const orders = saved.ref.map((ref, place) => {
    const { kind, owner, market, terms } = defined(kinds[saved.kind[place] as number], "a saved order's kind");
    number += saved.number[place] as number;
    priority += saved.priority[place] as number;
    priorityAt += saved.priorityAt[place] as number;
    const order = new Order(ref, owner, market, terms, number);
    order.quantity = saved.quantity[place] as Quantity;
    order.priceGrosze = saved.priceGrosze[place] as PriceGrosze | null;
    order.status = kind.status;
    order.priority = priority;
    order.priorityAt = priorityAt;
    order.basis = kind.basis;
    register(state, order);
    market.venue.expiries.set(order, kind.end);
    if (kind.toArm) market.venue.toArm.add(order);
    return order;
  });
  requeueAll(orders);
}
