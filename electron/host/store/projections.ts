import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import type { Ref } from "../../../shared/protocol/vocabulary.ts";
import { applyEvent, type Records } from "../../../shared/records/apply-event.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import { PostingRows } from "../accounts/posting-rows.ts";
import { projectAccounts } from "../accounts/projections.ts";
import { projectDelivery } from "../delivery/projections.ts";
import { deskRecorder } from "../operator/desk-records.ts";
import { dealRows } from "./deal-rows.ts";
import { markListed } from "./listed.ts";
import { LongLists } from "./long-lists.ts";
import { projectMarket } from "./market-rows.ts";
import { OrderRows } from "./order-rows.ts";
import type { Sql } from "./sql.ts";

const MOST_UNFLUSHED = 10_000;

/**
 * Makes the tables that lists are read from, out of events alone. They are whole only after `flush`. It remembers what
 * it wrote, so nothing else may write to them, and it must be thrown away when a transaction is rolled back.
 */
export class Projections {
  readonly #sql: Sql;
  readonly #records: Records & { orders: OrderRows };
  readonly #longLists: LongLists;
  readonly #postings: PostingRows;
  readonly #recordForDesk: (event: ExchangeEvent) => void;
  #seq = 0;
  #unflushed = 0;

  constructor(sql: Sql, rulebook: Rulebook) {
    const seq = (): number => this.#seq;
    this.#sql = sql;
    this.#records = { orders: new OrderRows(sql, seq), deals: dealRows(sql, seq) };
    this.#longLists = new LongLists(sql, rulebook);
    this.#postings = new PostingRows(sql);
    this.#recordForDesk = deskRecorder(sql, rulebook);
  }

  apply(seq: number, events: readonly ExchangeEvent[]): void {
    this.#begin(seq);
    for (const event of events) {
      applyEvent(this.#records, event);
      this.#longLists.add(event);
      this.#addToShortLists(event);
    }
  }

  /** For an entry whose long lists and orders a branch has copied. The copies of `stillLive` may be of a later moment. */
  applyToCopy(seq: number, events: readonly ExchangeEvent[], stillLive: ReadonlySet<Ref>): void {
    this.#begin(seq);
    for (const event of events) {
      // Asking for it makes the order start again in its own row.
      if (event.type === "order-placed" && stillLive.has(event.ref)) this.#records.orders.get(event.ref);
      applyEvent(this.#records, event, stillLive);
      this.#addToShortLists(event);
    }
  }

  flush(): void {
    if (this.#unflushed === 0) return;
    this.#unflushed = 0;
    for (const rows of [this.#records.orders, this.#longLists, this.#postings]) rows.flush();
    markListed(this.#sql, this.#seq);
  }

  #begin(seq: number): void {
    if (this.#unflushed === MOST_UNFLUSHED) this.flush();
    this.#unflushed++;
    this.#seq = seq;
  }

  #addToShortLists(event: ExchangeEvent): void {
    if (event.type === "posting") this.#postings.add(event);
    projectAccounts(this.#sql, event);
    projectDelivery(this.#sql, event);
    projectMarket(this.#sql, event);
    this.#recordForDesk(event);
  }
}
