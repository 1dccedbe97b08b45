import { basename } from "node:path";
import { assert } from "../../shared/assert.ts";
import type { Instant } from "../../shared/calendar/dates.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import { drain } from "../../shared/drain.ts";
import type { BranchOrigin } from "../../shared/protocol/branch.ts";
import type { Command } from "../../shared/protocol/commands.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import type { Setup } from "../../shared/protocol/setup.ts";
import type { Entry, Exchange } from "../engine/exchange.ts";
import { readOrigin } from "./branch/origin.ts";
import { Changes } from "./changes.ts";
import type { Work } from "./review/tasks.ts";
import { Journal, type Origin } from "./store/journal.ts";
import { listedUpTo } from "./store/listed.ts";
import { deleteFile } from "./store/publish.ts";
import { readSetup } from "./store/read-setup.ts";
import { type Restored, restore, restoreWithLists } from "./store/restore.ts";
import { PROJECTION_TABLES } from "./store/schema.ts";
import { ENTRIES_BETWEEN_SNAPSHOTS, lastSnapshotSeq, milestoneGap, saveSnapshot } from "./store/snapshots.ts";
import { Sql } from "./store/sql.ts";
import { createFile, fileProblem, openFile, openingProblem } from "./store/workspace-file.ts";

export const WORKSPACE_EXTENSION = ".sesja";

/** A branch has its original's setup, title and all, and so goes by its file's name. */
export const titleOf = (path: string, setup: Setup, origin: BranchOrigin | null): string =>
  (!origin && setup.title) || basename(path, WORKSPACE_EXTENSION);

/** An exchange and its file, kept in step: memory never gets ahead of what a commit has made durable. */
export class Workspace {
  readonly path: string;
  /** Its lists are never behind the journal when they are read. */
  readonly sql: Sql;
  readonly setup: Setup;
  /** Null unless it is a branch. */
  readonly origin: BranchOrigin | null;
  readonly changes = new Changes();
  /** The same file, with its lists as they are. */
  readonly #file: Sql;
  readonly #transaction: (work: () => unknown) => unknown;
  #loaded: Restored;

  private constructor(path: string, file: Sql, setup: Setup, loaded: Restored) {
    this.path = path;
    this.sql = new Sql(file.database, { tables: PROJECTION_TABLES, catchUp: (named) => this.catchUpLists(named) });
    this.setup = setup;
    this.origin = readOrigin(file);
    this.#file = file;
    this.#loaded = loaded;
    this.#transaction = file.database.transaction((work: () => unknown) => {
      const result = work();
      if (this.head.seq - this.#loaded.snapshotSeq >= ENTRIES_BETWEEN_SNAPSHOTS) this.#snapshot(false);
      this.#loaded.lists.writeIfDue();
      return result;
    });
  }

  static *#from(path: string, file: Sql): Work<Workspace> {
    const journal = new Journal(file);
    const setup = readSetup(path, journal);
    // What is left of a journal with its end cut off is a sound chain, but a snapshot or the lists show that there was more.
    if ((listedUpTo(file) ?? lastSnapshotSeq(file)) > journal.head.seq)
      throw new ProblemError("problem.chain-broken", { path, seq: journal.head.seq + 1 });
    return new Workspace(path, file, setup, yield* restoreWithLists(path, file, setup));
  }

  /** Long only when the snapshots or the lists are another release's, and must be made again. */
  static *opening(path: string): Work<Workspace> {
    let file: Sql | undefined;
    let workspace: Workspace | undefined;
    try {
      file = openFile(path);
      workspace = yield* Workspace.#from(path, file);
      return workspace;
    } catch (error) {
      throw openingProblem(error, path);
    } finally {
      if (!workspace) file?.database.close();
    }
  }

  static open(path: string): Workspace {
    return drain(Workspace.opening(path));
  }

  /** `fill` gives the workspace its first entries. If anything fails, no file is left behind. */
  static create(path: string, setup: Setup, fill: (workspace: Workspace) => void = () => {}): Workspace {
    let sql: Sql | undefined;
    try {
      sql = createFile(path);
      new Journal(sql).append(instantIn(setup.start), "setup", setup, []);
      const workspace = drain(Workspace.#from(path, sql));
      workspace.commit(() => {
        // This records the opening balances.
        workspace.advance(workspace.exchange.now);
        fill(workspace);
      });
      return workspace;
    } catch (error) {
      sql?.database.close();
      if (sql) deleteFile(path);
      throw fileProblem(error, path);
    }
  }

  get title(): string {
    return titleOf(this.path, this.setup, this.origin);
  }

  /** A failed commit replaces this, so do not keep it. */
  get exchange(): Exchange {
    return this.#loaded.exchange;
  }

  get head(): Journal["head"] {
    return this.#loaded.journal.head;
  }

  /** Runs work as one transaction. When this returns, the work is on disk; when it throws, none of it happened. */
  commit<Result>(work: () => Result): Result {
    const { now } = this.exchange;
    try {
      return this.#transaction(work) as Result;
    } catch (error) {
      this.#reload(now);
      throw fileProblem(error, this.path);
    }
  }

  advance(to: Instant): void {
    for (const entry of this.exchange.advance(to)) this.#record(entry, "clock");
    this.#keepMilestone();
  }

  execute(command: Command, origin: Origin): Entry {
    const entry = this.exchange.execute(command);
    this.#record(entry, origin);
    this.#keepMilestone();
    return entry;
  }

  /** For whoever reads the file by other means than `sql`. */
  catchUpLists(tables?: readonly string[]): void {
    try {
      this.#loaded.lists.catchUp(tables);
    } catch (error) {
      throw fileProblem(error, this.path);
    }
  }

  close(): void {
    try {
      if (this.sql.database.open && this.head.seq > this.#loaded.snapshotSeq) this.commit(() => this.#snapshot(false));
    } finally {
      this.sql.database.close();
    }
  }

  #record({ at, command, events }: Entry, origin: Origin): void {
    assert(this.sql.database.inTransaction, "an entry was recorded outside a commit");
    const { journal, lists } = this.#loaded;
    lists.add(journal.append(at, origin, command, events), events);
    this.changes.note(command, events);
  }

  #keepMilestone(): void {
    const { milestoneSeq, exchange } = this.#loaded;
    if (this.head.seq - milestoneSeq >= milestoneGap(exchange.state.orders.size)) this.#snapshot(true);
  }

  #snapshot(isMilestone: boolean): void {
    const loaded = this.#loaded;
    const { seq } = this.head;
    loaded.lists.write();
    loaded.archive.catchUp(seq);
    saveSnapshot(this.#file, loaded.journal, loaded.exchange.snapshot(), isMilestone);
    loaded.snapshotSeq = seq;
    if (isMilestone) loaded.milestoneSeq = seq;
  }

  /** If even reading fails, the file is closed, so that an exchange ahead of its journal can never write to it. */
  #reload(now: Instant): void {
    try {
      this.#loaded = drain(restore(this.path, this.#file, this.setup));
      // The journal ends at its last entry, but the clock had gone further and must not run backwards.
      this.exchange.advance(now);
    } catch {
      this.sql.database.close();
    }
  }
}
