import type { Instant } from "../../../../shared/calendar/dates.ts";
import type { PriceGrosze } from "../../../../shared/money/units.ts";
import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { ChartMark, Outline } from "../../../../shared/protocol/review-replay.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import {
  type InstrumentId,
  type MemberId,
  marketOf,
  SIDES,
  type Side,
} from "../../../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { type IndexRows, kindOf } from "./event-index.ts";

/** An order as it was before an event and after it; undefined where it was not live. */
export type Change = [before: OrderRecord | undefined, after: OrderRecord | undefined];

type Marked = Pick<OrderRecord, "instrument" | "priceGrosze" | "quantity">;

/** How many orders stand at each price on one side. */
class Levels {
  readonly #counts = new Map<PriceGrosze, number>();
  readonly #better: (a: number, b: number) => number;
  /** Undefined when it must be looked for again. */
  #best: PriceGrosze | null | undefined = null;

  constructor(side: Side) {
    this.#better = side === "buy" ? Math.max : Math.min;
  }

  count(price: PriceGrosze, change: 1 | -1): void {
    const count = (this.#counts.get(price) ?? 0) + change;
    if (count > 0) {
      this.#counts.set(price, count);
      if (this.#best !== undefined) this.#best = this.#better(this.#best ?? price, price);
    } else if (this.#counts.delete(price) && price === this.#best) this.#best = undefined;
  }

  get best(): PriceGrosze | null {
    if (this.#best !== undefined) return this.#best;
    let best: PriceGrosze | null = null;
    for (const price of this.#counts.keys()) best = this.#better(best ?? price, price);
    this.#best = best;
    return best;
  }
}

/** With the quote last written. */
type Book = Record<Side, Levels> & Record<"bid" | "ask", PriceGrosze | null> & { instrument: InstrumentId };

/** Figures that were spoilt outside Sesja cannot be drawn. */
const isDrawable = ({ instrument, priceGrosze, quantity }: Marked, member: MemberId): boolean =>
  typeof instrument === "string" &&
  typeof member === "string" &&
  typeof quantity === "number" &&
  (priceGrosze === null || typeof priceGrosze === "number");

type Resting = OrderRecord & { priceGrosze: PriceGrosze };
const rests = (order: OrderRecord | undefined): order is Resting =>
  order?.status === "open" &&
  order.priceGrosze !== null &&
  SIDES.includes(order.side) &&
  isDrawable(order, order.member);

/** Writes down what the chart draws, as the journal is read. */
export class ChartWriter {
  lastTrade: Outline["lastTrade"] = null;
  readonly #rows: IndexRows;
  readonly #books = new Map<InstrumentId, Book>();
  readonly #changed = new Set<Book>();

  constructor(rows: IndexRows) {
    this.#rows = rows;
  }

  note(number: EventNumber, at: Instant, event: ExchangeEvent, changes: readonly Change[]): void {
    const mark = (kind: ChartMark["kind"], member: MemberId, side: Side, marked: Marked): void => {
      if (isDrawable(marked, member) && SIDES.includes(side))
        this.#rows.marks.add(marked.instrument, member, number, side, at, kind, marked.priceGrosze, marked.quantity);
    };
    for (const [before, after] of changes) {
      const keepsPlace = event.type === "trade" || (event.type === "order-modified" && !event.newPriority);
      if (before === after || (after && keepsPlace)) continue;
      if (rests(before)) {
        this.#levels(before).count(before.priceGrosze, -1);
        if (before.priorityAt !== at) this.endRest(before, at);
      }
      if (rests(after)) this.#levels(after).count(after.priceGrosze, 1);
      if (after?.status === "open") mark("order", after.member, after.side, after);
      else if (before?.status === "open" && kindOf(event) === "cancel")
        mark("cancel", before.member, before.side, before);
    }
    if (
      event.type === "deal-posted" ||
      (event.type === "trade" && marketOf(event.kind) === "session" && !event.settledOn)
    ) {
      const kind = event.type === "trade" ? "trade" : "deal";
      if (kind === "trade" && isDrawable(event, "")) this.lastTrade = { event: number, instrument: event.instrument };
      mark(kind, "", "buy", event);
      mark(kind, event.buyer, "buy", event);
      mark(kind, event.seller, "sell", event);
    }
  }

  /** Quotes are taken between entries, since within one an arriving order crosses the table. */
  endEntry(at: Instant): void {
    if (this.#changed.size === 0) return;
    for (const book of this.#changed) {
      const [bid, ask] = [book.buy.best, book.sell.best];
      if (bid !== book.bid || ask !== book.ask) this.#rows.quotes.add(book.instrument, at, bid, ask);
      book.bid = bid;
      book.ask = ask;
    }
    this.#changed.clear();
  }

  endRest(order: OrderRecord, until: Instant): void {
    if (rests(order) && typeof order.priorityAt === "number")
      this.#rows.rests.add(order.instrument, order.member, until, order.priorityAt, order.side, order.priceGrosze);
  }

  #levels({ instrument, side }: OrderRecord): Levels {
    let book = this.#books.get(instrument);
    if (!book) {
      book = { instrument, buy: new Levels("buy"), sell: new Levels("sell"), bid: null, ask: null };
      this.#books.set(instrument, book);
    }
    this.#changed.add(book);
    return book[side];
  }
}
