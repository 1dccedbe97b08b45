import type { Instant } from "../calendar/dates.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { Listing } from "../power/listing.ts";
import type { SeriesFacts } from "./curve.ts";
import type { Candidate, EventOf, IndexResult } from "./events.ts";
import type { Reason } from "./reasons.ts";
import type { InstrumentId, Side, TradeKind, VenueId } from "./vocabulary.ts";

export const BOOK_ROWS = 50;

export const CANDLE_SPANS = ["1m", "5m", "day"] as const;
export type CandleSpan = (typeof CANDLE_SPANS)[number];

export type SeriesRow = Listing & { venue: VenueId; settlementGrosze: PriceGrosze | null };

export interface InstrumentRow {
  id: InstrumentId;
  lastGrosze: PriceGrosze | null;
  /** The last price of the session before the one that `lastGrosze` is from. */
  previousGrosze: PriceGrosze | null;
  bidGrosze: PriceGrosze | null;
  askGrosze: PriceGrosze | null;
  /** The running index while a session trades, and afterwards the one it closed with. */
  index: (IndexResult & { final: boolean }) | null;
  otcIndex: IndexResult | null;
  haltedUntil: Instant | null;
  series?: SeriesFacts;
}

export interface BookRow {
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  count: number;
  ownQuantity: Quantity;
  /** Set when the table is by order. */
  priorityAt: Instant | null;
}

export interface BookSideView {
  rows: BookRow[];
  quantity: Quantity;
  /** Rows beyond those sent. */
  hidden: number;
}

export type BookView = Record<Side, BookSideView>;

/** What the fixing would give on the book as it stands. Two prices mean a draw, which is not made in advance. */
export interface Indicative {
  prices: PriceGrosze[];
  quantity: Quantity;
  /** Buy less sell, at each price. */
  imbalances: Quantity[];
  candidates: Candidate[];
  reason: Reason;
}

export interface AuctionView {
  indicative: Indicative | null;
  latest: EventOf<"fixing" | "no-fixing"> | null;
}

export interface Candle {
  at: Instant;
  open: PriceGrosze;
  high: PriceGrosze;
  low: PriceGrosze;
  close: PriceGrosze;
  quantity: Quantity;
}

export interface TradeRow {
  number: number;
  at: Instant;
  kind: TradeKind;
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  valueGrosze: MoneyGrosze;
  aggressor: Side | null;
  ownSides: Side[];
}
