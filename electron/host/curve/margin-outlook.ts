import { type Exposure, noExposure, withTrade } from "../../../shared/margins/exposure.ts";
import { heldFor, marginsOf } from "../../../shared/margins/margins.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { MarginOutlook } from "../../../shared/protocol/curve.ts";
import type { Caution } from "../../../shared/protocol/preview.ts";
import type { InstrumentId, Side } from "../../../shared/protocol/vocabulary.ts";
import { riskFactorOf } from "../../../shared/rulebooks/margined.ts";
import type { Account } from "../../engine/accounts/account.ts";
import { marginsFor, marginVenue } from "../../engine/margins/books.ts";
import { surplusOf } from "../../engine/margins/calls.ts";
import { currentMarks, exposuresOf } from "../../engine/margins/valuation.ts";
import type { State } from "../../engine/state.ts";

export interface WouldTrade {
  instrument: InstrumentId;
  side: Side;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
}

/** Undefined unless some of the trades are in margined series. One with no price yet is marked at its first trade. */
export function marginOutlook(home: State, account: Account, trades: readonly WouldTrade[]): MarginOutlook | undefined {
  const state = marginVenue(home);
  const margined = trades.filter(({ instrument }) => state?.listed.has(instrument));
  if (!state || margined.length === 0) return undefined;
  const marks = currentMarks(state);
  const prices = { ...marks.prices };
  const before = exposuresOf(account);
  const after = new Map(before.map((exposure) => [exposure.instrument, exposure]));
  for (const trade of margined) {
    const { instrument } = trade;
    prices[instrument] ??= trade.priceGrosze;
    after.set(instrument, withTrade(after.get(instrument) ?? noExposure(instrument), trade));
  }
  const { offsets } = marginsFor(state, account);
  const held = (exposures: readonly Exposure[]): number =>
    heldFor(marginsOf(exposures, offsets, { ...marks, prices, riskFactor: riskFactorOf(state.parameters) }));
  const heldAfter = held([...after.values()]);
  const beforeMargins = surplusOf(account) + account.books.balances["margin-held"];
  return { addedGrosze: heldAfter - held(before), leftGrosze: beforeMargins - heldAfter };
}

/** Forward orders are not checked for money, so this is the only warning before the call itself. */
export const marginCautions = (outlook: MarginOutlook | undefined): Caution[] =>
  outlook && outlook.addedGrosze > 0 && outlook.leftGrosze < 0
    ? [{ key: "margin-call", added: outlook.addedGrosze, short: -outlook.leftGrosze }]
    : [];
