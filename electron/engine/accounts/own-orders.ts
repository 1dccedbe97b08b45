import { type EndedOrderStatus, isLive } from "../../../shared/protocol/vocabulary.ts";
import type { Archived } from "../archive.ts";
import type { Order } from "../orders/order.ts";

const SPARE_ENDED = 8;

/** A member's local, waiting and open orders, oldest first. Ended ones are passed over, and swept once they are the most. */
export class OwnOrders {
  size = 0;
  #orders: Order[] = [];
  #lastEnds: Extract<Archived, { kind: "order" }>[] = [];

  add(order: Order): void {
    if (this.#orders.length > 2 * this.size + SPARE_ENDED) this.#orders = this.#live();
    this.#orders.push(order);
    this.size++;
  }

  /** Counts an order out, and gives what the archive keeps of it. Orders that ended alike share that record. */
  end({ market, owner }: Order, status: EndedOrderStatus): Archived {
    this.size--;
    const ends = this.#lastEnds;
    let place = 0;
    while (place < ends.length && ends[place]?.status !== status) place++;
    if (ends[place]?.instrument !== market.id)
      ends[place] = { kind: "order", instrument: market.id, member: owner.id, status };
    return ends[place] as Archived;
  }

  [Symbol.iterator](): Iterator<Order> {
    return this.#live().values();
  }

  #live(): Order[] {
    return this.#orders.filter(({ status }) => isLive(status));
  }
}
