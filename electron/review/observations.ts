import type { Instant, IsoDate } from "../../shared/calendar/dates.ts";
import type { PriceGrosze, Quantity } from "../../shared/money/units.ts";
import type { ExchangeEvent, Trade, Trigger } from "../../shared/protocol/events.ts";
import type { MemberId, Ref, Side } from "../../shared/protocol/vocabulary.ts";
import type { Queued } from "../engine/book/book-side.ts";
import type { OrderTable } from "./order-table.ts";

/** Who gains or loses by an order: a member, or one of its clients. There is one object for each. */
export interface Owner {
  member: MemberId;
  client: string | null;
  /** `ALFA`, or `ALFA (K1)` for a client. */
  label: string;
}

export interface Moment {
  at: Instant;
  seq: number;
  date: IsoDate;
}

export interface Order extends Queued<Order> {
  ref: Ref;
  owner: Owner;
  table: OrderTable;
  side: Side;
  priceGrosze: PriceGrosze | null;
  trigger: Trigger | null;
  /** When it last went to the market or to the back of a queue; then its size, and what has traded since. */
  sent: Moment;
  sentQuantity: Quantity;
  filled: Quantity;
  /** It has stood in the table at some time. */
  rested: boolean;
  /** Its owner did not choose the moment: a Stop Loss fired, or the exchange is closing a position. */
  imposed: boolean;
}

/** An order, or part of one, that its owner takes off the market. Detectors see it before the table changes. */
export interface Pull extends Moment {
  order: Order;
  sent: Moment;
  quantity: Quantity;
  priceGrosze: PriceGrosze | null;
  /** What a change of price or a rise in quantity puts in its place. */
  replacement: { quantity: Quantity; priceGrosze: PriceGrosze | null } | null;
  /** False for a FAK or FOK order, which nobody saw. */
  rested: boolean;
}

/** A trade, likewise seen before the table changes. */
export interface Fill extends Moment {
  trade: Trade;
  table: OrderTable;
  owners: Record<Side, Owner>;
  /** Null for an OTC deal. */
  orders: Record<Side, Order> | null;
}

interface Firing extends Moment {
  stop: Order;
  trigger: Trigger;
  /** The order whose arrival set it off, directly or through other stops. */
  cause: Order;
}

/** A detector takes the hooks that it needs. */
export interface Observer {
  /** An order, or what is left of it, is about to join the table. */
  rest?(order: Order): void;
  pull?(pull: Pull): void;
  fill?(fill: Fill): void;
  firing?(firing: Firing): void;
  /** The table is still as the fixing found it. */
  fixing?(moment: Moment, table: OrderTable, priceGrosze: PriceGrosze | null): void;
  /** Any event that is not about an order, a trade or a fixing. */
  other?(moment: Moment, event: ExchangeEvent): void;
}
