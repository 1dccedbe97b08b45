import { z } from "zod";
import { type Instant, type IsoDate, isIsoDate } from "../calendar/dates.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { Listing } from "../power/listing.ts";
import { nameSchema } from "./fields.ts";
import type { InstrumentRow } from "./market.ts";
import type { Reason } from "./reasons.ts";
import type { InstrumentId, Side } from "./vocabulary.ts";

/** Null leaves the choice to the host. */
const day = z.string().refine(isIsoDate, "must be a date such as 2009-03-02").nullable();
const nothing = z.strictObject({});
const ofInstrument = z.strictObject({ instrument: nameSchema });

export const CURVE_COMMON_VIEWS = {
  curve: z.strictObject({ against: day }),
  settlementPrices: ofInstrument,
  settlementWorking: z.strictObject({ instrument: nameSchema, date: day }),
};

export const CURVE_VIEWS = { ...CURVE_COMMON_VIEWS, netPositions: nothing };

export const CURVE_TABLES = {
  curve: CURVE_COMMON_VIEWS.curve,
  "settlement-prices": ofInstrument,
  "net-positions": nothing,
  series: nothing,
};

export type SeriesFacts = Pick<Listing, "schedule" | "tenor" | "mwh" | "lastDay"> & {
  settlementGrosze: PriceGrosze | null;
};

export interface CurveRow extends InstrumentRow {
  series: SeriesFacts;
  /** Its settlement price on the earlier day. */
  earlierGrosze: PriceGrosze | null;
}

interface CurveView {
  rows: CurveRow[];
  /** The latest days with settlement prices, newest first. */
  dates: IsoDate[];
  against: IsoDate | null;
}

export interface SettlementPrice {
  date: IsoDate;
  at: Instant;
  priceGrosze: PriceGrosze | null;
  reason: Reason;
}

export interface SettlementWorking extends SettlementPrice {
  instrument: InstrumentId;
  /** The session is still on, and this is the price if it closed now. */
  indicative: boolean;
  /** Those that a plain mean was taken of, oldest first. */
  trades: { number: number; at: Instant; priceGrosze: PriceGrosze; quantity: Quantity }[];
}

export interface NetPosition {
  instrument: InstrumentId;
  net: Quantity;
  /** Over the whole delivery period. */
  mwh: number;
  trading: boolean;
  inOrders: Record<Side, Quantity>;
}

/** What a close at the last settlement prices would hold, were some orders filled. */
export interface MarginOutlook {
  /** Negative where they close a position. */
  addedGrosze: MoneyGrosze;
  leftGrosze: MoneyGrosze;
}

export interface CurveViewData {
  curve: CurveView;
  /** Newest first. */
  settlementPrices: SettlementPrice[];
  settlementWorking: SettlementWorking | null;
  netPositions: NetPosition[];
}
