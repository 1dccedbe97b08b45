import { accessSync, constants } from "node:fs";
import { basename } from "node:path";
import { type Problem, problemOf } from "../../../shared/protocol/problem.ts";
import type { ReviewInfo } from "../../../shared/protocol/review.ts";
import { type Setup, setupSchema } from "../../../shared/protocol/setup.ts";
import type { InstrumentId } from "../../../shared/protocol/vocabulary.ts";
import { DEFAULT_THRESHOLDS, type Thresholds } from "../../../shared/review/thresholds.ts";
import { RULEBOOKS } from "../../../shared/rulebooks/registry.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import { isLink } from "../store/chain.ts";
import { Journal, NO_HASH } from "../store/journal.ts";
import { openReadOnly, type ReadOnlyFile } from "../store/read-only-file.ts";
import { readSetup } from "../store/read-setup.ts";
import { lastSnapshotSeq } from "../store/snapshots.ts";
import type { Sql } from "../store/sql.ts";
import { fileProblem, openingProblem } from "../store/workspace-file.ts";
import { WORKSPACE_EXTENSION } from "../workspace.ts";
import { AlertScan } from "./alert-scan.ts";
import { Replay } from "./replay/replay.ts";
import { Tasks, type Work } from "./tasks.ts";

/** In entries. A shorter journal is read in about a second, and is shown only when it is whole. */
const LONG_JOURNAL = 50_000;
const FIRST_SHOWN = 2000;
const PARTS_SHOWN = 10;

export interface Watcher {
  /** Something that a view shows has changed. */
  onChange(): void;
  onProgress(): void;
}

/** A setup that was tampered with is still used if it can be understood. */
function setupAsItStands(path: string, journal: Journal): Setup {
  try {
    return setupSchema.parse(JSON.parse(journal.entry(0)?.command ?? ""));
  } catch {
    return readSetup(path, journal);
  }
}

function writingProblem(path: string): Problem | null {
  try {
    accessSync(path, constants.W_OK);
    return null;
  } catch (error) {
    return problemOf(fileProblem(error, path));
  }
}

/** A workspace opened to be examined. It has no engine and no clock, and nothing here can write to its file. */
export class ReviewedWorkspace {
  readonly path: string;
  /** The file's tables exactly as they were stored, for reading only. */
  readonly sql: Sql;
  readonly journal: Journal;
  readonly setup: Setup;
  readonly rulebook: Rulebook;
  readonly tasks: Tasks;
  readonly replay: Replay;
  /** Once it is far on, the part that has been read and checked can be replayed. */
  reading: "begun" | "far-on" | "stopped" | "done" = "begun";
  damage: Problem | null = null;
  /** Set when it was to be opened for trading, and this release's rules gave another outcome than the record. */
  superseded: Problem | null = null;
  /** The latest pass of surveillance. */
  scan = new AlertScan(DEFAULT_THRESHOLDS);
  readonly #reader = this.#readEntries();
  readonly #file: ReadOnlyFile;
  readonly #watcher: Watcher;

  private constructor(path: string, file: ReadOnlyFile, watcher: Watcher) {
    this.path = path;
    this.#file = file;
    this.#watcher = watcher;
    this.sql = file.sql;
    this.journal = new Journal(this.sql);
    this.setup = setupAsItStands(path, this.journal);
    this.rulebook = RULEBOOKS[this.setup.rulebook];
    this.tasks = new Tasks(watcher.onProgress);
    this.replay = new Replay(this.setup, this.journal);
  }

  static async open(path: string, watcher: Watcher): Promise<ReviewedWorkspace> {
    const file = await openReadOnly(path);
    try {
      return new ReviewedWorkspace(path, file, watcher);
    } catch (error) {
      file.close();
      throw openingProblem(error, path);
    }
  }

  get title(): string {
    return this.setup.title || basename(this.path, WORKSPACE_EXTENSION);
  }

  /** Those met so far in the journal. */
  get instruments(): InstrumentId[] {
    return [...this.replay.end.instruments.keys()];
  }

  get info(): ReviewInfo {
    const { path, title, setup, damage } = this;
    const { seq, hash } = this.journal.head;
    return {
      path,
      title,
      rulebook: setup.rulebook,
      alongside: setup.alongside ?? [],
      instruments: this.instruments,
      members: setup.members.map(({ id, name }) => ({ id, name: name ?? null })),
      head: { seq, hash: hash.toString("hex") },
      damage,
      noTrading: damage ?? this.superseded ?? writingProblem(path),
    };
  }

  /** Goes through the journal once, checking its chain on the way. If it is stopped, it can be taken up again. */
  async read(): Promise<void> {
    if (this.reading === "done") return;
    this.reading = "begun";
    this.#watcher.onChange();
    try {
      const finished = await this.tasks.run("reading", this.#readOn());
      if (finished) this.reading = "done";
      else if (!this.tasks.progress.reading) this.reading = "stopped";
    } catch (error) {
      this.damage ??= problemOf(openingProblem(error, this.path));
      this.reading = "done";
    }
    this.#watcher.onChange();
  }

  async lookForAbuse(thresholds: Thresholds = DEFAULT_THRESHOLDS): Promise<void> {
    this.scan = new AlertScan(thresholds);
    this.#watcher.onChange();
    await this.scan.run(this);
    this.#watcher.onChange();
  }

  close(): void {
    this.tasks.cancelAll();
    this.replay.close();
    this.#file.close();
  }

  /** Stopping this leaves the reader where it is. */
  *#readOn(): Work<true> {
    const { seq: last } = this.journal.head;
    let shownAt = last < LONG_JOURNAL ? Infinity : FIRST_SHOWN;
    for (let step = this.#reader.next(); !step.done; step = this.#reader.next()) {
      if (step.value.done >= shownAt) {
        shownAt = step.value.done + last / PARTS_SHOWN;
        this.reading = "far-on";
        this.#watcher.onChange();
      }
      yield step.value;
    }
    return true;
  }

  *#readEntries(): Work<void> {
    const { path, journal, replay } = this;
    const broken = (seq: number): void => {
      this.damage ??= { key: "problem.chain-broken", figures: { path, seq } };
    };
    let previous = { seq: -1, hash: NO_HASH };
    for (const row of journal.after(-1)) {
      if (!isLink(previous.hash, previous.seq + 1, row)) broken(previous.seq + 1);
      previous = row;
      for (const _event of replay.read(row)) yield { done: row.seq, total: journal.head.seq };
    }
    for (const _order of replay.finishReading()) yield { done: journal.head.seq, total: journal.head.seq };
    // A journal with its end cut off is a sound chain, but a snapshot shows that there was more.
    if (lastSnapshotSeq(this.sql) > journal.head.seq) broken(journal.head.seq + 1);
  }
}
