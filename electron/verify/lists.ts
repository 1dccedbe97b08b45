import Database from "better-sqlite3";
import type { Finding } from "../../shared/protocol/integrity.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { excerpt } from "../../shared/tables/sheet.ts";
import { makeEmptyLists } from "../host/store/listed.ts";
import { Projections } from "../host/store/projections.ts";
import { SCHEMA } from "../host/store/schema.ts";
import { Sql } from "../host/store/sql.ts";
import { cellDifference } from "./difference.ts";
import { quoted, tablesOf } from "./structure.ts";

const ROWS_A_READ = 500;

type Row = Record<string, string | number | null>;

/** An empty workspace in a temporary file, in which the lists are made again by the code that made them. */
export class Model {
  readonly sql = new Sql(new Database(""));
  /** Whatever tables the projections make, so that a new one is verified without being named here. */
  lists: string[] = [];

  constructor() {
    this.sql.database.pragma("journal_mode = MEMORY");
    this.sql.database.exec(`BEGIN; ${SCHEMA}`);
  }

  project(rulebook: Rulebook): Projections {
    const before = tablesOf(this.sql);
    makeEmptyLists(this.sql);
    this.lists = tablesOf(this.sql).filter((table) => !before.includes(table));
    return new Projections(this.sql, rulebook);
  }
}

function keyOf(sql: Sql, table: string): string[] {
  const columns = sql.rows<{ name: string }>("SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk", table);
  return columns.length > 0 ? columns.map(({ name }) => name) : ["rowid"];
}

/** Yields the number of rows in each page that agreed, and ends with the first difference. */
export function* compareList(stored: Sql, model: Sql, table: string, last: number): Generator<number, Finding | null> {
  const key = keyOf(model, table);
  const [columns, blanks] = [key.map(quoted).join(), key.map(() => "?").join()];
  const select = `SELECT ${key.includes("rowid") ? "rowid, " : ""}* FROM ${quoted(table)}`;
  const valuesOf = (row: Row): Row[string][] => key.map((name) => row[name] ?? null);
  const page = (sql: Sql, after: Row | undefined): Row[] =>
    sql.rows(
      `${select} ${after ? `WHERE (${columns}) > (${blanks})` : ""} ORDER BY ${columns} LIMIT ${ROWS_A_READ}`,
      ...(after ? valuesOf(after) : []),
    );
  const finding = (kind: Finding["kind"], row: Row, more: Finding["figures"] = {}): Finding => {
    const name = key.map((column) => `${column} ${excerpt(JSON.stringify(row[column]))}`).join(", ");
    return { kind, seq: null, figures: { table, row: name, ...more } };
  };
  for (let after: Row | undefined; ; ) {
    const [found, wanted] = [page(stored, after), page(model, after)];
    for (let index = 0; index < Math.max(found.length, wanted.length); index++) {
      const [row, right] = [found[index], wanted[index]];
      if (row && right && key.every((name) => row[name] === right[name])) {
        for (const column of Object.keys(right)) {
          const difference = cellDifference(column, row[column], right[column]);
          if (difference) return finding("cell-changed", row, difference);
        }
      } else if (right && !stored.row(`${select} WHERE (${columns}) = (${blanks})`, ...valuesOf(right)))
        return finding("row-removed", right);
      else if (row) return finding("row-added", row, { last });
    }
    yield wanted.length;
    if (wanted.length < ROWS_A_READ) return null;
    after = wanted.at(-1);
  }
}
