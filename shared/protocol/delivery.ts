import { z } from "zod";
import { type Instant, type IsoDate, isSupportedDate } from "../calendar/dates.ts";
import type { PortfolioDay, SchedulePart } from "../delivery/schedule.ts";
import type { DeliveryLine, DeliveryValue, PriceCorrection } from "../delivery/valuation.ts";
import type { OutsideMarket } from "../money/markets.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import { page } from "./fields.ts";
import type { Page } from "./page.ts";
import type { Reason } from "./reasons.ts";
import type { InstrumentId, MemberId, PortfolioId, Side } from "./vocabulary.ts";

/** One delivery day as it was fixed for one member. */
export interface FixedDelivery {
  date: IsoDate;
  /** The Monday of the settlement week that pays for it. */
  week: IsoDate;
  vatRate: string;
  /** The last trade of the whole exchange that had been made by then. */
  lastTrade: number;
  lines: DeliveryLine[];
  /** Its own contracts, and those that a trading company holds in its portfolios. */
  parts: SchedulePart[];
}

/** Negative amounts take back an earlier entry. */
interface OutsideEntry {
  member: MemberId;
  market: OutsideMarket;
  side: Side;
  date: IsoDate;
  reference: string | null;
  week: IsoDate;
  netGrosze: MoneyGrosze;
  vatGrosze: MoneyGrosze;
  /** With its VAT. */
  feeGrosze: MoneyGrosze;
}

export interface DeliveryBodies {
  "delivery-fixed": { member: MemberId; delivery: FixedDelivery; reason: Reason };
  "price-corrected": { correction: PriceCorrection; reason: Reason };
  "outside-trade": OutsideEntry & { reason: Reason };
  "outside-imported": { fingerprint: string; reason: Reason };
}

const nothing = z.strictObject({});
const ofDay = z.strictObject({ date: z.string().refine(isSupportedDate, "must be a date such as 2010-01-04") });
const month = z.string().refine((text) => isSupportedDate(`${text}-01`), "must be a month such as 2010-01");

export const DELIVERY_VIEWS = {
  /** With no month, that of the nearest delivery. */
  deliveryMonth: z.strictObject({ month: month.nullable() }),
  deliveryTrades: ofDay.extend({ page }),
};

export const DELIVERY_TABLES = {
  "delivery-schedule": z.strictObject({ month }),
  "delivery-parts": ofDay,
  "delivery-days": z.strictObject({ month }),
  "delivery-trades": ofDay,
};

export const DELIVERY_DESK_VIEWS = {
  "desk.delivery": nothing,
  "desk.outside": z.strictObject({ page }),
  "desk.imported": z.strictObject({ fingerprint: z.string().max(128) }),
};

export const DELIVERY_DESK_TABLES = { "desk-schedule": nothing, "desk-corrections": nothing, "desk-outside": nothing };

/** A day that is not yet fixed is given as it would be fixed now. */
export interface DeliveryDay extends Omit<FixedDelivery, "lastTrade"> {
  fixed: boolean;
}

export interface DeliveryMonth {
  month: string;
  /** The first and last months with a delivery; null if there is none. */
  span: { first: string; last: string } | null;
  fixedThrough: IsoDate;
  days: DeliveryDay[];
}

export interface DeliveredTrade extends DeliveryValue {
  number: number;
  instrument: InstrumentId;
  side: Side;
  portfolio: PortfolioId | null;
  quantity: Quantity;
  hours: number;
  priceGrosze: PriceGrosze;
  changeGrosze: PriceGrosze;
}

export interface DeliveryViewData {
  deliveryMonth: DeliveryMonth | null;
  deliveryTrades: Page<DeliveredTrade> | null;
}

export interface DeskDelivery {
  /** From today to the first day that is still open. */
  days: IsoDate[];
  fixedThrough: IsoDate;
  schedules: PortfolioDay[];
  /** Newest first. */
  corrections: PriceCorrection[];
  /** The traded series that have days still to be fixed. */
  correctable: { id: InstrumentId; from: IsoDate }[];
}

export type DeskOutsideEntry = OutsideEntry & { id: number; at: Instant };

export interface DeliveryDeskViewData {
  "desk.delivery": DeskDelivery | null;
  "desk.outside": Page<DeskOutsideEntry>;
  /** When a file with these contents was last imported. */
  "desk.imported": { earlier: { at: Instant; name: string } | null };
}
