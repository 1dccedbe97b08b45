import { defined } from "../../../shared/assert.ts";
import type { IsoDate } from "../../../shared/calendar/dates.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import { type Listing, specOf } from "../../../shared/power/listing.ts";
import type { OutcomeKey } from "../../../shared/protocol/reasons.ts";
import type { TradeKind } from "../../../shared/protocol/vocabulary.ts";
import type { ContractRules } from "../../../shared/rulebooks/rulebook.ts";
import { openMarket } from "../market.ts";
import type { State } from "../state.ts";

interface RecentTrade {
  number: number;
  date: IsoDate;
  kind: TradeKind;
  priceGrosze: PriceGrosze;
  quantity: Quantity;
}

/** A series from its listing to the end of its delivery. Plain data. */
export interface ListedSeries extends Listing {
  /** The last known: the reference price until a session has closed. */
  settlementGrosze: PriceGrosze | null;
  /** Its latest trades at a price, oldest first, from any day. */
  recent: RecentTrade[];
}

export const RECENT_TRADES = 10;

export const contractRules = ({ rulebook }: State): ContractRules => defined(rulebook.contracts, "a venue's contracts");

export const openSeries = (state: State, series: ListedSeries): void =>
  openMarket(state, specOf(series, contractRules(state)));

export function tellOfSeries(state: State, series: ListedSeries, key: OutcomeKey): void {
  const { settlementGrosze: _price, recent: _trades, ...listing } = series;
  const { id: instrument, firstDay, lastDay, mwh, schedule } = listing;
  const reason = state.reason(key, { instrument, firstDay, lastDay, mwh, from: schedule.from, to: schedule.to });
  state.emit({ type: "series", at: state.now, instrument, venue: state.rulebook.id, listing, reason });
}
