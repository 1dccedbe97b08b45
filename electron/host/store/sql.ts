import type { Database, Statement } from "better-sqlite3";

export type Value = string | number | Buffer | null;

/** Tables that may be behind, and what brings them up to date. */
export interface Lagging {
  tables: readonly string[];
  catchUp(named: readonly string[]): void;
}

interface Prepared {
  statement: Statement<Value[]>;
  /** The lagging tables that it names. */
  named: string[];
}

/** A database with its statements prepared once. Values always travel as parameters. */
export class Sql {
  readonly database: Database;
  readonly #lagging: Lagging | undefined;
  readonly #statements = new Map<string, Prepared>();

  /** A statement that names a lagging table runs only once that has caught up, so no reader can forget to ask. */
  constructor(database: Database, lagging?: Lagging) {
    this.database = database;
    this.#lagging = lagging;
  }

  run(text: string, ...values: Value[]): void {
    this.#ready(text).run(...values);
  }

  row<Row>(text: string, ...values: Value[]): Row | undefined {
    return this.#ready(text).get(...values) as Row | undefined;
  }

  rows<Row>(text: string, ...values: Value[]): Row[] {
    return this.#ready(text).all(...values) as Row[];
  }

  /** For queries that select a JSON column called `record`. */
  records<Item>(text: string, ...values: Value[]): Item[] {
    return this.rows<{ record: string }>(text, ...values).map(({ record }) => JSON.parse(record) as Item);
  }

  #ready(text: string): Statement<Value[]> {
    const { statement, named } = this.#statements.get(text) ?? this.#prepare(text);
    if (named.length > 0) this.#lagging?.catchUp(named);
    return statement;
  }

  #prepare(text: string): Prepared {
    const named = text.split(/\W+/).filter((word) => this.#lagging?.tables.includes(word));
    const prepared = { statement: this.database.prepare<Value[]>(text), named };
    this.#statements.set(text, prepared);
    return prepared;
  }
}
