import { type Instant, SECOND } from "../../shared/calendar/dates.ts";
import { type Problem, ProblemError } from "../../shared/protocol/problem.ts";
import type { Receipt } from "../../shared/protocol/requests.ts";
import type { MemberId } from "../../shared/protocol/vocabulary.ts";
import { Classroom } from "./classroom/classroom.ts";
import { executeOnce } from "./classroom/receipts.ts";
import { Drafts } from "./drafts/drafts.ts";
import { PreFlights } from "./drafts/pre-flights.ts";
import { LessonRun } from "./lessons/lesson-run.ts";
import { type CatchUp, checkJump, checkRealClock, isFarBehind, Pace } from "./pace.ts";
import { type Agenda, inTurn, passTime } from "./pass-time.ts";
import { loadRunSettings, type RunSettings, saveRunSettings } from "./run-settings.ts";
import { type Commands, executeSigned } from "./seat-commands.ts";
import { Ticker } from "./ticker.ts";
import type { Workspace } from "./workspace.ts";

/** Long stretches of time are worked through in slices, so that the window stays alive. */
const SLICE_MS = 25;
const SAVE_CLOCK_EVERY_MS = 5 * SECOND;

export interface Surroundings {
  realNow(): Instant;
  onChange(): void;
  onFailure(error: unknown): void;
  onVerdict(lesson: LessonRun): void;
}

type Batch = PromiseWithResolvers<unknown> & { execute(): unknown };

/** A workspace with its clock going: it passes time, and commits the commands that arrive together as one group. */
export class RunningWorkspace {
  readonly workspace: Workspace;
  readonly drafts: Drafts;
  readonly preFlights: PreFlights;
  readonly classroom: Classroom;
  readonly lesson: LessonRun | null;
  settings: RunSettings;
  /** Set once the record is found damaged; from then on nothing is added to it. */
  damage: Problem | null = null;
  readonly #surroundings: Surroundings;
  readonly #agenda: Agenda;
  readonly #pace: Pace;
  readonly #ticker = new Ticker(() => this.#tick());
  #batches: Batch[] = [];
  #savedAt: Instant;

  constructor(workspace: Workspace, surroundings: Surroundings) {
    this.workspace = workspace;
    this.#surroundings = surroundings;
    const { now, ...settings } = loadRunSettings(workspace);
    // A simulated clock waits for its user, so that nothing is missed while the window opens.
    this.settings = { ...settings, mode: settings.mode === "real" ? "real" : "paused" };
    workspace.commit(() => workspace.advance(Math.max(now, workspace.exchange.now)));
    this.drafts = new Drafts(workspace, surroundings.onChange);
    this.preFlights = new PreFlights(this.drafts);
    this.classroom = new Classroom(workspace, surroundings.realNow);
    this.lesson = LessonRun.in(workspace);
    this.#agenda = this.lesson ? inTurn(this.lesson.script, this.drafts) : this.drafts;
    this.#savedAt = surroundings.realNow();
    this.#pace = new Pace(this.#savedAt);
    this.#ticker.atOnce();
  }

  get now(): Instant {
    return this.workspace.exchange.now;
  }

  get catchingUp(): CatchUp | null {
    return this.#pace.catchingUp;
  }

  /** However often they are sent under one key, they are carried out once. */
  send(member: MemberId, commands: Commands, key?: string): Promise<Receipt[]> {
    const execute = (): Receipt[] => executeSigned(this.workspace, member, commands);
    return this.enqueue(key === undefined ? execute : () => executeOnce(this.workspace.sql, member, key, execute));
  }

  /** Runs commands in the next group, and answers only when they are on disk. */
  enqueue<Result>(execute: () => Result): Promise<Result> {
    this.requireSound();
    this.#pace.requireCaughtUp();
    const batch = { ...Promise.withResolvers<unknown>(), execute };
    if (this.#batches.push(batch) === 1) this.#ticker.atOnce();
    return batch.promise as Promise<Result>;
  }

  /** Setting the clock's mode also stops a jump where it has got to. */
  change(change: Partial<RunSettings>): void {
    if (change.mode && change.mode !== "paused") this.requireSound();
    this.lesson?.permit(change);
    const real = this.#surroundings.realNow();
    if (change.mode === "real") checkRealClock(this.now, real);
    const settings = { ...this.settings, ...change };
    try {
      this.workspace.commit(() => saveRunSettings(this.workspace, settings));
    } catch (error) {
      this.#fail(error);
      throw error;
    }
    if (change.mode) this.#pace.endCatchUp();
    if (this.settings.mode === "paused") this.#pace.tickedAt = real;
    this.settings = settings;
    this.#ticker.atOnce();
  }

  /** Leaves the real clock, which a jump would outrun. */
  jump(to: Instant): Promise<void> {
    this.requireSound();
    this.#pace.requireCaughtUp();
    checkJump(this.now, to);
    this.lesson?.permitJump(to);
    if (this.settings.mode === "real") this.change({ mode: "paused" });
    this.#ticker.atOnce();
    return this.#pace.startCatchUp(this.now, to);
  }

  /** The clock waits at a lesson's stop, and at its verdict. */
  reviewLesson(stop = Number.POSITIVE_INFINITY): void {
    const concluded = !this.damage && this.lesson?.conclude() ? this.lesson : null;
    if (!concluded && this.now < stop) return;
    this.#pause();
    if (this.catchingUp) this.catchingUp.to = this.now;
    if (concluded) this.#surroundings.onVerdict(concluded);
  }

  freeze(damage: Problem): void {
    this.damage = damage;
    this.#pause();
    this.#pace.endCatchUp();
  }

  close(): void {
    this.classroom.stopListening();
    this.#ticker.stop();
    this.#pace.endCatchUp();
    for (const batch of this.#batches.splice(0)) batch.reject(new ProblemError("problem.no-workspace"));
    try {
      this.workspace.commit(() => saveRunSettings(this.workspace, this.settings));
    } finally {
      this.workspace.close();
    }
  }

  requireSound(): void {
    if (this.damage) throw new ProblemError("problem.read-only");
  }

  #pause(): void {
    this.settings = { ...this.settings, mode: "paused" };
  }

  #fail(error: unknown): void {
    this.#pause();
    this.#pace.failCatchUp(error);
    this.#surroundings.onFailure(error);
  }

  /** A command lands at the time its sender saw. Its receipts are null if the real clock has left that time behind. */
  #work(real: Instant, stop: Instant, batches: readonly Batch[]): { receipts: unknown[] | null; arrived: boolean } {
    const { workspace, settings } = this;
    const target = Math.min(this.#pace.target(settings, this.now, real), stop);
    const behind = settings.mode === "real" && isFarBehind(this.now, target);
    if (behind && !this.catchingUp) void this.#pace.startCatchUp(this.now, target);
    const receipts = behind ? null : batches.map((batch) => batch.execute());
    const deadline = performance.now() + SLICE_MS;
    passTime(
      workspace,
      target,
      settings.simulationOn,
      () => performance.now() > deadline,
      this.damage ? undefined : this.#agenda,
    );
    // An entry needs no saving of the clock, which never reopens behind the journal.
    if (this.catchingUp || Math.abs(real - this.#savedAt) > SAVE_CLOCK_EVERY_MS) {
      saveRunSettings(workspace, settings);
      this.#savedAt = real;
    }
    return { receipts, arrived: this.now >= target };
  }

  #tick(): void {
    const batches = this.#batches.splice(0);
    const real = this.#surroundings.realNow();
    let activating = false;
    try {
      const stop = this.lesson?.limit ?? Number.POSITIVE_INFINITY;
      const { receipts, arrived } = this.workspace.commit(() => this.#work(real, stop, batches));
      activating = !this.damage && this.#agenda.nextAt() <= this.now;
      if (arrived && !activating) this.#pace.endCatchUp();
      for (const [index, batch] of batches.entries()) {
        if (receipts) batch.resolve(receipts[index]);
        else batch.reject(new ProblemError("problem.catching-up"));
      }
      this.reviewLesson(stop);
    } catch (error) {
      for (const batch of batches) batch.reject(error);
      this.#fail(error);
    }
    this.#pace.tickedAt = real;
    if (this.catchingUp || activating) this.#ticker.atOnce();
    else if (this.settings.mode !== "paused") this.#ticker.later();
    this.#surroundings.onChange();
  }
}
