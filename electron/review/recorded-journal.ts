import type { ExchangeEvent } from "../../shared/protocol/events.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import type { Setup } from "../../shared/protocol/setup.ts";
import { checkedEntries } from "../host/store/chain.ts";
import { Journal, type JournalRow } from "../host/store/journal.ts";
import { openReadOnly } from "../host/store/read-only-file.ts";
import { readSetup } from "../host/store/read-setup.ts";
import { lastSnapshotSeq } from "../host/store/snapshots.ts";
import { openingProblem } from "../host/store/workspace-file.ts";
import type { RecordedEntry } from "./surveillance.ts";

export function* recordedEntries(rows: Iterable<JournalRow>): Generator<RecordedEntry> {
  for (const { seq, at, events } of rows) yield { seq, at, events: JSON.parse(events) as ExchangeEvent[] };
}

/** Reads a workspace's journal, checked against its chain, and leaves the file as it is. */
export async function readJournal<Result>(
  path: string,
  read: (setup: Setup, entries: Iterable<RecordedEntry>, headHash: string) => Result,
): Promise<Result> {
  const { sql, close } = await openReadOnly(path);
  try {
    const journal = new Journal(sql);
    const setup = readSetup(path, journal);
    if (lastSnapshotSeq(sql) > journal.head.seq)
      throw new ProblemError("problem.chain-broken", { path, seq: journal.head.seq + 1 });
    return read(setup, recordedEntries(checkedEntries(path, journal, 0)), journal.head.hash.toString("hex"));
  } catch (error) {
    throw openingProblem(error, path);
  } finally {
    close();
  }
}
