import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import { FORMAT_VERSION, formatOf, migrate } from "./migrations.ts";
import { deleteFile } from "./publish.ts";
import { APPLICATION_ID, SCHEMA } from "./schema.ts";
import { Sql } from "./sql.ts";

/** Puts a file system's or SQLite's error in the user's terms. Any other error is ours, and stays as it is. */
export function fileProblem(error: unknown, path: string): unknown {
  const { code, message: detail } = error as { code?: string; message: string };
  if (typeof code !== "string") return error;
  if (code === "ENOENT" || code === "ENOTDIR") return new ProblemError("problem.file-missing", { path });
  if (code === "EISDIR" || code === "SQLITE_NOTADB") return new ProblemError("problem.file-foreign", { path });
  if (code === "ENOSPC" || code === "SQLITE_FULL") return new ProblemError("problem.disk-full", { path });
  if (code.startsWith("SQLITE_BUSY")) return new ProblemError("problem.file-in-use", { path });
  if (code.startsWith("SQLITE_CORRUPT")) return new ProblemError("problem.file-damaged", { path, detail });
  const unwritable = /^(E[A-Z]+$|SQLITE_(READONLY|CANTOPEN|IOERR|PERM))/.test(code);
  return unwritable ? new ProblemError("problem.file-unwritable", { path, detail: code }) : error;
}

/** While opening, a query that fails means that a table or a column is gone. */
export function openingProblem(error: unknown, path: string): unknown {
  const { code, message: detail } = error as { code?: string; message: string };
  return code === "SQLITE_ERROR"
    ? new ProblemError("problem.file-damaged", { path, detail })
    : fileProblem(error, path);
}

/** Reads the header directly, because opening someone else's database can itself write to it. */
export function checkHeader(path: string): void {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  if (header.toString("latin1", 0, 15) !== "SQLite format 3" || header.readUInt32BE(68) !== APPLICATION_ID) {
    throw new ProblemError("problem.file-foreign", { path });
  }
  checkVersion(path, header.readUInt32BE(60));
  // SQLite notices missing pages, but fills a cut last page with zeros. After a crash the log may hold the rest.
  const { size } = statSync(path);
  if (size % header.readUInt16BE(16) !== 0 && !existsSync(`${path}-wal`))
    throw new ProblemError("problem.file-damaged", { path, detail: `${size} B` });
}

export function checkVersion(path: string, found: number): void {
  if (found > FORMAT_VERSION) throw new ProblemError("problem.file-newer", { path, found, known: FORMAT_VERSION });
}

function connect(path: string, prepare: (database: Database.Database) => void): Sql {
  const database = new Database(path, { fileMustExist: true, timeout: 0 });
  try {
    // Holding the lock from open to close keeps a second Sesja out, and the system frees it after a crash.
    database.pragma("locking_mode = EXCLUSIVE");
    database.pragma("synchronous = FULL");
    // On macOS a plain fsync stops at the drive's cache.
    database.pragma("fullfsync = ON");
    database.pragma("trusted_schema = OFF");
    // Otherwise what could undo a statement of many rows is written to a temporary file.
    database.pragma("temp_store = MEMORY");
    prepare(database);
    database.pragma("journal_mode = WAL");
    database.exec("BEGIN EXCLUSIVE; COMMIT");
    return new Sql(database);
  } catch (error) {
    database.close();
    throw error;
  }
}

export function openFile(path: string): Sql {
  checkHeader(path);
  accessSync(path, constants.W_OK);
  return connect(path, (database) => {
    checkVersion(path, formatOf(database));
    migrate(database, path);
  });
}

export function createFile(path: string): Sql {
  try {
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, "wx"));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "EEXIST" && syscall === "open") throw new ProblemError("problem.file-exists", { path });
    throw new ProblemError("problem.file-unwritable", { path, detail: code ?? null });
  }
  try {
    // Written before the switch to WAL, so that the header is in the file itself from the start.
    return connect(path, (database) =>
      database.exec(
        `BEGIN; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}; ${SCHEMA} COMMIT`,
      ),
    );
  } catch (error) {
    deleteFile(path);
    throw error;
  }
}
