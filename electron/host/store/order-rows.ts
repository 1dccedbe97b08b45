import { isLive, type Ref } from "../../../shared/protocol/vocabulary.ts";
import type { RecordStore } from "../../../shared/records/apply-event.ts";
import type { OrderRecord } from "../../../shared/records/order-record.ts";
import { NewRows } from "./new-rows.ts";
import type { Sql } from "./sql.ts";

const MOST_KEPT = 100_000;

interface Row {
  id: number;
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
  #lastId: number;

  /** `seq` gives the entry being listed. */
  constructor(sql: Sql, seq: () => number) {
    this.#sql = sql;
    this.#seq = seq;
    this.#added = new NewRows(sql, "orders", 6);
    this.#lastId = sql.row<{ id: number | null }>("SELECT max(id) AS id FROM orders")?.id ?? 0;
  }

  get(ref: Ref): OrderRecord | undefined {
    return (this.#known.get(ref) ?? this.#read(ref))?.order;
  }

  /** An order that was not asked for first is taken to be new. */
  set(ref: Ref, order: OrderRecord): void {
    let row = this.#known.get(ref);
    if (!row) {
      row = { id: ++this.#lastId, order, storedStatus: null, changedIn: null };
      this.#known.set(ref, row);
    }
    if (row.changedIn === null) this.#changed.push(row);
    row.order = order;
    row.changedIn = this.#seq();
  }

  flush(): void {
    for (const row of this.#changed.splice(0)) this.#write(row);
    this.#added.flush();
    if (this.#known.size > MOST_KEPT) this.#known.clear();
  }

  #read(ref: Ref): Row | undefined {
    const found = this.#sql.row<{ id: number; record: string }>("SELECT id, record FROM orders WHERE ref = ?", ref);
    if (!found) return undefined;
    const order = JSON.parse(found.record) as OrderRecord;
    const row = { id: found.id, order, storedStatus: order.status, changedIn: null };
    this.#known.set(ref, row);
    return row;
  }

  #write(row: Row): void {
    const { id, order, storedStatus } = row;
    const { ref, member, status } = order;
    const [record, endedSeq] = [JSON.stringify(order), isLive(status) ? null : row.changedIn];
    row.storedStatus = status;
    row.changedIn = null;
    if (endedSeq !== null) this.#known.delete(ref);
    if (storedStatus === null) this.#added.add(id, ref, member, status, endedSeq, record);
    // Setting the status rewrites its indexes even when it stays the same.
    else if (storedStatus === status) this.#sql.run("UPDATE OR FAIL orders SET record = ? WHERE id = ?", record, id);
    else {
      const update = "UPDATE OR FAIL orders SET status = ?, ended_seq = ?, record = ? WHERE id = ?";
      this.#sql.run(update, status, endedSeq, record, id);
    }
  }
}
