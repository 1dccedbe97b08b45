import type { CURVE_COMMON_VIEWS } from "../../../shared/protocol/curve.ts";
import type { DeskViewName } from "../../../shared/protocol/desk.ts";
import type { HOURLY_COMMON_VIEWS } from "../../../shared/protocol/hourly.ts";
import type { HOUSE_COMMON_VIEWS } from "../../../shared/protocol/house.ts";
import type { LessonViewData } from "../../../shared/protocol/lessons.ts";
import { PAGE_SIZE, type Page } from "../../../shared/protocol/page.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { ReviewViewName } from "../../../shared/protocol/review.ts";
import type { ViewData, ViewInput, ViewName } from "../../../shared/protocol/views.ts";
import type { InstrumentId, VenueId } from "../../../shared/protocol/vocabulary.ts";
import type { Account } from "../../engine/accounts/account.ts";
import type { Market } from "../../engine/market.ts";
import { findVenue, venueOfInstrument } from "../../engine/routing.ts";
import { isRefusal, type State } from "../../engine/state.ts";
import type { RunningWorkspace } from "../running-workspace.ts";
import type { Sql } from "../store/sql.ts";

/** What a view is built from. */
export interface WorkspaceContext {
  running: RunningWorkspace;
  state: State;
  sql: Sql;
}

/** The workspace as seen from one member's seat. */
export interface SeatContext extends WorkspaceContext {
  account: Account;
  isGuest?: boolean;
}

type Views<Names extends ViewName, Context> = {
  [Name in Names]: (context: Context, input: ViewInput<Name>) => ViewData[Name];
};

/** The same from every seat, since they are built without knowing whose it is. */
export type CommonViews = Views<
  | keyof typeof HOUSE_COMMON_VIEWS
  | keyof typeof HOURLY_COMMON_VIEWS
  | keyof typeof CURVE_COMMON_VIEWS
  | "clock"
  | "calendar"
  | "halts"
  | "news"
  | "instruments"
  | "series",
  WorkspaceContext
>;
export type DeskViews = Views<DeskViewName, WorkspaceContext>;
export type SeatViews = Views<
  Exclude<
    ViewName,
    "app" | "branching" | "opening" | keyof LessonViewData | ReviewViewName | DeskViewName | keyof CommonViews
  >,
  SeatContext
>;

export const contextOf = (running: RunningWorkspace): WorkspaceContext => ({
  running,
  state: running.workspace.exchange.state,
  sql: running.workspace.sql,
});

/** A workspace with no title goes by its file's name, which is not for guests. */
export const publicTitle = ({ workspace }: RunningWorkspace): string => workspace.setup.title || "Sesja";

export const isAmong = <Named extends object>(named: Named, name: PropertyKey): name is keyof Named =>
  Object.hasOwn(named, name);

export function marketIn(state: State, instrument: InstrumentId): Market {
  const market = state.markets.get(instrument);
  if (!market) throw new ProblemError("problem.bad-request", { detail: instrument });
  return market;
}

/** Null for a series that is not trading: a window may still be showing one that has just expired. */
export const marketIfTrading = (state: State, instrument: InstrumentId): Market | null =>
  !state.markets.has(instrument) && venueOfInstrument(state, instrument) ? null : marketIn(state, instrument);

/** For what outlasts a series, such as its trades. */
export const knownInstrument = (state: State, instrument: InstrumentId): InstrumentId =>
  marketIfTrading(state, instrument)?.id ?? instrument;

export function venueIn(state: State, id: VenueId | undefined): State {
  const venue = id === undefined ? state : findVenue(state, id);
  if (isRefusal(venue)) throw new ProblemError("problem.bad-request", { detail: id ?? null });
  return venue;
}

/** The values for `LIMIT ? OFFSET ?`. One row more than a page shows whether another follows. */
export const pageWindow = (page: number): [number, number] => [PAGE_SIZE + 1, page * PAGE_SIZE];

export const pageOf = <Row>(rows: Row[]): Page<Row> => ({
  rows: rows.slice(0, PAGE_SIZE),
  more: rows.length > PAGE_SIZE,
});
