import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { onTestFinished } from "vitest";
import { entryHash, NO_HASH } from "../../electron/host/store/journal.ts";
import { PROJECTION_TABLES } from "../../electron/host/store/schema.ts";

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sesja-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const tempPath = (name = "test.sesja") => join(tempFolder(), name);

/** Works on a closed workspace as any other SQLite program would. */
export function outside(path, work) {
  const database = new Database(path);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export const tamper = (path, sql) => void outside(path, (database) => database.exec(sql));

export const journalOf = (path) =>
  outside(path, (database) => database.prepare("SELECT * FROM journal ORDER BY seq").all());

/** Numbers and hashes the journal afresh, and drops the snapshots, which would not fit it. */
export function rechain(path) {
  const rows = journalOf(path);
  outside(path, (database) => {
    database.exec("PRAGMA synchronous = OFF; DELETE FROM journal; DELETE FROM snapshots");
    let hash = NO_HASH;
    for (const [seq, { at, origin, command, events }] of rows.entries()) {
      hash = entryHash(hash, { seq, at, origin, command, events });
      database.prepare("INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?)").run(seq, at, origin, command, events, hash);
    }
  });
  return path;
}

export const projectionsOf = (path) =>
  outside(path, (database) =>
    Object.fromEntries(PROJECTION_TABLES.map((table) => [table, database.prepare(`SELECT * FROM ${table}`).all()])),
  );

/** Has `make` write a workspace once, and gives each call a copy of its own. */
export function madeOnce(make) {
  let bytes = null;
  return (path = tempPath()) => {
    if (bytes) writeFileSync(path, bytes);
    else {
      make(path);
      bytes = readFileSync(path);
    }
    return path;
  };
}
