import { z } from "zod";
import { type Instant, type IsoDate, inSupportedYears, isIsoDate } from "../calendar/dates.ts";
import type { HourlySource } from "../house/product.ts";
import type { PriceGrosze, Quantity } from "../money/units.ts";
import { nameSchema } from "./commands.ts";
import type { AtVenue } from "./events.ts";
import { page } from "./fields.ts";
import type { FillRow } from "./member.ts";
import type { Page } from "./page.ts";
import type { InstrumentId, MarketKind, Side, TradeKind } from "./vocabulary.ts";

export const HISTORY_DAYS = 400;
export const MAX_CONFIRMATIONS = 5000;

const date = z
  .string()
  .refine((text) => isIsoDate(text) && inSupportedYears(text), "must be a date such as 2026-04-14");
const ofDay = z.strictObject({ date });

export const RESULT_VIEWS = {
  resultDays: z.strictObject({ page }),
  dayResults: z.strictObject({ date, page }),
  indexHistory: z.strictObject({ instrument: nameSchema, market: z.enum(["session", "otc"]) }),
};

export const RESULT_TABLES = {
  "result-days": z.strictObject({}),
  "public-results": ofDay,
  "day-summary": ofDay,
  "day-fills": ofDay,
  "index-history": z.strictObject({ instrument: nameSchema }),
};

export const RESULT_DOCUMENTS = {
  "daily-statement": ofDay,
  /** One trade's, or all of the day's. */
  confirmations: z.strictObject({ date, trade: z.int().min(1).optional() }),
};

/** Whole grosze or rights, as digits: a day's sum can pass 2^53, and JSON has no `bigint`. */
export type Sum = `${bigint}`;

/** `at` is null while the calendar has no day for it. */
export interface Release {
  at: Instant | null;
  out: boolean;
}

export interface MarketReleases extends AtVenue {
  market: MarketKind;
  /** When the member's own results are final. Session trades are listed before that, as they are made. */
  own: Release;
  public: Release;
}

export interface ResultDay {
  date: IsoDate;
  /** Empty on the day of an extra deal, which is not a trading day. */
  markets: MarketReleases[];
  statement: Release;
  /** The member's released trades; one with itself counts on each side. */
  trades: number;
}

/** One instrument's published day in one market. */
export interface PublicRow {
  date: IsoDate;
  instrument: InstrumentId;
  market: MarketKind;
  /** Absent for the home venue. */
  venue?: AtVenue["venue"];
  /** Only for a series. */
  settlementGrosze?: PriceGrosze | null;
  fixingGrosze: PriceGrosze | null;
  /** These three are null where the rulebook names no index: value over volume would give one away. */
  indexName: string | null;
  indexGrosze: PriceGrosze | null;
  valueGrosze: Sum | null;
  minGrosze: PriceGrosze | null;
  maxGrosze: PriceGrosze | null;
  quantity: Quantity;
  contractMWh?: number;
  count: number;
  /** Null for a session. */
  deals: { cleared: number; nonCleared: number } | null;
}

/** A member's trades of one day, instrument, kind and side, added up as each was rounded. */
export interface SummaryLine {
  instrument: InstrumentId;
  kind: TradeKind;
  side: Side;
  count: number;
  /** Index-settled trades have a line of their own, with no mean price and their value at the clearing price. */
  settledOn?: HourlySource;
  meanGrosze: PriceGrosze | null;
  quantity: Sum;
  contractMWh?: number;
  valueGrosze: Sum;
  vatGrosze: Sum;
  feeGrosze: Sum;
  feeVatGrosze: Sum;
}

/** All with VAT. Sales, purchases and the balance leave out non-cleared deals, whose parties pay each other,
 * and contracts, which are paid for as they are delivered. */
export interface DayBalance {
  salesGrosze: Sum;
  purchasesGrosze: Sum;
  feesGrosze: Sum;
  /** Positive when the member is owed. */
  balanceGrosze: Sum;
  /** Non-cleared sales less purchases; null if there were none. */
  directGrosze: Sum | null;
}

export interface DayResults {
  day: ResultDay;
  published: PublicRow[];
  lines: SummaryLine[];
  balance: DayBalance;
  fills: Page<FillRow>;
}

export interface ResultViewData {
  resultDays: Page<ResultDay> & { nextDate: IsoDate | null };
  dayResults: DayResults | null;
  indexHistory: PublicRow[];
}
