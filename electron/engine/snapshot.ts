import { defined } from "../../shared/assert.ts";
import type { Instant, IsoDate } from "../../shared/calendar/dates.ts";
import { type DayChange, statusAt } from "../../shared/calendar/day-plan.ts";
import { TradingCalendar } from "../../shared/calendar/trading-calendar.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import type { InstrumentId, MarketKind, MemberId } from "../../shared/protocol/vocabulary.ts";
import type { Account, Holding } from "./accounts/account.ts";
import type { Common } from "./common.ts";
import { type ListedSeries, openSeries } from "./contracts/listed-series.ts";
import type { Position } from "./contracts/positions.ts";
import type { Tally } from "./indices.ts";
import type { Market } from "./market.ts";
import { refreshTariff } from "./money/tariff.ts";
import { restoreOrders, type SavedOrders, saveOrders } from "./orders/saved-orders.ts";
import { addDeal, type Deal } from "./otc/deal.ts";
import type { ShortfallCase } from "./shortfall/shortfall.ts";
import type { State } from "./state.ts";

/** Raise this when the shape changes, with a format migration that converts the latest snapshot (docs/workspaces.md). */
export const SNAPSHOT_VERSION = 9;

type SavedTally = Omit<Tally, "weightedSum"> & { weightedSum: string };

/** The state as plain JSON. Whatever can be worked out from the rest, such as queues and reservations, is left out. */
export interface Snapshot {
  now: Instant;
  sequence: number;
  tradeCount: number;
  /** The opening postings, if no entry has carried them yet. */
  events: Common["events"];
  shortfallCount: number;
  shortfalls: ShortfallCase[];
  certificates: Common["certificates"];
  parameters: State["parameters"];
  steering: State["steering"];
  books: State["books"];
  clearingBooks: Common["clearingBooks"];
  venues: { calendar: Record<IsoDate, DayChange>; series: ListedSeries[] }[];
  markets: (Pick<Market, "id" | "lastGrosze" | "previousGrosze" | "halt" | "fixingPostponed" | "fixed"> &
    Record<MarketKind, SavedTally | null>)[];
  accounts: (Pick<Account, "id" | "setup" | "books" | "raisedLimit"> & {
    positions: [InstrumentId, Position][];
    holdings: Pick<Holding, "balance" | "pending" | "bought" | "blocked">[];
  })[];
  orders: SavedOrders;
  deals: (Omit<Deal, "market" | "buyer" | "seller"> & { market: InstrumentId; buyer: MemberId; seller: MemberId })[];
}

const saveTally = (tally: Tally | null): SavedTally | null =>
  tally && { ...tally, weightedSum: String(tally.weightedSum) };
const loadTally = (tally: SavedTally | null): Tally | null =>
  tally && { ...tally, weightedSum: BigInt(tally.weightedSum) };

/** A position's trades never change, so the copies can share them. */
const copyPositions = (positions: [InstrumentId, Position][]): [InstrumentId, Position][] =>
  positions.map(([id, { net, trades }]) => [id, { net, trades: [...trades] }]);

export function takeSnapshot(state: State): Snapshot {
  return {
    now: state.now,
    sequence: state.common.sequence,
    tradeCount: state.tradeCount,
    events: [...state.common.events],
    shortfallCount: state.common.shortfallCount,
    shortfalls: structuredClone([...state.shortfalls.values()]),
    certificates: { ...state.common.certificates },
    parameters: state.parameters,
    steering: state.steering,
    books: structuredClone(state.books),
    clearingBooks: structuredClone(state.common.clearingBooks),
    venues: state.venues.map(({ calendar, series }) => ({
      calendar: calendar.changes,
      series: structuredClone([...series.values()]),
    })),
    markets: [...state.markets.values()].map(
      ({ id, lastGrosze, previousGrosze, halt, fixingPostponed, fixed, tallies }) => ({
        id,
        lastGrosze,
        previousGrosze,
        halt,
        fixingPostponed,
        fixed,
        session: saveTally(tallies.session),
        otc: saveTally(tallies.otc),
      }),
    ),
    accounts: [...state.accounts.values()].map((account) => ({
      id: account.id,
      setup: account.setup,
      books: structuredClone(account.books),
      raisedLimit: account.raisedLimit,
      positions: copyPositions([...account.positions]),
      holdings: account
        .allHoldings()
        .map(({ balance, pending, bought, blocked }) => ({ balance, pending, bought, blocked })),
    })),
    orders: saveOrders(state.orders.values()),
    deals: [...state.deals.values()].map((deal) => ({
      ...deal,
      market: deal.market.id,
      buyer: deal.buyer.id,
      seller: deal.seller.id,
      protections: { ...deal.protections },
    })),
  };
}

function restoreVenues({ venues, now }: State, snapshot: Snapshot): void {
  for (const [place, venue] of venues.entries()) {
    const saved = defined(snapshot.venues[place], "a saved venue");
    venue.calendar = new TradingCalendar(venue.calendar.timetable, saved.calendar);
    venue.today = venue.calendar.day(dateAt(now));
    venue.status = statusAt(venue.today, now);
    for (const series of structuredClone(saved.series)) venue.series.set(series.id, series);
  }
  // Markets are gone through in the order in which they opened, so they must open in that order again.
  for (const { id } of snapshot.markets) {
    for (const venue of venues) {
      const series = venue.series.get(id);
      if (series) openSeries(venue, series);
    }
  }
}

/** Fills a state that was just made from the same setup. */
export function restoreSnapshot(state: State, snapshot: Snapshot): void {
  const market = (id: InstrumentId): Market => defined(state.markets.get(id), "a saved instrument");
  const account = (id: MemberId): Account => defined(state.accounts.get(id), "a saved member");
  const { common } = state;
  common.now = snapshot.now;
  common.sequence = snapshot.sequence;
  common.tradeCount = snapshot.tradeCount;
  common.clearingBooks = structuredClone(snapshot.clearingBooks);
  restoreVenues(state, snapshot);
  common.parameters = snapshot.parameters;
  common.steering = snapshot.steering;
  refreshTariff(state);
  common.books = structuredClone(snapshot.books);
  for (const { id, session, otc, ...fields } of snapshot.markets) {
    Object.assign(market(id), fields, { tallies: { session: loadTally(session), otc: loadTally(otc) } });
  }
  common.events = [...snapshot.events];
  common.shortfallCount = snapshot.shortfallCount;
  for (const shortfall of snapshot.shortfalls) state.shortfalls.set(shortfall.number, structuredClone(shortfall));
  common.certificates = { ...snapshot.certificates };
  state.accounts.clear();
  state.accountsByOtcCode.clear();
  for (const { setup, books, holdings, raisedLimit, positions } of snapshot.accounts) {
    const restored = common.enrol(setup);
    restored.raisedLimit = raisedLimit;
    restored.positions = new Map(copyPositions(positions));
    restored.books = structuredClone(books);
    for (const [slot, holding] of restored.allHoldings().entries()) Object.assign(holding, holdings[slot]);
  }
  restoreOrders(state, snapshot.orders);
  for (const saved of snapshot.deals) {
    const parties = { buyer: account(saved.buyer), seller: account(saved.seller) };
    addDeal(state, { ...saved, market: market(saved.market), ...parties, protections: { ...saved.protections } });
  }
}
