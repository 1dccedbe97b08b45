import { statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import type { Instant } from "../../shared/calendar/dates.ts";
import { type Problem, ProblemError, problemOf } from "../../shared/protocol/problem.ts";
import type { StaticFile } from "../server/static-files.ts";
import type { Guest } from "./caller.ts";
import { checkHistory } from "./check-history.ts";
import { GuestClient } from "./classroom/guest-client.ts";
import type { Client } from "./client.ts";
import { Home } from "./home.ts";
import { recordAttempt } from "./lessons/attempts.ts";
import { Library } from "./lessons/library.ts";
import { OwnerClient } from "./owner-client.ts";
import { ReviewedWorkspace } from "./review/reviewed-workspace.ts";
import { Tasks } from "./review/tasks.ts";
import { RunningWorkspace } from "./running-workspace.ts";
import { Trainees } from "./trainees/trainees.ts";
import { Workspace } from "./workspace.ts";

/** The system's file dialogs, which only the desktop shell has. Each gives null when dismissed. */
export interface FileDialogs {
  chooseToOpen(folder: string): Promise<string | null>;
  chooseToCreate(suggestedPath: string): Promise<string | null>;
  chooseToBackUp(suggestedPath: string): Promise<string | null>;
  chooseToExport(fileName: string): Promise<string | null>;
}

export interface HostOptions {
  homeFolder: string;
  dialogs?: FileDialogs;
  /** The built terminal, for a classroom to serve. */
  terminalFiles?: ReadonlyMap<string, StaticFile>;
  realNow?: () => Instant;
  /** Called when the open workspace or the preferences may have changed. */
  onAppChange?: () => void;
}

/** Twenty a second is more than anyone can read, and leaves the window time for the keyboard. */
const FRAME_MS = 50;
/** A class changes the market many times a frame, and the host's time is better spent on its commands. */
const CLASS_FRAME_MS = 100;

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

const fullPath = (given: string): string => resolve(given.replace(/^~(?=[/\\])/, homedir()));

/** Holds the open workspace and serves every window that shows it. */
export class Host {
  readonly home: Home;
  readonly trainees: Trainees;
  readonly lessons: Library;
  readonly dialogs: FileDialogs | null;
  readonly terminalFiles: ReadonlyMap<string, StaticFile>;
  readonly realNow: () => Instant;
  running: RunningWorkspace | null = null;
  /** A workspace is either running or under review, never both. */
  reviewed: ReviewedWorkspace | null = null;
  /** Goes up with every change that the journal does not show. */
  revision = 0;
  /** Long work, which ends when the open workspace is closed. */
  readonly tasks = new Tasks<"branching" | "opening">(() => this.scheduleFrame());
  readonly #clients = new Set<Client>();
  readonly #onAppChange: () => void;
  #failure: Problem | null = null;
  #frame: NodeJS.Timeout | null = null;
  #framedAt = Number.NEGATIVE_INFINITY;

  constructor({ homeFolder, dialogs, terminalFiles, realNow, onAppChange }: HostOptions) {
    this.home = new Home(homeFolder);
    this.dialogs = dialogs ?? null;
    this.terminalFiles = terminalFiles ?? new Map();
    this.realNow = realNow ?? Date.now;
    this.trainees = new Trainees(this.home, this.realNow);
    this.lessons = new Library(homeFolder);
    this.#onAppChange = onAppChange ?? (() => {});
  }

  /** Damage to the record is shown for as long as the workspace is open. */
  get problem(): Problem | null {
    return this.running?.damage ?? this.reviewed?.superseded ?? this.#failure;
  }

  forgetFailure(): void {
    this.#failure = null;
  }

  connect(send: (text: string) => void, guest: Guest | null = null): Client {
    const caller = { host: this, guest };
    const client = guest ? new GuestClient(caller, send, guest.running.classroom) : new OwnerClient(caller, send);
    guest?.running.classroom.expectGuests();
    this.#clients.add(client);
    return client;
  }

  forget(client: Client): void {
    this.#clients.delete(client);
  }

  requireRunning(): RunningWorkspace {
    if (!this.running) throw new ProblemError(this.reviewed ? "problem.reviewing" : "problem.no-workspace");
    return this.running;
  }

  requireReviewed(): ReviewedWorkspace {
    if (!this.reviewed) throw new ProblemError("problem.not-reviewing");
    return this.reviewed;
  }

  /** Any other workspace stays open if this one cannot be read. Answered before the journal has been read through. */
  async review(given: string, superseded: Problem | null = null): Promise<void> {
    const path = fullPath(given);
    this.tasks.cancel("opening");
    const isRunning = this.running && isSameFile(this.running.workspace.path, path);
    if (isRunning) this.#release();
    try {
      const reviewed = await ReviewedWorkspace.open(path, {
        onChange: () => this.touch(),
        onProgress: () => this.scheduleFrame(),
      });
      this.#release();
      this.reviewed = reviewed;
      reviewed.superseded = superseded;
      this.home.remember({
        path,
        title: reviewed.title,
        rulebook: reviewed.setup.rulebook,
        openedAt: this.realNow(),
        reviewed: true,
      });
      void reviewed.read();
      void reviewed.lookForAbuse(this.home.preferences.thresholds);
    } finally {
      this.touch();
    }
  }

  /** The workspace already open stays open if this one cannot be. */
  async open(given: string): Promise<void> {
    const path = fullPath(given);
    // Even looking into the open file again would drop this process's lock on it.
    if (this.running && isSameFile(this.running.workspace.path, path)) return;
    const workspace = await this.tasks.run("opening", Workspace.opening(path));
    if (!workspace) return;
    const running = this.adopt(workspace);
    checkHistory(running.workspace).catch((error: unknown) => {
      if (this.running !== running) return;
      running.freeze(problemOf(error));
      this.touch();
    });
  }

  /** A record that this release's rules cannot trade on from is shown for review, which needs no engine. */
  async openOrReview(path: string): Promise<void> {
    try {
      await this.open(path);
    } catch (error) {
      const problem = problemOf(error);
      if (problem.key !== "problem.rerun-differs") throw error;
      await this.review(path, problem);
    }
  }

  adopt(workspace: Workspace): RunningWorkspace {
    let running: RunningWorkspace;
    try {
      running = new RunningWorkspace(workspace, {
        realNow: this.realNow,
        onChange: () => this.scheduleFrame(),
        onFailure: (error) => this.#fail(error),
        onVerdict: (lesson) => recordAttempt(this, lesson),
      });
    } catch (error) {
      workspace.sql.database.close();
      throw error;
    }
    this.closeWorkspace();
    this.running = running;
    this.home.remember({
      path: workspace.path,
      title: workspace.title,
      rulebook: workspace.setup.rulebook,
      openedAt: this.realNow(),
    });
    this.touch();
    return running;
  }

  closeWorkspace(): void {
    this.#release();
    this.touch();
  }

  /** Says that something outside the journal has changed. */
  touch(): void {
    this.revision++;
    this.scheduleFrame();
    this.#onAppChange();
  }

  /** However much happens, views go out at most once a frame; the first change after a lull waits for none. */
  scheduleFrame(): void {
    if (this.#frame) return;
    const wait = this.running?.classroom.present.size ? CLASS_FRAME_MS : this.#framedAt + FRAME_MS - performance.now();
    this.#frame = setTimeout(
      () => {
        this.#frame = null;
        this.#framedAt = performance.now();
        for (const client of this.#clients) client.onFrame();
      },
      Math.max(0, wait),
    );
  }

  shutDown(): void {
    this.closeWorkspace();
    this.#clients.clear();
  }

  #release(): void {
    this.tasks.cancelAll();
    const open = this.running ?? this.reviewed;
    this.running = this.reviewed = null;
    this.forgetFailure();
    try {
      open?.close();
    } catch (error) {
      // Every command is already on disk; only the clock's last seconds and a snapshot are lost.
      console.warn(`The workspace did not close cleanly: ${problemOf(error).key}`);
    }
  }

  #fail(error: unknown): void {
    if (!this.running?.workspace.sql.database.open) this.closeWorkspace();
    this.#failure = problemOf(error);
    this.touch();
  }
}
