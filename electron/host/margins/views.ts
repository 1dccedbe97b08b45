import { addDays } from "../../../shared/calendar/dates.ts";
import { noExposure, seriesOf, withTrade } from "../../../shared/margins/exposure.ts";
import { indexFor } from "../../../shared/margins/irdn24.ts";
import { marginDays, marginsOf } from "../../../shared/margins/margins.ts";
import type {
  FundFigures,
  MARGIN_VIEWS,
  MarginDuties,
  PositionRow,
  PositionTrade,
} from "../../../shared/protocol/margins.ts";
import { PAGE_SIZE } from "../../../shared/protocol/page.ts";
import type { InstrumentId } from "../../../shared/protocol/vocabulary.ts";
import { riskFactorOf } from "../../../shared/rulebooks/margined.ts";
import type { Account } from "../../engine/accounts/account.ts";
import { nextOpening } from "../../engine/gates.ts";
import { marginBooks, marginsFor, marginVenue } from "../../engine/margins/books.ts";
import { surplusOf } from "../../engine/margins/calls.ts";
import { fundDue, fundTotal, shareOf } from "../../engine/margins/fund.ts";
import { barForFund } from "../../engine/margins/gate.ts";
import { currentMarks, exposuresOf } from "../../engine/margins/valuation.ts";
import type { State } from "../../engine/state.ts";
import { type DeskViews, pageOf, type SeatContext, type SeatViews, type WorkspaceContext } from "../views/context.ts";
import { whatIf } from "./what-if.ts";

/** A view that is null in a workspace with no such margins. */
export const margined =
  <Context extends WorkspaceContext, Input, Data>(build: (context: Context, input: Input) => Data) =>
  (context: Context, input: Input): Data | null => {
    const state = marginVenue(context.state);
    return state ? build({ ...context, state }, input) : null;
  };

function dutiesOf(state: State, account: Account): MarginDuties {
  const { call, topUps, gridSuspended } = marginsFor(state, account);
  return {
    call: call && { ...call, nextOpenAt: call.stage === "called" ? nextOpening(state, "any") : null },
    topUps,
    fundDueGrosze: fundDue(state, account),
    gridSuspended,
    fundBar: barForFund(state, account),
  };
}

function fundFigures(state: State): FundFigures {
  const { minimumGrosze, draws } = marginBooks(state);
  return { totalGrosze: fundTotal(state), minimumGrosze, draws };
}

function positionRows(state: State, account: Account): PositionRow[] {
  const { offsets } = marginsFor(state, account);
  const marks = currentMarks(state);
  return marginsOf(exposuresOf(account), offsets, marks).lines.map((line) => {
    const { instrument } = line;
    const market = state.listed.get(instrument);
    const stage = market ? "listed" : seriesOf(instrument).from > state.today.date ? "awaiting" : "delivering";
    const priceGrosze = market?.lastGrosze ?? null;
    if (priceGrosze === null) return { ...line, stage, last: null };
    const atLast = marginsOf([line], offsets, { ...marks, prices: { [instrument]: priceGrosze } });
    return { ...line, stage, last: { priceGrosze, resultGrosze: atLast.variationGrosze } };
  });
}

/** Newest first. */
export function positionTrades(
  { state, account }: SeatContext,
  instrument: InstrumentId,
  from = 0,
  to?: number,
): PositionTrade[] {
  const venue = marginVenue(state);
  if (!venue) return [];
  const marks = currentMarks(venue);
  const trades = account.positions.get(instrument)?.trades.toReversed().slice(from, to) ?? [];
  return trades.map((trade) => ({
    ...trade,
    resultGrosze: marginsOf([withTrade(noExposure(instrument), trade)], [], marks).variationGrosze,
  }));
}

export const MARGIN_VIEW_BUILDERS: Pick<SeatViews, keyof typeof MARGIN_VIEWS> = {
  positions: margined(({ state, account }) => ({
    date: marginBooks(state).marks.date,
    rows: positionRows(state, account),
  })),

  positionTrades: (context, { instrument, page }) =>
    pageOf(positionTrades(context, instrument, page * PAGE_SIZE, (page + 1) * PAGE_SIZE + 1)),

  margins: margined(({ state, account }) => {
    const { statement } = marginsFor(state, account);
    const counted = new Map(statement?.lines.map((line) => [line.instrument, line.bought + line.sold]));
    const tradedSince = exposuresOf(account).some(
      ({ instrument, bought, sold }) => state.listed.has(instrument) && counted.get(instrument) !== bought + sold,
    );
    return { statement, balances: account.books.balances, surplusGrosze: surplusOf(account), tradedSince };
  }),

  marginDays: margined(({ state, account }, { instrument }) => {
    const { statement, offsets } = marginsFor(state, account);
    const line = statement?.lines.find((each) => each.instrument === instrument && each.priceGrosze === null);
    return { instrument, days: line ? marginDays(line, offsets, currentMarks(state)) : [] };
  }),

  marginWhatIf: margined(({ state, account }, { byGrosze }) => {
    const { offsets } = marginsFor(state, account);
    const beforeMargins = surplusOf(account) + account.books.balances["margin-held"];
    const marks = { ...currentMarks(state), riskFactor: riskFactorOf(state.parameters) };
    return whatIf({ exposures: exposuresOf(account), offsets, beforeMargins }, marks, byGrosze);
  }),

  marginDuties: margined(({ state, account }) => dutiesOf(state, account)),

  fund: margined(({ state, account }) => ({
    ...fundFigures(state),
    shareGrosze: shareOf(account),
    topUps: marginsFor(state, account).topUps,
    toPayGrosze: fundDue(state, account),
    owesGrosze: 0 - account.books.balances["fund-debt"],
    owedGrosze: account.books.balances["fund-claim"],
  })),
};

const INDEX_DAYS_SHOWN = 60;

export const MARGIN_DESK_VIEWS: Pick<DeskViews, "desk.margins" | "desk.irdn24"> = {
  "desk.margins": margined(({ state }) => ({
    ...fundFigures(state),
    riskFactor: riskFactorOf(state.parameters),
    rows: [...state.accounts.values()].map((account) => {
      const { initialGrosze = 0, variationGrosze = 0 } = marginsFor(state, account).statement ?? {};
      return {
        member: account.id,
        initialGrosze,
        variationGrosze,
        surplusGrosze: surplusOf(account),
        shareGrosze: shareOf(account),
        owesGrosze: 0 - account.books.balances["fund-debt"],
        ...dutiesOf(state, account),
      };
    }),
  })),

  "desk.irdn24": margined(({ state }) => {
    const { index } = marginBooks(state);
    const days = Array.from({ length: INDEX_DAYS_SHOWN }, (_, back) => addDays(state.today.date, 1 - back));
    return {
      simulatesGaps: index.simulatesGaps,
      enteredTo: Object.keys(index.entered).sort().at(-1) ?? null,
      days: days.map((day) => ({ day, ...indexFor(index, day) })),
    };
  }),
};
