import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import type { JournalRow } from "./journal.ts";
import { Projections } from "./projections.ts";
import { PROJECTION_TABLES } from "./schema.ts";
import type { Sql } from "./sql.ts";

/** It bounds both the pause to write them and the work of opening after a crash. */
export const MOST_UNLISTED = 2500;

/** Other events may share an object with the engine, which goes on to change it. */
const isSettled = ({ type }: ExchangeEvent): boolean =>
  type === "trade" || type === "posting" || type.startsWith("order-");

/** Most entries only place, change or end an order, which the market's own lists need not wait for. */
const isAboutOrders = ({ type }: ExchangeEvent): boolean => type === "refused" || type.startsWith("order-");
export const TABLES_OF_ORDERS: readonly string[] = ["orders", "notices", "desk_notices", "desk_refs"];

/**
 * Writes the lists behind the journal. A command is durable once its entry is, and the lists' many pages are far
 * cheaper to write once for thousands of entries. They are never read while behind: see `Sql`.
 */
export class ListWriter {
  readonly #sql: Sql;
  readonly #rulebook: Rulebook;
  #projections: Projections | null = null;
  #unlisted: { seq: number; events: readonly ExchangeEvent[] }[] = [];
  #onlyOrdersLag = true;
  #wasRead = false;

  constructor(sql: Sql, rulebook: Rulebook) {
    this.#sql = sql;
    this.#rulebook = rulebook;
  }

  /** `made` are the entry's events, where they need not be parsed. */
  add({ seq, events }: Pick<JournalRow, "seq" | "events">, made?: readonly ExchangeEvent[]): void {
    const kept = made?.every(isSettled) ? made : (JSON.parse(events) as ExchangeEvent[]);
    this.#onlyOrdersLag = (this.#onlyOrdersLag || this.#unlisted.length === 0) && kept.every(isAboutOrders);
    this.#unlisted.push({ seq, events: kept });
  }

  /** Within a commit. */
  write(): void {
    if (this.#unlisted.length === 0) return;
    this.#project();
    this.#unlisted = [];
  }

  /** At the end of a commit. Whoever has just read of orders will again, and one transaction is cheaper than two. */
  writeIfDue(): void {
    if (this.#unlisted.length === 0) return;
    if (this.#wasRead || this.#unlisted.length >= MOST_UNLISTED) this.write();
    this.#wasRead = false;
  }

  /** Before the lists are read. If it fails they stay as they were, and so does what they still lack. */
  catchUp(tables: readonly string[] = PROJECTION_TABLES): void {
    const { database } = this.#sql;
    const readsOrders = tables.some((table) => TABLES_OF_ORDERS.includes(table));
    if (this.#onlyOrdersLag && !readsOrders) return;
    if (database.inTransaction) {
      this.write();
      return;
    }
    this.#wasRead ||= readsOrders;
    if (this.#unlisted.length === 0) return;
    // In WAL mode this risks only the transaction itself, which the journal can make again.
    database.pragma("synchronous = NORMAL");
    try {
      database.transaction(() => this.#project())();
      this.#unlisted = [];
    } catch (error) {
      this.#projections = null;
      throw error;
    } finally {
      database.pragma("synchronous = FULL");
    }
  }

  #project(): void {
    this.#projections ??= new Projections(this.#sql, this.#rulebook);
    for (const { seq, events } of this.#unlisted) this.#projections.apply(seq, events);
    this.#projections.flush();
  }
}
