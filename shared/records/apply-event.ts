import { defined } from "../assert.ts";
import type { ExchangeEvent } from "../protocol/events.ts";
import { marketOf, type Ref } from "../protocol/vocabulary.ts";
import { changeDealRecord, type DealRecord, newDealRecord } from "./deal-record.ts";
import { changeOrderRecord, newOrderRecord, type OrderChange, type OrderRecord } from "./order-record.ts";

/** A `Map` fits, and so does a table. */
export interface RecordStore<Item> {
  get(ref: Ref): Item | undefined;
  set(ref: Ref, record: Item): unknown;
}

export interface Records {
  orders: RecordStore<OrderRecord>;
  deals: RecordStore<DealRecord>;
}

/** With `only`, the other orders are left as they are. */
export function applyEvent(records: Records, event: ExchangeEvent, only: ReadonlySet<Ref> | null = null): void {
  const { orders } = records;
  const follows = (ref: Ref): boolean => only === null || only.has(ref);
  const changeOrder = (ref: Ref, change: OrderChange): void => {
    if (follows(ref)) orders.set(ref, changeOrderRecord(defined(orders.get(ref), "an event's order"), change));
  };
  switch (event.type) {
    case "order-placed":
      if (follows(event.ref)) orders.set(event.ref, newOrderRecord(event));
      break;
    case "order-activated":
    case "order-triggered":
    case "order-suspended":
    case "order-modified":
    case "order-ended":
      changeOrder(event.ref, event);
      break;
    case "trade":
      if (marketOf(event.kind) === "session") {
        changeOrder(event.buyRef, event);
        changeOrder(event.sellRef, event);
      }
      break;
    case "deal-posted":
      records.deals.set(event.ref, newDealRecord(event));
      break;
    case "deal-modified":
    case "deal-confirmed":
    case "deal-withdrawal-asked":
    case "deal-ended":
    case "protection-attached":
    case "deal-beneficiary":
      records.deals.set(event.ref, changeDealRecord(defined(records.deals.get(event.ref), "an event's deal"), event));
      break;
  }
}
