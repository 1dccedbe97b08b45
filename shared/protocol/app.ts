import type { Instant } from "../calendar/dates.ts";
import type { DayPlan, MarketStatus } from "../calendar/day-plan.ts";
import type { RulebookId } from "../rulebooks/registry.ts";
import type { InstrumentSpec } from "../rulebooks/rulebook.ts";
import type { BranchOrigin } from "./branch.ts";
import type { Preferences } from "./preferences.ts";
import type { Problem } from "./problem.ts";
import type { ClockMode } from "./requests.ts";
import type { ReviewInfo } from "./review.ts";
import type { InstrumentId, MemberId, VenueId } from "./vocabulary.ts";

export interface SeatInfo {
  id: MemberId;
  name: string | null;
  otcCode: string | null;
  simulated: boolean;
}

export type ListedInstrument = InstrumentSpec & { venue: VenueId };

export interface WorkspaceInfo {
  path: string;
  title: string;
  rulebook: RulebookId;
  alongside: RulebookId[];
  /** All that trade now, venue by venue. */
  instruments: ListedInstrument[];
  /** The one to show until another is chosen. */
  usualInstrument: InstrumentId;
  /** The members whose seats this window may take. */
  seats: SeatInfo[];
  /** Null is the operator's. */
  seat: MemberId | null;
  simulationOn: boolean;
  readOnly: boolean;
  /** Leaving the workspace would close its classroom. */
  classOpen: boolean;
  /** Null unless it is a branch. */
  origin: BranchOrigin | null;
}

export interface RecentWorkspace {
  path: string;
  title: string;
  rulebook?: string | undefined;
  openedAt: Instant;
  /** It was last opened for review, and opens so again, since trading would write to the evidence. */
  reviewed?: boolean | undefined;
}

export interface AppView {
  workspace: WorkspaceInfo | null;
  review: ReviewInfo | null;
  recents: RecentWorkspace[];
  preferences: Preferences;
  folder: string;
  nativeDialogs: boolean;
  /** A failure that no request was waiting on, such as a full disk while the clock ran. */
  problem: Problem | null;
}

export interface ClockView {
  now: Instant;
  mode: ClockMode;
  speed: number;
  catchingUp: { from: Instant; to: Instant } | null;
  status: MarketStatus;
  today: DayPlan;
  next: { at: Instant; status: MarketStatus } | null;
  nextEntryAt: Instant | null;
  nextFixingAt: Instant | null;
  nextOtcAt: Instant | null;
}
