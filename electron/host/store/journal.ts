import { hash as digest } from "node:crypto";
import type { Instant } from "../../../shared/calendar/dates.ts";
import type { Sql } from "./sql.ts";

/** Who sent a command. */
export type Origin = "setup" | "clock" | "seat" | "simulation" | "scenario";

export interface JournalRow {
  seq: number;
  at: Instant;
  origin: Origin;
  command: string;
  events: string;
  hash: Buffer;
}

export const NO_HASH: Buffer = Buffer.alloc(32);
const ROWS_A_READ = 200;

/** A blob would get a buffer of its own, which costs as much as the rest of the row. */
const SELECT = "SELECT seq, at, origin, command, events, hex(hash) AS hash FROM journal";
type Selected = Omit<JournalRow, "hash"> & { hash: string };

const rowOf = ({ seq, at, origin, command, events, hash }: Selected): JournalRow => ({
  seq,
  at,
  origin,
  command,
  events,
  hash: Buffer.from(hash, "hex"),
});

const scratch = Buffer.allocUnsafeSlow(64 * 1024);

/** Hashing in one call, into a pooled buffer, takes half the time of a hash object. */
export function chainHash(previous: Buffer, text: string): Buffer {
  const mostBytes = previous.length + 3 * text.length;
  const bytes = mostBytes <= scratch.length ? scratch : Buffer.allocUnsafe(previous.length + Buffer.byteLength(text));
  bytes.set(previous);
  const length = previous.length + bytes.write(text, previous.length);
  return Buffer.from(digest("sha256", bytes.subarray(0, length), "binary"), "binary");
}

/** JSON has no raw line breaks, so the fields cannot run into one another. */
export function entryHash(previous: Buffer, { seq, at, origin, command, events }: Omit<JournalRow, "hash">): Buffer {
  return chainHash(previous, `${seq}\n${at}\n${origin}\n${command}\n${events}`);
}

export class Journal {
  readonly #sql: Sql;
  /** The last entry; its `seq` is -1 in an empty journal. */
  head: Pick<JournalRow, "seq" | "hash">;

  constructor(sql: Sql) {
    this.#sql = sql;
    this.head = sql.row<JournalRow>("SELECT seq, hash FROM journal ORDER BY seq DESC LIMIT 1") ?? {
      seq: -1,
      hash: NO_HASH,
    };
  }

  append(at: Instant, origin: Origin, command: object, events: readonly object[]): Omit<JournalRow, "hash"> {
    const row = {
      seq: this.head.seq + 1,
      at,
      origin,
      command: JSON.stringify(command),
      events: JSON.stringify(events),
    };
    const hash = entryHash(this.head.hash, row);
    this.#sql.run("INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?)", row.seq, at, origin, row.command, row.events, hash);
    this.head = { seq: row.seq, hash };
    return row;
  }

  entry(seq: number): JournalRow | undefined {
    const found = this.#sql.row<Selected>(`${SELECT} WHERE seq = ?`, seq);
    return found && rowOf(found);
  }

  /** Reads in pages, so that the caller may use the database between entries. */
  *after(seq: number): Generator<JournalRow> {
    for (let last: number | undefined = seq; last !== undefined; ) {
      const rows: Selected[] = this.#sql.rows(`${SELECT} WHERE seq > ? ORDER BY seq LIMIT ${ROWS_A_READ}`, last);
      for (const row of rows) yield rowOf(row);
      last = rows.at(-1)?.seq;
    }
  }
}
