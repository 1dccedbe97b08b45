import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Setup } from "../../../shared/protocol/setup.ts";
import { RULEBOOKS } from "../../../shared/rulebooks/registry.ts";
import { Exchange } from "../../engine/exchange.ts";
import { Rerun } from "../../verify/rerun.ts";
import type { Work } from "../review/tasks.ts";
import { checkedEntries } from "./chain.ts";
import { Journal, type JournalRow } from "./journal.ts";
import { ListWriter } from "./list-writer.ts";
import { listedUpTo, makeEmptyLists, usableUpTo } from "./listed.ts";
import { Projections } from "./projections.ts";
import { isSameOutcome } from "./same-outcome.ts";
import { ENTRIES_BETWEEN_SNAPSHOTS, lastMilestone, latestSnapshot } from "./snapshots.ts";
import type { Sql } from "./sql.ts";
import { StoredArchive } from "./stored-archive.ts";
import { fileProblem } from "./workspace-file.ts";

/** All that a workspace holds in memory. */
export interface Restored {
  journal: Journal;
  archive: StoredArchive;
  lists: ListWriter;
  exchange: Exchange;
  snapshotSeq: number;
  milestoneSeq: number;
}

function* remakeLists(path: string, sql: Sql, setup: Setup): Work<void> {
  const journal = new Journal(sql);
  sql.database.exec("BEGIN");
  makeEmptyLists(sql);
  const projections = new Projections(sql, RULEBOOKS[setup.rulebook]);
  for (const { seq, events } of checkedEntries(path, journal, 0)) {
    projections.apply(seq, JSON.parse(events) as ExchangeEvent[]);
    yield { done: seq, total: journal.head.seq };
  }
  projections.flush();
  sql.database.exec("COMMIT");
}

function repeats(rerun: Rerun, row: JournalRow): boolean {
  const entry = rerun.next(row);
  if (entry?.at !== row.at) return false;
  const events = JSON.stringify(entry.events);
  return events === row.events || isSameOutcome(JSON.parse(row.events), JSON.parse(events));
}

/**
 * Takes the latest snapshot and runs the commands since, writing nothing. Each must come out as it was recorded: an
 * engine that has been corrected since would otherwise trade on from a past that never was.
 */
export function* restore(path: string, sql: Sql, setup: Setup): Work<Restored> {
  const journal = new Journal(sql);
  const saved = latestSnapshot(sql, journal);
  const [snapshotSeq, listed] = [saved?.seq ?? 0, listedUpTo(sql) ?? 0];
  const archive = new StoredArchive(sql, snapshotSeq);
  const lists = new ListWriter(sql, RULEBOOKS[setup.rulebook]);
  const rerun = new Rerun(new Exchange(setup, archive, saved?.snapshot));
  const differs = (seq: number): ProblemError => new ProblemError("problem.rerun-differs", { path, seq });
  for (const row of checkedEntries(path, journal, snapshotSeq)) {
    if (!repeats(rerun, row)) throw differs(row.seq);
    if (row.seq > listed) lists.add(row);
    else if (row.seq % ENTRIES_BETWEEN_SNAPSHOTS === 0 && !rerun.isAhead) archive.catchUp(row.seq);
    yield { done: row.seq - snapshotSeq, total: journal.head.seq - snapshotSeq };
  }
  if (rerun.isAhead) throw differs(journal.head.seq);
  return { journal, archive, lists, exchange: rerun.exchange, snapshotSeq, milestoneSeq: lastMilestone(sql) };
}

/** Also brings the lists up to date, and makes them afresh if they cannot be. */
export function* restoreWithLists(path: string, sql: Sql, setup: Setup): Work<Restored> {
  const listed = usableUpTo(sql);
  if (listed !== null) {
    const restored = yield* restore(path, sql, setup);
    try {
      if (listed < restored.journal.head.seq) restored.lists.catchUp();
      return restored;
    } catch (error) {
      // A full disk is no fault of the lists. Otherwise they were changed outside Sesja, and no longer fit the events.
      if (fileProblem(error, path) !== error) throw error;
    }
  }
  yield* remakeLists(path, sql, setup);
  return yield* restore(path, sql, setup);
}
