import { DAY, type Instant, SECOND } from "../../shared/calendar/dates.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import { MAX_JUMP_DAYS } from "../../shared/protocol/requests.ts";
import type { RunSettings } from "./run-settings.ts";

/** A longer gap between ticks is a sleeping computer, and must not become simulated hours. */
const LONGEST_TICK_MS = SECOND;
const REAL_CLOCK_SLACK_MS = 5 * SECOND;

export type CatchUp = PromiseWithResolvers<void> & { from: Instant; to: Instant };

export const isFarBehind = (now: Instant, target: Instant): boolean => target - now > REAL_CLOCK_SLACK_MS;

export function checkRealClock(now: Instant, real: Instant): void {
  if (isFarBehind(real, now)) throw new ProblemError("problem.ahead-of-real-time", { now, real });
}

export function checkJump(now: Instant, to: Instant): void {
  if (to < now) throw new ProblemError("problem.time-past", { now });
  if (to - now > MAX_JUMP_DAYS * DAY) throw new ProblemError("problem.jump-too-far", { days: MAX_JUMP_DAYS });
}

/** Where a workspace's clock should be: after the real time that has passed, or at the end of a jump. */
export class Pace {
  catchingUp: CatchUp | null = null;
  /** In real time. */
  tickedAt: Instant;

  constructor(real: Instant) {
    this.tickedAt = real;
  }

  target({ mode, speed }: RunSettings, now: Instant, real: Instant): Instant {
    if (mode === "real") return real;
    if (this.catchingUp) return this.catchingUp.to;
    const elapsed = Math.max(0, Math.min(real - this.tickedAt, LONGEST_TICK_MS));
    return mode === "running" ? now + elapsed * speed : now;
  }

  requireCaughtUp(): void {
    if (this.catchingUp) throw new ProblemError("problem.catching-up");
  }

  startCatchUp(from: Instant, to: Instant): Promise<void> {
    this.catchingUp = { ...Promise.withResolvers<void>(), from, to };
    // Nobody waits for the real clock's catching up, and its failure is reported by other means.
    this.catchingUp.promise.catch(() => {});
    return this.catchingUp.promise;
  }

  endCatchUp(): void {
    this.catchingUp?.resolve();
    this.catchingUp = null;
  }

  failCatchUp(error: unknown): void {
    this.catchingUp?.reject(error);
    this.catchingUp = null;
  }
}
