import { SNAPSHOT_VERSION, type Snapshot } from "../../engine/snapshot.ts";
import { chainHash, type Journal } from "./journal.ts";
import type { Sql } from "./sql.ts";

/** It bounds what opening has to run again after a crash. */
export const ENTRIES_BETWEEN_SNAPSHOTS = 5000;

/** It grows with the book, so that milestones take a fixed share of the file. */
export const milestoneGap = (liveOrders: number): number => Math.max(ENTRIES_BETWEEN_SNAPSHOTS, liveOrders);

/** Milestones stay, for branches. Any other snapshot serves only the next opening, and the next one replaces it. */
export function saveSnapshot(sql: Sql, { head }: Journal, snapshot: Snapshot, milestone: boolean): void {
  const state = JSON.stringify(snapshot);
  sql.run("DELETE FROM snapshots WHERE milestone = 0 OR version <> ?", SNAPSHOT_VERSION);
  sql.run(
    "INSERT OR REPLACE INTO snapshots VALUES (?, ?, ?, ?, ?)",
    head.seq,
    SNAPSHOT_VERSION,
    Number(milestone),
    state,
    chainHash(head.hash, state),
  );
}

export function lastMilestone(sql: Sql): number {
  return sql.row<{ seq: number }>("SELECT seq FROM snapshots WHERE milestone = 1 ORDER BY seq DESC LIMIT 1")?.seq ?? 0;
}

export function lastSnapshotSeq(sql: Sql): number {
  return sql.row<{ seq: number | null }>("SELECT max(seq) AS seq FROM snapshots")?.seq ?? 0;
}

/** The newest snapshot that is whole and belongs to this journal. The rest are passed over, at the cost of a longer replay. */
export function latestSnapshot(sql: Sql, journal: Journal): { seq: number; snapshot: Snapshot } | null {
  for (const { seq } of sql.rows<{ seq: number }>(
    "SELECT seq FROM snapshots WHERE version = ? ORDER BY seq DESC",
    SNAPSHOT_VERSION,
  )) {
    const row = sql.row<{ state: string; hash: Buffer }>("SELECT state, hash FROM snapshots WHERE seq = ?", seq);
    const entry = journal.entry(seq);
    if (row && entry && chainHash(entry.hash, row.state).equals(row.hash))
      return { seq, snapshot: JSON.parse(row.state) as Snapshot };
  }
  return null;
}
