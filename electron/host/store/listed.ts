import { z } from "zod";
import { PROJECTION_TABLES, PROJECTIONS_SCHEMA, PROJECTIONS_VERSION } from "./schema.ts";
import { readSetting, writeSetting } from "./settings.ts";
import { lastSnapshotSeq } from "./snapshots.ts";
import type { Sql } from "./sql.ts";

export const listsVersion = (sql: Sql): number | null => readSetting(sql, "projections", z.int());

export const markListed = (sql: Sql, seq: number): void => writeSetting(sql, "listed", seq);

/** The last entry that the lists hold. Null if that cannot be believed: they are always written before a snapshot. */
export function listedUpTo(sql: Sql): number | null {
  const seq = readSetting(sql, "listed", z.int());
  return seq !== null && seq >= lastSnapshotSeq(sql) ? seq : null;
}

/** The same, but null too unless all the tables are there and of this version. */
export function usableUpTo(sql: Sql): number | null {
  const tables = sql.rows<{ name: string }>("SELECT name FROM sqlite_schema").map(({ name }) => name);
  const complete = PROJECTION_TABLES.every((table) => tables.includes(table));
  return complete && listsVersion(sql) === PROJECTIONS_VERSION ? listedUpTo(sql) : null;
}

export function makeEmptyLists(sql: Sql): void {
  for (const table of PROJECTION_TABLES) sql.database.exec(`DROP TABLE IF EXISTS ${table}`);
  sql.database.exec(PROJECTIONS_SCHEMA);
  writeSetting(sql, "projections", PROJECTIONS_VERSION);
  markListed(sql, 0);
}
