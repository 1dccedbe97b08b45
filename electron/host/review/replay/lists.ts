import type { Instant } from "../../../../shared/calendar/dates.ts";
import { grossGrosze, type Ratio, ratioOf } from "../../../../shared/money/arithmetic.ts";
import { figureOf } from "../../../../shared/money/ledger.ts";
import { tariffAt } from "../../../../shared/money/tariff.ts";
import type { MoneyGrosze } from "../../../../shared/money/units.ts";
import type { AccountRow, NamedOrder, Queue } from "../../../../shared/protocol/review-replay.ts";
import type { InstrumentId, LiveOrderStatus, MemberId, Side } from "../../../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { heldToward } from "../../../engine/shortfall/shortfall.ts";
import type { Alike, Version } from "./order-history.ts";
import { ownerKey } from "./recorded-accounts.ts";
import type { Standing } from "./standing.ts";

export const named = ({ accounts }: Standing, order: OrderRecord): NamedOrder => ({
  ...order,
  name: accounts.members.get(order.member)?.name ?? null,
});

/** In the order in which they took their places. */
export function ordersWith({ orders, history }: Standing, status: LiveOrderStatus, member?: MemberId): OrderRecord[] {
  return orders
    .filter(({ example }) => example.status === status && (member === undefined || example.member === member))
    .flatMap(({ versions }) => versions)
    .sort((a, b) => (history.places[a] as number) - (history.places[b] as number))
    .map((version) => history.orders[version] as OrderRecord);
}

/** Best price first, then by time. An order with no limit is open only part-way through its entry, and comes first. */
export function queueOf(standing: Standing, instrument: InstrumentId, side: Side, most: number): Queue {
  const { orders, prices, places } = standing.history;
  const rank = (version: Version): number => {
    const price = prices[version] ?? null;
    return price === null ? Number.MIN_SAFE_INTEGER : side === "buy" ? -price : price;
  };
  const byPriority = (a: Version, b: Version): number =>
    rank(a) - rank(b) || (places[a] as number) - (places[b] as number);
  const best: Version[] = [];
  let count = 0;
  let firstHidden: Version | undefined;
  for (const { example, versions } of standing.orders) {
    if (example.status !== "open" || example.side !== side || example.instrument !== instrument || example.settledOn)
      continue;
    count += versions.length;
    // Only those that may yet be shown are kept, so a deep book is never sorted.
    for (const version of versions) {
      if (firstHidden !== undefined && byPriority(version, firstHidden) > 0) continue;
      if (best.push(version) > 2 * most) [firstHidden] = best.sort(byPriority).splice(most);
    }
  }
  const shown = best.sort(byPriority).slice(0, most);
  return {
    orders: shown.map((version) => named(standing, orders[version] as OrderRecord)),
    hidden: count - shown.length,
  };
}

function collateralFor({ accounts, history }: Standing, { example, versions }: Alike, vat: Ratio): MoneyGrosze {
  const shortfall = example.buyIn === undefined ? undefined : accounts.shortfalls.get(example.buyIn);
  return versions.reduce((sum, version) => {
    const quantity = history.quantities[version] as number;
    const gross = grossGrosze(history.prices[version] ?? 0, quantity, vat);
    return sum + (shortfall ? gross - heldToward(shortfall, quantity, gross) : gross);
  }, 0);
}

/** No event records a reservation: it follows from the orders and deals that stand. */
function reservations(standing: Standing, at: Instant): Record<"orders" | "deals" | "money", Map<string, number>> {
  const sums = { orders: new Map(), deals: new Map(), money: new Map() };
  const add = (to: Map<string, number>, key: string, amount: number): unknown =>
    to.set(key, (to.get(key) ?? 0) + amount);
  const vat = ratioOf(tariffAt(standing.parameters, at).vatRate);
  const { quantities } = standing.history;
  for (const alike of standing.orders) {
    const { example, versions } = alike;
    if (example.status !== "open" || example.portfolio !== undefined) continue;
    if (example.side === "buy") add(sums.money, example.member, collateralFor(standing, alike, vat));
    else {
      const quantity = versions.reduce((sum, version) => sum + (quantities[version] as number), 0);
      add(sums.orders, ownerKey(example), quantity);
    }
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
