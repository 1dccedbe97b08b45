import { daysOfMonth, type Instant, SECOND } from "../../../shared/calendar/dates.ts";
import { statusAt } from "../../../shared/calendar/day-plan.ts";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import type { ClockView } from "../../../shared/protocol/app.ts";
import type { State } from "../../engine/state.ts";
import { type CommonViews, venueIn } from "./context.ts";

/** The next moment at which members can do something different. */
function nextPhase({ calendar, now, status }: State): ClockView["next"] {
  const at = calendar.next(
    now,
    ({ phase, entryOpen, otcOpen }) =>
      entryOpen !== status.entryOpen ||
      otcOpen !== status.otcOpen ||
      (phase !== status.phase && (entryOpen || phase === "fixing")),
  );
  return at === null ? null : { at, status: statusAt(calendar.day(dateAt(at)), at) };
}

export const nextPhaseAnywhere = ({ venues }: State): Instant | undefined =>
  venues.flatMap((venue) => nextPhase(venue)?.at ?? []).sort((a, b) => a - b)[0];

export const TIME_VIEWS = {
  clock({ running: { settings, catchingUp }, state: home }, { venue }) {
    const state = venueIn(home, venue);
    const { now, status, today, calendar } = state;
    return {
      now: now - (now % SECOND),
      mode: settings.mode,
      speed: settings.speed,
      catchingUp: catchingUp && { from: catchingUp.from, to: catchingUp.to },
      status,
      today,
      next: nextPhase(state),
      nextEntryAt: calendar.next(now, ({ entryOpen }) => entryOpen),
      nextFixingAt: calendar.next(now, ({ phase }) => phase === "fixing"),
      nextOtcAt: calendar.findDay(today.date, ({ otc }) => otc !== null && otc.from > now)?.otc?.from ?? null,
    };
  },

  calendar: ({ state }, { month, venue }) => ({
    days: daysOfMonth(month).map((date) => venueIn(state, venue).calendar.day(date)),
    today: state.today.date,
  }),
} satisfies Partial<CommonViews>;
