import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import { isLive, type LiveOrderStatus, type Ref } from "../../../../shared/protocol/vocabulary.ts";
import { applyEvent, type Records } from "../../../../shared/records/apply-event.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";

/** Each in the order in which they took their places. */
export type LiveOrders = Record<LiveOrderStatus, readonly OrderRecord[]>;

/** An order as it was from one event on, during one stay in its queue. */
interface Version {
  order: OrderRecord;
  from: EventNumber;
  stay: number;
  earlier: Version | null;
}

/** Above any event, and still a small integer. */
const UNENDED = 2 ** 30 - 1;

const takesNewPlace = (event: ExchangeEvent): boolean =>
  event.type === "order-activated" ||
  event.type === "order-triggered" ||
  (event.type === "order-modified" && event.newPriority);

/** Every state that every order has been in. Those of any moment are picked out in one pass, however deep the book. */
export class OrderHistory {
  readonly #live = new Map<Ref, Version>();
  /** For each stay, its latest version and the events between which it lasted. */
  readonly #latest: Version[] = [];
  readonly #since: EventNumber[] = [];
  readonly #until: EventNumber[] = [];
  readonly #records: Records = {
    orders: { get: (ref) => this.latest(ref), set: (ref, order) => this.#set(ref, order) },
    deals: new Map(),
  };
  #event: EventNumber = -1;
  #takesNewPlace = false;
  #picked: { event: EventNumber; orders: LiveOrders } | null = null;

  /** Undefined unless it is live after the last event added. */
  latest(ref: Ref): OrderRecord | undefined {
    return this.#live.get(ref)?.order;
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

  liveAfter(event: EventNumber): LiveOrders {
    if (this.#picked?.event === event) return this.#picked.orders;
    const orders: Record<LiveOrderStatus, OrderRecord[]> = { open: [], waiting: [], local: [] };
    for (let stay = 0; stay < this.#since.length && (this.#since[stay] as number) <= event; stay++) {
      if ((this.#until[stay] as number) <= event) continue;
      let version = this.#latest[stay] as Version;
      while (version.earlier && version.from > event) version = version.earlier;
      orders[version.order.status as LiveOrderStatus].push(version.order);
    }
    this.#picked = { event, orders };
    return orders;
  }

  #set(ref: Ref, order: OrderRecord): void {
    const before = this.#live.get(ref);
    const earlier = before && isLive(order.status) && !this.#takesNewPlace ? before : null;
    if (before && !earlier) this.#until[before.stay] = this.#event;
    if (!isLive(order.status)) {
      this.#live.delete(ref);
      return;
    }
    const version = { order, from: this.#event, stay: earlier?.stay ?? this.#latest.length, earlier };
    if (!earlier) {
      this.#since.push(this.#event);
      this.#until.push(UNENDED);
    }
    this.#latest[version.stay] = version;
    this.#live.set(ref, version);
  }
}
