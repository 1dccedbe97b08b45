import type { Instant, IsoDate } from "../calendar/dates.ts";
import type { PriceGrosze, Quantity } from "../money/units.ts";
import type { Notice } from "../records/notices.ts";
import type { OrderRecord } from "../records/order-record.ts";
import { nameSchema } from "./commands.ts";
import type { Page } from "./page.ts";
import { type MarketReleases, RESULT_VIEWS, type Sum } from "./results.ts";
import type { InstrumentId, MarketKind, Side } from "./vocabulary.ts";

const ofDay = RESULT_VIEWS.dayResults.pick({ date: true });

export const DEBRIEF_VIEWS = {
  /** With no date, the latest day on which the member did anything. `page` is that of the ended orders. */
  debrief: RESULT_VIEWS.dayResults.partial({ date: true }).extend({ instrument: nameSchema.optional() }),
};

export const DEBRIEF_TABLES = { "debrief-prices": ofDay, "debrief-refusals": ofDay, "debrief-orders": ofDay };
export const DEBRIEF_DOCUMENTS = { debrief: ofDay };

/** What a member's prices are measured against. */
export interface Benchmark {
  /** An index's; null for a settlement price. */
  name: string | null;
  priceGrosze: PriceGrosze;
  /** Positive when the member did better than this price. */
  gainGrosze: Sum;
  /** The line's part in the volume behind the price, from 0 to 1. Null for a settlement price. */
  share: number | null;
}

export interface PriceLine {
  instrument: InstrumentId;
  market: MarketKind;
  side: Side;
  count: number;
  /** Of one right or contract. */
  unitKWh: number;
  /** In kilowatt-hours, like the chart's. */
  quantity: Sum;
  /** Of the trades made at a price; null if all were index-settled. */
  meanGrosze: PriceGrosze | null;
  /** `coming` until its release; `none` where the rulebook publishes no such price. */
  benchmark: Benchmark | "coming" | "none";
}

export interface RefusalGroup {
  count: number;
  /** The day's first. */
  example: Notice;
  seq: number | null;
}

export interface EndedOrder extends OrderRecord {
  endedSeq: number;
}

export interface TradedMinute {
  at: Instant;
  lowGrosze: PriceGrosze;
  highGrosze: PriceGrosze;
  lastGrosze: PriceGrosze;
  quantity: Quantity;
}

/** A member's fills of one minute and side, at their mean price. */
export interface FillMark {
  at: Instant;
  side: Side;
  priceGrosze: PriceGrosze;
  quantity: Quantity;
}

export interface FillChart {
  instrument: InstrumentId;
  minutes: TradedMinute[];
  fills: FillMark[];
  index: Benchmark | null;
}

export interface Debrief {
  date: IsoDate;
  /** Those on which the member did anything, newest first. */
  days: IsoDate[];
  markets: MarketReleases[];
  lines: PriceLine[];
  /** Over the lines that have a benchmark; null if none has. */
  gainGrosze: Sum | null;
  chart: FillChart | null;
  refusals: RefusalGroup[];
  orders: Page<EndedOrder>;
}

export interface DebriefViewData {
  /** Null until the member has done something. */
  debrief: Debrief | null;
}
