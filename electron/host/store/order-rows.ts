import { isLive, type Ref } from "../../../shared/protocol/vocabulary.ts";
import type { RecordStore } from "../../../shared/records/apply-event.ts";
import type { OrderRecord } from "../../../shared/records/order-record.ts";
import { NewRows } from "./new-rows.ts";
import type { Sql } from "./sql.ts";

const MOST_KEPT = 100_000;

interface Row {
  order: OrderRecord;
  /** What the table has. Null for an order that is not in it yet. */
  storedStatus: OrderRecord["status"] | null;
  /** The entry of its latest change, until that is written. */
  changedIn: number | null;
}

/** The table of orders. Each is written once for a flush however often it changed, and live ones are not read back. */
export class OrderRows implements RecordStore<OrderRecord> {
  readonly #sql: Sql;
  readonly #seq: () => number;
  readonly #added: NewRows;
  readonly #known = new Map<Ref, Row>();
  #changed: Row[] = [];

  /** `seq` gives the entry being listed. */
  constructor(sql: Sql, seq: () => number) {
    this.#sql = sql;
    this.#seq = seq;
    this.#added = new NewRows(sql, "orders (ref, member, status, ended_seq, record)", 5);
  }

  get(ref: Ref): OrderRecord | undefined {
    return (this.#known.get(ref) ?? this.#read(ref))?.order;
  }

  /** An order that was not asked for first is taken to be new. */
  set(ref: Ref, order: OrderRecord): void {
    let row = this.#known.get(ref);
    if (!row) {
      row = { order, storedStatus: null, changedIn: null };
      this.#known.set(ref, row);
    }
    if (row.changedIn === null) this.#changed.push(row);
    row.order = order;
    row.changedIn = this.#seq();
  }

  /** In the order in which they were first changed, which numbers new rows. */
  flush(): void {
    for (const row of this.#changed.splice(0)) this.#write(row);
    this.#added.flush();
    if (this.#known.size > MOST_KEPT) this.#known.clear();
  }

  #read(ref: Ref): Row | undefined {
    const [order] = this.#sql.records<OrderRecord>("SELECT record FROM orders WHERE ref = ?", ref);
    if (!order) return undefined;
    const row = { order, storedStatus: order.status, changedIn: null };
    this.#known.set(ref, row);
    return row;
  }

  #write(row: Row): void {
    const { order, storedStatus } = row;
    const { ref, member, status } = order;
    const [record, endedSeq] = [JSON.stringify(order), isLive(status) ? null : row.changedIn];
    row.storedStatus = status;
    row.changedIn = null;
    if (endedSeq !== null) this.#known.delete(ref);
    if (storedStatus === null) this.#added.add(ref, member, status, endedSeq, record);
    // Setting the status rewrites its indexes even when it stays the same.
    else if (storedStatus === status) this.#sql.run("UPDATE orders SET record = ? WHERE ref = ?", record, ref);
    else {
      const update = "UPDATE orders SET status = ?, ended_seq = ?, record = ? WHERE ref = ?";
      this.#sql.run(update, status, endedSeq, record, ref);
    }
  }
}
