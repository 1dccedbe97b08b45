import type { Instant } from "../../../../shared/calendar/dates.ts";
import { grossGrosze, type Ratio, ratioOf } from "../../../../shared/money/arithmetic.ts";
import { figureOf } from "../../../../shared/money/ledger.ts";
import { tariffAt } from "../../../../shared/money/tariff.ts";
import type { MoneyGrosze } from "../../../../shared/money/units.ts";
import type { AccountRow, NamedOrder, Queue } from "../../../../shared/protocol/review-replay.ts";
import type { InstrumentId, Side } from "../../../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { heldToward } from "../../../engine/shortfall/shortfall.ts";
import { ownerKey } from "./recorded-accounts.ts";
import type { Standing } from "./standing.ts";

export const named = ({ accounts }: Standing, order: OrderRecord): NamedOrder => ({
  ...order,
  name: accounts.members.get(order.member)?.name ?? null,
});

/** Best price first, then by time. An order with no limit is open only part-way through its entry, and comes first. */
export function queueOf(standing: Standing, instrument: InstrumentId, side: Side, most: number): Queue {
  const rank = ({ priceGrosze: price }: OrderRecord): number =>
    price === null ? Number.MIN_SAFE_INTEGER : side === "buy" ? -price : price;
  const byRank = (a: OrderRecord, b: OrderRecord): number => rank(a) - rank(b);
  const best: OrderRecord[] = [];
  let [count, worst] = [0, Infinity];
  // Only those that may yet be shown are kept, so a deep book is never sorted.
  for (const order of standing.orders.open) {
    if (order.side !== side || order.instrument !== instrument || order.settledOn) continue;
    count++;
    if (rank(order) >= worst || best.push(order) <= 2 * most) continue;
    best.sort(byRank);
    worst = rank(best[most] as OrderRecord);
    best.length = most;
  }
  const orders = best.sort(byRank).slice(0, most);
  return { orders: orders.map((order) => named(standing, order)), hidden: count - orders.length };
}

function collateralFor({ accounts }: Standing, { priceGrosze, quantity, buyIn }: OrderRecord, vat: Ratio): MoneyGrosze {
  const gross = grossGrosze(priceGrosze ?? 0, quantity, vat);
  const shortfall = buyIn === undefined ? undefined : accounts.shortfalls.get(buyIn);
  return shortfall ? gross - heldToward(shortfall, quantity, gross) : gross;
}

/** Making a key for each order of a deep book would take longer than all the rest of a seek. */
function ownerKeys(): (order: OrderRecord) => string {
  const latest = new Map<string, { order: OrderRecord; key: string }>();
  return (order) => {
    const known = latest.get(order.member);
    if (known?.order.instrument === order.instrument && known.order.client === order.client) return known.key;
    const key = ownerKey(order);
    latest.set(order.member, { order, key });
    return key;
  };
}

/** No event records a reservation: it follows from the orders and deals that stand. */
function reservations(standing: Standing, at: Instant): Record<"orders" | "deals" | "money", Map<string, number>> {
  const sums = { orders: new Map(), deals: new Map(), money: new Map() };
  const add = (to: Map<string, number>, key: string, amount: number): unknown =>
    to.set(key, (to.get(key) ?? 0) + amount);
  const vat = ratioOf(tariffAt(standing.parameters, at).vatRate);
  const keyOf = ownerKeys();
  for (const order of standing.orders.open) {
    if (order.portfolio !== undefined) continue;
    if (order.side === "sell") add(sums.orders, keyOf(order), order.quantity);
    else add(sums.money, order.member, collateralFor(standing, order, vat));
  }
  for (const { seller, beneficiaries, instrument, status, postedBy, quantity } of standing.deals.values()) {
    if (standing.rulesOf(instrument).otc?.reservesRights && (status === "confirmed" || postedBy === "sell"))
      add(sums.deals, ownerKey({ member: seller, client: beneficiaries.sell?.client, instrument }), quantity);
  }
  return sums;
}

/** Each member's own account, followed by its clients'. */
export function accountRows(standing: Standing, instruments: readonly InstrumentId[], at: Instant): AccountRow[] {
  const reserved = reservations(standing, at);
  return [...standing.accounts.members].flatMap(([member, { name, clients, balances }]) => {
    const money = standing.rulebook.settlement && {
      collateralGrosze: figureOf(balances, "collateral"),
      reservedGrosze: reserved.money.get(member) ?? 0,
    };
    return [{ id: null, name }, ...clients].flatMap(({ id: client, name }) =>
      instruments.map((instrument, index) => {
        const owner = { member, client, instrument };
        const { held, pending, bought, blocked } = standing.accounts.rights(owner);
        const inOrders = reserved.orders.get(ownerKey(owner)) ?? 0;
        const inDeals = reserved.deals.get(ownerKey(owner)) ?? 0;
        const rights = { held, inOrders, inDeals, pending, bought, blocked };
        return { ...owner, name, ...rights, money: client === null && index === 0 ? money : null };
      }),
    );
  });
}
