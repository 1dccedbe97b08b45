import type { ClockView } from "../../shared/protocol/app.ts";
import { MAX_SPEED, type RequestInput } from "../../shared/protocol/requests.ts";
import { request } from "../state/requests.ts";
import { readView } from "../state/views.ts";

export const SPEEDS = [1, 2, 5, 10, 30, 60, 120, 300, MAX_SPEED];

type Change = RequestInput<"clock.set">;
let latestChange: Promise<unknown> = Promise.resolve();

/** Each change waits for the one before, so that quick presses of a key all count. */
function changeClock(changeFrom: (clock: ClockView) => Change): Promise<unknown> {
  latestChange = latestChange.then(async () => {
    const clock = await readView("clock", {});
    return clock && request("clock.set", changeFrom(clock));
  });
  return latestChange;
}

export const togglePause = (): Promise<unknown> =>
  changeClock(({ mode, catchingUp }) => ({ mode: mode === "paused" && !catchingUp ? "running" : "paused" }));

export const toggleRealClock = (): Promise<unknown> =>
  changeClock(({ mode }) => ({ mode: mode === "real" ? "paused" : "real" }));

/** Choosing a speed leaves the real clock, and leaves a paused one paused. */
const toSpeed = ({ mode }: ClockView, speed: number): Change =>
  mode === "real" ? { mode: "running", speed } : { speed };

export const setSpeed = (speed: number): Promise<unknown> => changeClock((clock) => toSpeed(clock, speed));

export const stepSpeed = (steps: 1 | -1): Promise<unknown> =>
  changeClock((clock) => {
    const shown = clock.mode === "real" ? 1 : clock.speed;
    const next = steps > 0 ? SPEEDS.find((speed) => speed > shown) : SPEEDS.findLast((speed) => speed < shown);
    return toSpeed(clock, next ?? shown);
  });

export const jumpToNextPhase = (): Promise<unknown> => request("clock.jump", {});
