import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Ref } from "../../../shared/protocol/vocabulary.ts";
import { RULEBOOKS } from "../../../shared/rulebooks/registry.ts";
import type { Work } from "../review/tasks.ts";
import { checkedEntries } from "../store/chain.ts";
import { Journal } from "../store/journal.ts";
import { makeEmptyLists } from "../store/listed.ts";
import { Projections } from "../store/projections.ts";
import type { Sql } from "../store/sql.ts";
import { createFile, openFile } from "../store/workspace-file.ts";
import { copyRows } from "./copy-rows.ts";
import type { Cut } from "./cut.ts";
import { asPart } from "./parts.ts";
import type { Source } from "./source.ts";

/** Checks the chain, and makes from the events whatever was not copied. */
function* completeLists({ path, setup }: Source, sql: Sql, cut: Cut, firstUncopied: number): Work<void> {
  const journal = new Journal(sql);
  if (journal.head.seq !== cut.seq) throw new ProblemError("problem.chain-broken", { path, seq: journal.head.seq + 1 });
  const projections = new Projections(sql, RULEBOOKS[setup.rulebook]);
  const unended = "SELECT ref FROM orders WHERE ended_seq IS NULL OR ended_seq >= ?";
  const stillLive = new Set(sql.rows<{ ref: Ref }>(unended, firstUncopied).map(({ ref }) => ref));
  for (const { seq, events } of checkedEntries(path, journal, -1)) {
    const recorded = JSON.parse(events) as ExchangeEvent[];
    if (seq < firstUncopied) projections.applyToCopy(seq, recorded, stillLive);
    else projections.apply(seq, recorded);
    yield { done: seq, total: cut.seq };
  }
  projections.flush();
}

/** Writes the record up to the cut into a new file. The engine does not run. */
export function* copyRecord(source: Source, cut: Cut, draft: string): Work<void> {
  const blank = createFile(draft);
  try {
    blank.database.transaction(() => makeEmptyLists(blank))();
  } finally {
    blank.database.close();
  }
  const firstUncopied = yield* asPart(0, copyRows(source, cut, draft));
  const sql = openFile(draft);
  try {
    // A draft needs no log: if anything fails, it is thrown away.
    sql.database.pragma("journal_mode = MEMORY");
    sql.database.exec("BEGIN");
    yield* asPart(1, completeLists(source, sql, cut, firstUncopied));
    sql.database.exec("COMMIT");
  } finally {
    sql.database.close();
  }
}
