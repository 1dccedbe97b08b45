import { dateAt, instantOf } from "../../../shared/calendar/warsaw.ts";
import type { Work } from "../review/tasks.ts";
import { usableUpTo } from "../store/listed.ts";
import { firstFrom } from "../store/seek.ts";
import type { Cut } from "./cut.ts";
import type { Source } from "./source.ts";

const ROWS_A_STEP = 2000;

/** Takes a table's rows with keys below `end`. */
type Range = [table: string, key: string, end: number];

/** Rows of the cut's own day may hold what came after it. Lists that are another version's, or behind, give less. */
function copiedUntil({ sql, journal }: Source, cut: Cut): number {
  const listed = usableUpTo(sql);
  if (listed === null) return 0;
  const firstUnlisted = journal.entry(listed + 1);
  return instantOf(dateAt(Math.min(cut.at, firstUnlisted?.at ?? cut.at)), "00:00");
}

function* copyAll(source: Source, cut: Cut): Work<number> {
  const { sql } = source;
  // Not through `sql`, which would keep statements on a file that is gone.
  const copy = (table: string, where: string, ...values: (number | string)[]): unknown =>
    sql.database.prepare(`INSERT INTO branch.${table} SELECT * FROM main.${table} WHERE ${where}`).run(...values);
  const until = copiedUntil(source, cut);
  const ranges: Range[] = [["journal", "seq", cut.seq + 1]];
  if (until > 0) {
    const trades = firstFrom(sql, "trades", until);
    ranges.push(["orders", "id", firstFrom(sql, "orders", until)], ["trades", "number", trades]);
    ranges.push(["notices", "id", firstFrom(sql, "notices", until)]);
    copy("fills", "number < ?", trades);
    copy("day_totals", "date < ?", dateAt(until));
    copy("candles", "at < ?", until);
  }
  const total = ranges.reduce((sum, [, , end]) => sum + end, 0);
  let done = 0;
  for (const [table, key, end] of ranges) {
    for (let from = 0; from < end; from += ROWS_A_STEP) {
      copy(table, `${key} >= ? AND ${key} < ?`, from, Math.min(from + ROWS_A_STEP, end));
      yield { done: done + from, total };
    }
    done += end;
  }
  // A snapshot's clock may have gone on after its entry, and past the cut.
  copy("snapshots", "seq < ? OR (seq = ? AND json_valid(state) AND state ->> 'now' <= ?)", cut.seq, cut.seq, cut.at);
  return firstFrom(sql, "journal", until);
}

/**
 * Copies the journal, its snapshots and the long lists of earlier days within SQLite, and gives the first entry whose
 * list rows were not copied. The original is locked to its own connection, so the draft is attached to that one.
 */
export function* copyRows(source: Source, cut: Cut, draft: string): Work<number> {
  const { database } = source.sql;
  const queryOnly = database.pragma("query_only", { simple: true });
  database.prepare("ATTACH ? AS branch").run(draft);
  try {
    for (const pragma of ["query_only = OFF", "branch.synchronous = OFF", "branch.journal_mode = MEMORY"])
      database.pragma(pragma);
    return yield* copyAll(source, cut);
  } finally {
    if (database.open) database.exec(`PRAGMA query_only = ${queryOnly}; DETACH branch`);
  }
}
