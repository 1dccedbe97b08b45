import { SNAPSHOT_VERSION, type Snapshot } from "../engine/snapshot.ts";
import { chainHash, type JournalRow } from "../host/store/journal.ts";
import { ENTRIES_BETWEEN_SNAPSHOTS } from "../host/store/snapshots.ts";
import type { Sql } from "../host/store/sql.ts";
import { cellDifference, plainJson } from "./difference.ts";
import type { Rerun } from "./rerun.ts";

interface SnapshotRow {
  version: number;
  milestone: number;
  state: string;
  hash: Buffer;
}

/** Milestones stand far apart, and any other snapshot is the last. */
function isPlacedRightly(sql: Sql, seq: number, milestone: number): boolean {
  if (milestone === 0) return !sql.row("SELECT 1 FROM snapshots WHERE seq > ?", seq);
  const before = sql.row<{ seq: number | null }>("SELECT max(seq) AS seq FROM snapshots WHERE seq < ?", seq)?.seq;
  return milestone === 1 && seq - (before ?? 0) >= ENTRIES_BETWEEN_SNAPSHOTS;
}

/** The clock may have gone on after the entry, but not past anything that the journal would show. */
function holdsState(sql: Sql, seq: number, state: string, rerun: Rerun): boolean {
  const now = (plainJson(state) as Snapshot | undefined)?.now;
  const next = sql.row<JournalRow>("SELECT at FROM journal WHERE seq = ?", seq + 1);
  if (typeof now !== "number" || now > (next?.at ?? now)) return false;
  if (now !== rerun.exchange.now && !rerun.reach(now)) return false;
  return cellDifference("state", state, JSON.stringify(rerun.exchange.snapshot())) === null;
}

/** Compares the snapshot taken at an entry with the re-run, which stands just after that entry. */
export function judgeSnapshot(
  sql: Sql,
  { seq, hash }: JournalRow,
  rerun: Rerun,
): "agrees" | "outdated" | keyof SnapshotRow {
  const row = sql.row<SnapshotRow>("SELECT * FROM snapshots WHERE seq = ?", seq);
  if (!row) return "outdated";
  const sameState = holdsState(sql, seq, row.state, rerun);
  const sameHash = chainHash(hash, row.state).equals(row.hash);
  // Nothing reads an older Sesja's snapshot, whether or not its shape differs.
  if (row.version < SNAPSHOT_VERSION && sameHash) return "outdated";
  if (row.version !== SNAPSHOT_VERSION) return "version";
  if (!sameState) return "state";
  if (!sameHash) return "hash";
  return isPlacedRightly(sql, seq, row.milestone) ? "agrees" : "milestone";
}
