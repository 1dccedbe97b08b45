import type { DealKind } from "../protocol/vocabulary.ts";
import type { EntryWindow, OtcHours, SessionHours } from "../rulebooks/rulebook.ts";
import type { Instant, IsoDate } from "./dates.ts";
import type { HolidayId } from "./holidays.ts";

/** Includes its start and excludes its end. */
export interface Span {
  from: Instant;
  until: Instant;
}

/** What the operator changed about a day: `false` cancels, hours add or retime, absent leaves the timetable's. */
export interface DayChange {
  session?: SessionHours | false;
  otc?: OtcHours | false;
}

export interface SessionPlan {
  opensAt: Instant;
  fixingAt: Instant | null;
  followUpAt?: Instant;
  continuousAt: Instant;
  closesAt: Instant;
}

export interface DayPlan {
  date: IsoDate;
  span: Span;
  holiday: HolidayId | null;
  businessDay: boolean;
  changed: boolean;
  session: SessionPlan | null;
  /** When the pre-auction phase of tomorrow's session starts, even if entry is shut today. */
  eveFrom: Instant | null;
  /** Order entry for tomorrow's session. */
  eveEntry: Span | null;
  /** Posting; deals are accepted at its end. */
  otc: Span | null;
  /** Set when the day takes one kind of deal alone. */
  otcOnly: DealKind | null;
  closesAt: Instant;
}

type Phase = "closed" | "pre-auction" | "fixing" | "follow-up" | "continuous";

export interface MarketStatus {
  phase: Phase;
  entryOpen: boolean;
  otcOpen: boolean;
  /** The phase belongs to today's session, not tomorrow's. */
  sessionToday: boolean;
}

const within = (span: Span | null, at: Instant): boolean => span !== null && at >= span.from && at < span.until;

function phaseIn({ fixingAt, followUpAt, continuousAt }: SessionPlan, at: Instant): Phase {
  if (at >= continuousAt) return "continuous";
  if (followUpAt !== undefined && at >= followUpAt) return "follow-up";
  if (fixingAt === null) return "closed";
  return at < fixingAt ? "pre-auction" : "fixing";
}

export function statusAt(plan: DayPlan, at: Instant): MarketStatus {
  const { session } = plan;
  const otcOpen = within(plan.otc, at);
  if (session && at < session.closesAt) {
    const phase = phaseIn(session, at);
    return { phase, entryOpen: phase !== "fixing" && at >= session.opensAt, otcOpen, sessionToday: true };
  }
  const phase = plan.eveFrom !== null && at >= plan.eveFrom ? "pre-auction" : "closed";
  return { phase, entryOpen: within(plan.eveEntry, at), otcOpen, sessionToday: false };
}

export function admits(status: MarketStatus, window: EntryWindow): boolean {
  if (!status.entryOpen) return false;
  if (window === "session-day") return status.sessionToday;
  return window === "any" || window === status.phase;
}

export const takesDeals = ({ otc, otcOnly }: DayPlan, cleared: boolean): boolean =>
  otc !== null && otcOnly !== (cleared ? "non-cleared" : "cleared");

export const isTradingDay = ({ session, otc }: DayPlan): boolean => session !== null || otc !== null;

/** The instants of a day at which its status can change, in order. */
export function boundaries(plan: DayPlan): Instant[] {
  const { session, eveFrom, eveEntry, otc } = plan;
  const instants = [
    plan.span.from,
    ...(session ? [session.opensAt, session.fixingAt ?? session.opensAt, session.continuousAt, session.closesAt] : []),
    ...(session?.followUpAt === undefined ? [] : [session.followUpAt]),
    ...(eveFrom === null ? [] : [eveFrom]),
    ...(eveEntry ? [eveEntry.from, eveEntry.until] : []),
    ...(otc ? [otc.from, otc.until] : []),
  ];
  return [...new Set(instants)].sort((a, b) => a - b);
}
