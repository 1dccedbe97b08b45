import type { EventOf } from "../../../shared/protocol/events.ts";
import type { Ref } from "../../../shared/protocol/vocabulary.ts";
import type { Archive, Archived } from "../../engine/archive.ts";
import type { Sql } from "./sql.ts";

/** Ended orders and deals: from the tables up to one journal entry, and from memory since. */
export class StoredArchive implements Archive {
  readonly #sql: Sql;
  readonly #recent = new Map<Ref | number, Archived>();
  #storedUpTo: number;
  #unused: Ref | null = null;

  constructor(sql: Sql, storedUpTo: number) {
    this.#sql = sql;
    this.#storedUpTo = storedUpTo;
  }

  get(ref: Ref | number): Archived | undefined {
    if (typeof ref === "number") return this.#recent.get(ref) ?? this.#storedTrade(ref);
    return this.#recent.get(ref) ?? this.#stored(ref);
  }

  set(ref: Ref | number, ended: Archived): void {
    this.#recent.set(ref, ended);
  }

  /** Frees the memory once the tables hold everything up to the journal's head. */
  catchUp(headSeq: number): void {
    this.#storedUpTo = headSeq;
    this.#unused = null;
    this.#recent.clear();
  }

  #stored(ref: Ref): Archived | undefined {
    // Nearly every question is about a new order's ref, and each order asks more than once.
    if (ref === this.#unused) return undefined;
    const isUsed = "SELECT 1 FROM orders WHERE ref = ? UNION ALL SELECT 1 FROM deals WHERE ref = ?";
    if (!this.#sql.row(isUsed, ref, ref)) {
      this.#unused = ref;
      return undefined;
    }
    return (
      this.#sql.row(
        "SELECT 'order' AS kind, record ->> 'instrument' AS instrument, member, status FROM orders WHERE ref = ? AND ended_seq <= ?",
        ref,
        this.#storedUpTo,
      ) ??
      this.#sql.row(
        "SELECT 'deal' AS kind, record ->> 'instrument' AS instrument, buyer, seller, record ->> 'status' AS status FROM deals WHERE ref = ? AND ended_seq <= ?",
        ref,
        this.#storedUpTo,
      )
    );
  }

  #storedTrade(number: number): Archived | undefined {
    const [trade] = this.#sql.records<EventOf<"trade">>("SELECT record FROM trades WHERE number = ?", number);
    return trade && { kind: "trade", trade };
  }
}
