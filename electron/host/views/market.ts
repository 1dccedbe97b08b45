import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { SeriesFacts } from "../../../shared/protocol/curve.ts";
import type { EventOf, IndexResult } from "../../../shared/protocol/events.ts";
import {
  BOOK_ROWS,
  type BookRow,
  type BookSideView,
  type Candle,
  type Indicative,
  type InstrumentRow,
  type TradeRow,
} from "../../../shared/protocol/market.ts";
import { type InstrumentId, type MarketKind, SIDES, type Side } from "../../../shared/protocol/vocabulary.ts";
import type { Account } from "../../engine/accounts/account.ts";
import type { ListedSeries } from "../../engine/contracts/listed-series.ts";
import { priceInForce } from "../../engine/contracts/settlement-price.ts";
import { indexSoFar } from "../../engine/indices.ts";
import type { Market } from "../../engine/market.ts";
import { auctionFor } from "../../engine/matching/fixing.ts";
import { imbalanceOf, runAt, runsAround } from "../../engine/matching/fixing-price.ts";
import type { State } from "../../engine/state.ts";
import {
  type CommonViews,
  knownInstrument,
  marketIfTrading,
  type SeatContext,
  type SeatViews,
  type WorkspaceContext,
} from "./context.ts";
import { pageOfGrowingList } from "./growing-list.ts";
import type { Listing } from "./listing.ts";

const CANDLES_SHOWN = 400;

function first<Item>(items: Iterable<Item>, most: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === most) break;
  return taken;
}

function levelRows(market: Market, side: Side, account: Account, most: number): BookRow[] {
  const levels = first(market.side(side).levels(), most);
  const shown = levels.reduce((sum, { count }) => sum + count, 0);
  // Either holds all the member's orders on these levels, and either may be very long.
  const orders = shown > 0 && shown < account.orders.size ? first(market.side(side).orders(), shown) : account.orders;
  const own = new Map<PriceGrosze | null, Quantity>();
  for (const order of orders) {
    if (order.owner === account && order.level && order.market === market && order.side === side)
      own.set(order.priceGrosze, (own.get(order.priceGrosze) ?? 0) + order.quantity);
  }
  return levels.map(({ priceGrosze, quantity, count }) => ({
    priceGrosze,
    quantity,
    count,
    ownQuantity: own.get(priceGrosze) ?? 0,
    priorityAt: null,
  }));
}

function orderRows(market: Market, side: Side, account: Account, most: number): BookRow[] {
  return first(market.side(side).orders(), most).map(({ priceGrosze, quantity, owner, priorityAt }) => ({
    priceGrosze: priceGrosze ?? 0,
    quantity,
    count: 1,
    ownQuantity: owner === account ? quantity : 0,
    priorityAt,
  }));
}

export const BOOK_ROWS_BY = { level: levelRows, order: orderRows };

function indicativeFor(state: State, market: Market): Indicative {
  const { candidates, decision, reason } = auctionFor(state, market);
  const prices = decision?.choice ?? [];
  const centre = prices[0] ?? market.buy.best()?.priceGrosze ?? 0;
  return {
    prices,
    quantity: decision?.quantity ?? 0,
    imbalances: prices.map((price) => imbalanceOf(runAt(candidates, price))),
    candidates: runsAround(candidates, centre),
    reason,
  };
}

function factsOf({ venue }: Market, series: ListedSeries): SeriesFacts {
  const { schedule, tenor, mwh, lastDay } = series;
  return { schedule, tenor, mwh, lastDay, settlementGrosze: priceInForce(venue, series) };
}

function instrumentRow({ sql }: WorkspaceContext, market: Market): InstrumentRow {
  // Members watch session trades as they happen, but learn of others' OTC deals only on publication.
  const latestIndex = (where: MarketKind): IndexResult | null =>
    sql.records<EventOf<"index">>(
      "SELECT record FROM indices WHERE instrument = ? AND market = ? AND (market = 'session' OR published) ORDER BY date DESC LIMIT 1",
      market.id,
      where,
    )[0]?.index ?? null;
  const [last, previous] = sql.rows<Candle>(
    "SELECT close FROM candles WHERE instrument = ? AND span = 'day' ORDER BY at DESC LIMIT 2",
    market.id,
  );
  const running = indexSoFar(market.venue, market, "session");
  const index = running ?? latestIndex("session");
  return {
    id: market.id,
    lastGrosze: last?.close ?? null,
    previousGrosze: previous?.close ?? null,
    bidGrosze: market.buy.best()?.priceGrosze ?? null,
    askGrosze: market.sell.best()?.priceGrosze ?? null,
    index: index && { ...index, final: !running },
    otcIndex: market.spec.indexNames.otc === null ? null : latestIndex("otc"),
    haltedUntil: market.halt?.until ?? null,
    ...(market.series && { series: factsOf(market, market.series) }),
  };
}

export const tradeList = ({ sql, account }: SeatContext, instrument: InstrumentId): Listing<TradeRow> => ({
  read: (window) =>
    sql.rows(
      `SELECT number AS key, record FROM trades WHERE instrument = ? AND market = 'session' AND number <= ?
       ORDER BY number DESC LIMIT ? OFFSET ?`,
      instrument,
      ...window,
    ),
  rowOf: ({ number, at, kind, priceGrosze, quantity, aggressor, buyer, seller, valueGrosze }: EventOf<"trade">) => ({
    valueGrosze,
    number,
    at,
    kind,
    priceGrosze,
    quantity,
    aggressor,
    ownSides: SIDES.filter((side) => (side === "buy" ? buyer : seller) === account.id),
  }),
});

export const instruments: CommonViews["instruments"] = (context) =>
  [...context.state.markets.values()].map((market) => instrumentRow(context, market));

export const MARKET_VIEWS = {
  book({ state, account }, { instrument, by }) {
    const market = marketIfTrading(state, instrument);
    const sideView = (side: Side): BookSideView => {
      if (!market) return { rows: [], quantity: 0, hidden: 0 };
      const { quantity, count, levelCount } = market.side(side);
      const rows = BOOK_ROWS_BY[by](market, side, account, BOOK_ROWS);
      return { rows, quantity, hidden: (by === "level" ? levelCount : count) - rows.length };
    };
    return { buy: sideView("buy"), sell: sideView("sell") };
  },

  auction({ state, sql }, { instrument }) {
    const market = marketIfTrading(state, instrument);
    const [latest] = sql.records<EventOf<"fixing" | "no-fixing">>(
      "SELECT record FROM fixings WHERE instrument = ? ORDER BY id DESC LIMIT 1",
      instrument,
    );
    const ahead = market && (market.venue.status.phase === "pre-auction" || market.fixingPostponed);
    return { indicative: ahead ? indicativeFor(state, market) : null, latest: latest ?? null };
  },

  candles: ({ sql }, { instrument, span }) =>
    sql
      .rows<Candle>(
        "SELECT at, open, high, low, close, quantity FROM candles WHERE instrument = ? AND span = ? ORDER BY at DESC LIMIT ?",
        instrument,
        span,
        CANDLES_SHOWN,
      )
      .reverse(),

  trades: (context, { instrument, page }) =>
    pageOfGrowingList(
      context.account,
      `trades ${knownInstrument(context.state, instrument)}`,
      tradeList(context, instrument),
      page,
    ),
} satisfies Partial<SeatViews>;
