import type { Sql, Value } from "./sql.ts";

const ROWS_A_STATEMENT = 32;

/** Rows on their way into a table, many to a statement. The last few are there only after `flush`. */
export class NewRows {
  readonly #sql: Sql;
  readonly #width: number;
  readonly #insertOne: string;
  readonly #insertMany: string;
  #values: Value[] = [];

  /** With the usual ABORT, SQLite would keep a journal for undoing each statement's first rows. */
  constructor(sql: Sql, into: string, width: number, onConflict: "FAIL" | "IGNORE" | "REPLACE" = "FAIL") {
    const row = `(${Array(width).fill("?").join()})`;
    this.#sql = sql;
    this.#width = width;
    this.#insertOne = `INSERT OR ${onConflict} INTO ${into} VALUES ${row}`;
    this.#insertMany = this.#insertOne + `, ${row}`.repeat(ROWS_A_STATEMENT - 1);
  }

  add(...row: Value[]): void {
    if (this.#values.push(...row) === this.#width * ROWS_A_STATEMENT) this.#sql.run(this.#insertMany, ...this.#take());
  }

  flush(): void {
    const values = this.#take();
    for (let from = 0; from < values.length; from += this.#width)
      this.#sql.run(this.#insertOne, ...values.slice(from, from + this.#width));
  }

  #take(): Value[] {
    const values = this.#values;
    this.#values = [];
    return values;
  }
}
