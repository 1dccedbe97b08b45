import { wallClock } from "../../../shared/calendar/warsaw.ts";
import { netOf } from "../../../shared/margins/exposure.ts";
import { groszeText } from "../../../shared/money/units.ts";
import type { Account } from "../accounts/account.ts";
import type { State } from "../state.ts";
import { marginBooks, marginsFor } from "./books.ts";
import { fundTotal, shareOf } from "./fund.ts";
import { barOnForwards } from "./gate.ts";

export function accountReport(state: State, account: Account): Record<string, unknown> {
  const { statement, call, topUps } = marginsFor(state, account);
  return {
    initialMargin: groszeText(statement?.initialGrosze ?? 0),
    variationMargin: groszeText(statement?.variationGrosze ?? 0),
    margins: (statement?.lines ?? []).map((line) => ({
      instrument: line.instrument,
      position: netOf(line),
      hours: line.hours,
      price: line.priceGrosze === null ? null : groszeText(line.priceGrosze),
      initial: groszeText(line.initialGrosze),
      variation: groszeText(line.variationGrosze),
    })),
    marginCall: call && {
      amount: groszeText(call.amountGrosze),
      madeOn: call.madeOn,
      lastDayToPay: call.lastDayToPay,
      stage: call.stage,
    },
    barredFor: barOnForwards(state, account)?.key ?? null,
    fundShare: groszeText(shareOf(account)),
    topUps: topUps.map(({ amountGrosze, dueOn }) => ({ amount: groszeText(amountGrosze), dueOn })),
  };
}

export function report(state: State): Record<string, unknown> {
  const { marks, draws } = marginBooks(state);
  return {
    deliveryPrices: marks.runs.map(({ from, to, step, fallback = null, source, priceGrosze }) => ({
      from,
      to,
      step,
      fallback,
      source: source ?? "IRDN24",
      price: groszeText(priceGrosze),
    })),
    guaranteeFund: {
      total: groszeText(fundTotal(state)),
      draws: draws.toReversed().map((draw) => ({
        at: wallClock(draw.at),
        defaulter: draw.defaulter,
        own: groszeText(draw.ownGrosze),
        others: groszeText(draw.othersGrosze),
        uncovered: groszeText(draw.uncoveredGrosze),
      })),
    },
  };
}
