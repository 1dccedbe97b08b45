import { addDays } from "../../../shared/calendar/dates.ts";
import { groszeText, type PriceGrosze, type Quantity } from "../../../shared/money/units.ts";
import type { MemberCommand } from "../../../shared/protocol/commands.ts";
import { opposite, type Side } from "../../../shared/protocol/vocabulary.ts";
import { signOf } from "./valuation.ts";
import { type OwnOrder, SIMULATED_REF, type Turn } from "./view.ts";

// The few things that a trader of any role can do in the order table.

export type Move = MemberCommand | null;
type Lasting = { validity: string; until?: string };

/** How far a price lies on the cautious side of a value, as a share of it. */
export const margin = (side: Side, priceGrosze: PriceGrosze, fairGrosze: PriceGrosze): number =>
  (signOf(side) * (fairGrosze - priceGrosze)) / fairGrosze;

export const priceAt = (side: Side, wantedMargin: number, fairGrosze: PriceGrosze): PriceGrosze =>
  Math.max(1, Math.round(fairGrosze * (1 - signOf(side) * wantedMargin)));

const isManaged = ({ ref }: OwnOrder): boolean => ref.startsWith(SIMULATED_REF);

export const managedOrders = ({ view }: Turn, side: Side): OwnOrder[] =>
  view.orders.filter((order) => order.side === side && isManaged(order));

export const ownOrderCrossed = ({ view }: Turn, side: Side, priceGrosze: PriceGrosze): OwnOrder | undefined =>
  view.orders.find((order) => order.side !== side && margin(side, order.priceGrosze, priceGrosze) >= 0);

/** Null for an order that a person placed from this seat. */
export const cancel = ({ view: { member } }: Turn, order: OwnOrder): Move =>
  isManaged(order) ? { do: "cancel", member, ref: order.ref } : null;

/** About so many lots: mostly smaller and round, sometimes large, sometimes the odd size of a real certificate. */
export function someQuantity({ view: { product }, random }: Turn, lots: number): Quantity {
  const wanted = product.lot * lots * (0.2 + 3.2 * random.fraction() * random.fraction());
  const step = (random.chance(0.8) && product.roundSizes.find((size) => wanted > 10 * size)) || 1;
  return Math.min(product.largestOrder, Math.max(1, Math.round(wanted / step)) * step);
}

export function place(turn: Turn, side: Side, wanted: Quantity, priceGrosze: PriceGrosze, lasting: Lasting): Move {
  const { member, product, covers } = turn.view;
  // Trading with itself would look like a wash trade.
  const crossed = ownOrderCrossed(turn, side, priceGrosze);
  if (crossed) return cancel(turn, crossed);
  const quantity = [wanted, Math.ceil(wanted / 4)].find((each) => covers(side, each, priceGrosze));
  if (quantity === undefined) return null;
  const price = groszeText(priceGrosze);
  return { do: "place", member, ref: turn.newRef(), instrument: product.id, side, quantity, price, ...lasting };
}

export function reprice(turn: Turn, order: OwnOrder, priceGrosze: PriceGrosze): Move {
  const { ref, side, quantity } = order;
  if (priceGrosze === order.priceGrosze) return null;
  // An order in contracts can need more at any new price.
  const needsMore = turn.view.positionLimit !== null || (side === "buy" && priceGrosze > order.priceGrosze);
  if (ownOrderCrossed(turn, side, priceGrosze) || (needsMore && !turn.view.covers(side, quantity, priceGrosze)))
    return cancel(turn, order);
  return { do: "modify", member: turn.view.member, ref, price: groszeText(priceGrosze) };
}

/** Trades at once with the best price, if that leaves at least this margin; a negative one is paid for haste. */
export function take(turn: Turn, side: Side, leastMargin: number, lots: number): Move {
  const { view, fairGrosze } = turn;
  const offered = view.status.phase === "continuous" && view.best[opposite(side)];
  if (!offered || margin(side, offered.priceGrosze, fairGrosze) < leastMargin) return null;
  return place(turn, side, someQuantity(turn, lots), offered.priceGrosze, { validity: "FAK" });
}

function someValidity({ view: { status, rulebook, today }, random }: Turn): Lasting {
  if (!status.sessionToday || random.chance(0.12))
    return { validity: "GTD", until: addDays(today, random.integer(1, 7)) };
  const fixingOnly = rulebook.validities.SESSION ? "SESSION" : "AUCTION";
  return { validity: status.phase !== "continuous" && random.chance(0.25) ? fixingOnly : "ROD" };
}

/** Adds an order to those that wait on a side, unless one has gone stale or there are enough. */
export function rest(turn: Turn, side: Side, lots: number, most: number): Move {
  const { view, random, fairGrosze, mood } = turn;
  const continuous = view.status.phase === "continuous";
  const staleness = ({ priceGrosze }: OwnOrder): number => Math.abs(margin(side, priceGrosze, fairGrosze));
  const own = managedOrders(turn, side).sort((a, b) => staleness(b) - staleness(a));
  // Before the fixing some orders cross, or there would be no price.
  const wanted = continuous ? 0.001 + 0.02 * random.fraction() * random.fraction() : random.between(-0.014, 0.016);
  const priceGrosze = priceAt(side, wanted * mood.spread, fairGrosze);
  const [stalest] = own;
  if (!stalest || (own.length < most && staleness(stalest) < 0.03 * mood.spread))
    return place(turn, side, someQuantity(turn, lots), priceGrosze, someValidity(turn));
  return random.chance(0.3) ? cancel(turn, stalest) : reprice(turn, stalest, priceGrosze);
}
