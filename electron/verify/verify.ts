import type { Finding, Verification } from "../../shared/protocol/integrity.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { excerpt } from "../../shared/tables/sheet.ts";
import { Exchange } from "../engine/exchange.ts";
import type { Work } from "../host/review/tasks.ts";
import { chainHash, entryHash, Journal, type JournalRow, NO_HASH } from "../host/store/journal.ts";
import { listedUpTo, listsVersion } from "../host/store/listed.ts";
import type { Projections } from "../host/store/projections.ts";
import { readSetup } from "../host/store/read-setup.ts";
import { PROJECTIONS_VERSION } from "../host/store/schema.ts";
import type { Sql } from "../host/store/sql.ts";
import { openingProblem } from "../host/store/workspace-file.ts";
import { BEFORE_ALL, explainBreak } from "./broken-link.ts";
import { plainJson } from "./difference.ts";
import { compareList, Model } from "./lists.ts";
import { Rerun } from "./rerun.ts";
import { judgeSnapshot } from "./snapshots.ts";
import { damageFinding, structureFinding, tablesOf, triggerFinding } from "./structure.ts";
import { Tally } from "./tally.ts";

const RECORD = ["journal", "snapshots"];

const hasOlderLists = (sql: Sql): boolean => (listsVersion(sql) ?? PROJECTIONS_VERSION) < PROJECTIONS_VERSION;

class Verifier {
  readonly #path: string;
  readonly #sql: Sql;
  readonly #model: Model;
  readonly #tally: Tally;
  /** Null before the setup is read, and again once the re-run has parted from the journal. */
  #engine: { rerun: Rerun; projections: Projections } | null = null;
  /** After a crash the lists may end before the journal does, and must then be right as far as they go. */
  #listed = 0;

  constructor(path: string, sql: Sql, model: Model, tally: Tally) {
    this.#path = path;
    this.#sql = sql;
    this.#model = model;
    this.#tally = tally;
  }

  *run(noted: string | undefined): Work<void> {
    const [sql, tally] = [this.#sql, this.#tally];
    if (!RECORD.every((table) => this.#isWellMade(table))) return;
    const journal = new Journal(sql);
    this.#listed = Math.min(listedUpTo(sql) ?? journal.head.seq, journal.head.seq);
    tally.head = journal.head.seq < 0 ? null : { seq: journal.head.seq, hash: journal.head.hash.toString("hex") };
    if (!tally.note("chain", yield* this.#walk(journal, noted))) tally.finish("chain");
    // An older Sesja's lists have another shape. A report makes them again, and so does opening the workspace.
    const outdated = hasOlderLists(sql);
    const lists = outdated ? [] : this.#model.lists;
    tally.lists = lists;
    if (lists.length > 0) tally.outside = tablesOf(sql).filter((table) => ![...RECORD, ...lists].includes(table));
    const wellMade = lists.filter((table) => this.#isWellMade(table));
    if (!tally.failed("file")) tally.note("file", triggerFinding(sql));
    for (const table of [...RECORD, ...wellMade]) {
      if (!tally.note("file", damageFinding(sql, table))) tally.count("file");
      yield { done: 0, total: 0 };
    }
    tally.finish("file");
    if (!this.#engine || tally.failed("chain")) return;
    tally.finish("rerun", "snapshots");
    this.#engine.projections.flush();
    if (outdated) tally.passOver("lists");
    else yield* this.#compareLists(wellMade, this.#listed);
  }

  #isWellMade(table: string): boolean {
    return !this.#tally.note("file", structureFinding(this.#sql, this.#model.sql, table));
  }

  /** Follows the chain to its end or its first fault, re-running each entry on the way. */
  *#walk(journal: Journal, noted: string | undefined): Work<Finding | null> {
    const tally = this.#tally;
    const snapshots = new Set(this.#sql.rows<{ seq: number }>("SELECT seq FROM snapshots").map(({ seq }) => seq));
    let [seq, previous, notedAt]: [number, Buffer, number] = [0, NO_HASH, -1];
    for (const row of journal.after(-1)) {
      if (row.seq !== seq || !entryHash(previous, row).equals(row.hash)) break;
      if (noted && row.hash.toString("hex") === noted) {
        notedAt = seq;
        tally.count("head", seq);
        tally.finish("head");
      }
      tally.count("chain");
      this.#rerun(journal, row, snapshots.has(seq));
      [seq, previous] = [seq + 1, row.hash];
      yield { done: seq, total: journal.head.seq + 1 };
    }
    if (seq === 0 || seq <= journal.head.seq) return yield* explainBreak(journal, previous, seq);
    const [first] = journal.after(BEFORE_ALL);
    if (first && first.seq < 0) {
      const moved = entryHash(previous, { ...first, seq }).equals(first.hash);
      return moved ? yield* explainBreak(journal, previous, seq) : { kind: "inserted", seq: first.seq, figures: {} };
    }
    if (noted && notedAt < 0) tally.note("head", { kind: "head-unknown", seq: null, figures: {} });
    // What is left of a journal with its end cut off is a sound chain, but a snapshot shows that there was more.
    const stray = [...snapshots].find((at) => at < 0 || at >= seq);
    if (stray === undefined) return null;
    if (stray > 0 && !this.#fitsLastEntry(stray)) return { kind: "removed", seq, figures: {} };
    tally.note("snapshots", { kind: "snapshot", seq: stray, figures: { column: "seq" } });
    return null;
  }

  /** Whether a snapshot is the last entry's under another number. */
  #fitsLastEntry(seq: number): boolean {
    const row = this.#sql.row<{ state: string; hash: Buffer }>("SELECT state, hash FROM snapshots WHERE seq = ?", seq);
    return row !== undefined && chainHash(new Journal(this.#sql).head.hash, row.state).equals(row.hash);
  }

  #rerun(journal: Journal, row: JournalRow, hasSnapshot: boolean): void {
    const { seq } = row;
    const tally = this.#tally;
    if (seq === 0) this.#start(journal, row);
    if (!this.#engine) return;
    const { rerun, projections } = this.#engine;
    const figures = rerun.compare(row);
    if (figures) {
      tally.note("rerun", { kind: "rewritten", seq, figures });
      this.#engine = null;
      return;
    }
    tally.count("rerun");
    if (seq <= this.#listed) projections.apply(seq, rerun.events);
    if (!hasSnapshot || tally.failed("snapshots")) return;
    const column = judgeSnapshot(this.#sql, row, rerun);
    if (column === "agrees") tally.count("snapshots");
    else if (column !== "outdated") tally.note("snapshots", { kind: "snapshot", seq, figures: { column } });
  }

  #start(journal: Journal, { command }: JournalRow): void {
    if (plainJson(command) === undefined) {
      const figures = { place: "command", stored: excerpt(command), expected: "–" };
      this.#tally.note("rerun", { kind: "rewritten", seq: 0, figures });
      return;
    }
    const setup = readSetup(this.#path, journal);
    this.#engine = {
      rerun: new Rerun(new Exchange(setup)),
      projections: this.#model.project(RULEBOOKS[setup.rulebook]),
    };
  }

  *#compareLists(tables: readonly string[], last: number): Work<void> {
    const [sql, tally] = [this.#sql, this.#tally];
    for (const [done, table] of tables.entries()) {
      const comparing = compareList(sql, this.#model.sql, table, last);
      let step = comparing.next();
      for (; !step.done; step = comparing.next()) {
        tally.count("lists", step.value);
        yield { done, total: tables.length };
      }
      tally.note("lists", step.value);
    }
    const whole = tables.length === this.#model.lists.length;
    if (whole) tally.finish("lists");
    if ((!whole || tally.failed("lists")) && listsVersion(sql) !== PROJECTIONS_VERSION)
      tally.note("lists", { kind: "lists-version", seq: null, figures: {} });
  }
}

/** A file too damaged to read is a finding; any other error is thrown again. */
export function unreadable(error: unknown, path: string, tally = new Tally()): Verification {
  const cause = openingProblem(error, path);
  if (!(cause instanceof ProblemError) || cause.problem.key !== "problem.file-damaged") throw cause;
  tally.note("file", { kind: "damaged", seq: null, figures: cause.problem.figures });
  return tally.result(false);
}

/** Checks the chain, re-runs the commands and compares all that is stored. `noted` is a head hash from earlier. */
export function* verify(path: string, sql: Sql, noted?: string): Work<Verification> {
  const [model, tally] = [new Model(), new Tally()];
  try {
    yield* new Verifier(path, sql, model, tally).run(noted);
    return tally.result(noted !== undefined);
  } catch (error) {
    return unreadable(error, path, tally);
  } finally {
    model.sql.database.close();
  }
}
