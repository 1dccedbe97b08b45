import type { PriceGrosze, Quantity } from "../../../../shared/money/units.ts";
import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import { isLive, type Ref } from "../../../../shared/protocol/vocabulary.ts";
import { applyEvent, type Records } from "../../../../shared/records/apply-event.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";

/** Numbers an order as it stood between two events. */
export type Version = number;

/** Live orders that differ only in their ref, price, quantity and times. */
export interface Alike {
  example: OrderRecord;
  versions: Version[];
}

/** Above any event, and still a small integer. */
const UNENDED = 2 ** 30 - 1;

const takesNewPlace = (event: ExchangeEvent): boolean =>
  event.type === "order-activated" ||
  event.type === "order-triggered" ||
  (event.type === "order-modified" && event.newPriority);

const likenessOf = (order: OrderRecord): string => {
  const { member, client, instrument, side, status, portfolio, buyIn, settledOn } = order;
  return JSON.stringify([member, client, instrument, side, status, portfolio, buyIn, settledOn]);
};

/**
 * Every state that every order has been in. What a seek needs of them all is kept in columns, since visiting each
 * record of a deep book, all over the heap, would take longer than a seek may.
 */
export class OrderHistory {
  /** The columns, by version. */
  readonly orders: OrderRecord[] = [];
  readonly prices: (PriceGrosze | null)[] = [];
  readonly quantities: Quantity[] = [];
  /** Rising in the order in which they took their places. */
  readonly places: number[] = [];
  readonly #since: EventNumber[] = [];
  readonly #until: EventNumber[] = [];
  readonly #likenesses: number[] = [];
  readonly #likenessNumbers = new Map<string, number>();
  readonly #live = new Map<Ref, Version>();
  readonly #records: Records = {
    orders: { get: (ref) => this.latest(ref), set: (ref, order) => this.#set(ref, order) },
    deals: new Map(),
  };
  #event: EventNumber = -1;
  #takesNewPlace = false;
  #picked: { event: EventNumber; groups: Alike[] } | null = null;

  /** Undefined unless it is live after the last event added. */
  latest(ref: Ref): OrderRecord | undefined {
    const version = this.#live.get(ref);
    return version === undefined ? undefined : this.orders[version];
  }

  add(number: EventNumber, event: ExchangeEvent): void {
    if (event.type !== "trade" && !event.type.startsWith("order-")) return;
    this.#event = number;
    this.#takesNewPlace = takesNewPlace(event);
    try {
      applyEvent(this.#records, event);
    } catch {
      // It makes no sense here, as after an entry was removed. The review already warns that the chain is broken.
    }
  }

  liveAfter(event: EventNumber): readonly Alike[] {
    if (this.#picked?.event === event) return this.#picked.groups;
    const byLikeness = new Array<Alike | undefined>(this.#likenessNumbers.size).fill(undefined);
    for (let version = 0; version < this.#since.length && (this.#since[version] as number) <= event; version++) {
      if ((this.#until[version] as number) <= event) continue;
      const likeness = this.#likenesses[version] as number;
      byLikeness[likeness] ??= { example: this.orders[version] as OrderRecord, versions: [] };
      byLikeness[likeness].versions.push(version);
    }
    this.#picked = { event, groups: byLikeness.filter((group) => group !== undefined) };
    return this.#picked.groups;
  }

  #set(ref: Ref, order: OrderRecord): void {
    const before = this.#live.get(ref);
    if (before !== undefined) this.#until[before] = this.#event;
    if (!isLive(order.status)) {
      this.#live.delete(ref);
      return;
    }
    const version = this.orders.push(order) - 1;
    const isAsBefore = before !== undefined && this.orders[before]?.status === order.status;
    this.prices.push(order.priceGrosze);
    this.quantities.push(order.quantity);
    this.places.push(before === undefined || this.#takesNewPlace ? version : (this.places[before] as number));
    this.#since.push(this.#event);
    this.#until.push(UNENDED);
    this.#likenesses.push(isAsBefore ? (this.#likenesses[before] as number) : this.#numberOf(likenessOf(order)));
    this.#live.set(ref, version);
  }

  #numberOf(likeness: string): number {
    const number = this.#likenessNumbers.get(likeness) ?? this.#likenessNumbers.size;
    this.#likenessNumbers.set(likeness, number);
    return number;
  }
}
