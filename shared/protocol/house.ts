import { z } from "zod";
import type { Instant, IsoDate } from "../calendar/dates.ts";
import type { ClearingPrice } from "../house/clearing-price.ts";
import type { Collateral } from "../house/collateral.ts";
import type { Funding } from "../house/funding.ts";
import type { MeanDays } from "../house/hourly-means.ts";
import type { AllowanceKind, CoefficientTable } from "../house/notices.ts";
import type { Pledge } from "../house/pledges.ts";
import type { Coefficients, HourlySource, Standard } from "../house/product.ts";
import type { Call, CloseOut, Deposits, Extras } from "../house/standing.ts";
import type { Balances } from "../money/ledger.ts";
import type { MoneyGrosze, Quantity } from "../money/units.ts";
import { nameSchema } from "./fields.ts";
import type { Reason } from "./reasons.ts";
import type { InstrumentId, MemberId } from "./vocabulary.ts";

const nothing = z.strictObject({});

/** The same from every seat. */
export const HOUSE_COMMON_VIEWS = { "house.prices": nothing, "house.notices": nothing };
export const HOUSE_VIEWS = { ...HOUSE_COMMON_VIEWS, "house.account": nothing };
export const HOUSE_DESK_VIEWS = { "desk.house": nothing, "desk.house-account": z.strictObject({ member: nameSchema }) };

export const HOUSE_COMMON_TABLES = { "house-prices": nothing, "house-coefficients": nothing };
export const HOUSE_TABLES = {
  ...HOUSE_COMMON_TABLES,
  "house-account": nothing,
  "house-plan": nothing,
  "house-supplementary": nothing,
  "house-blocks": nothing,
};

/** What one order, deal or trade blocks. */
export interface Block {
  /** An order's or a deal's ref, or a trade's number. */
  id: string;
  instrument: InstrumentId;
  quantity: Quantity;
  settledOn: HourlySource | null;
  collateral: Collateral;
}

/** The newest, with how many there are in all. */
export interface Blocks {
  rows: Block[];
  count: number;
}

export interface HouseStanding {
  member: MemberId;
  /** Null until its first calculation. */
  deposits: Deposits | null;
  calls: Call[];
  closeOut: CloseOut | null;
}

export interface HouseAccountView extends HouseStanding {
  funding: Funding;
  balances: Balances;
  brokerage: boolean;
  extras: Extras | null;
  orders: Blocks;
  trades: Blocks;
  /** When the deposits are next worked out. */
  nextAt: Instant | null;
}

export interface HouseMemberRow extends Omit<HouseStanding, "deposits"> {
  name: string | null;
  funding: Funding;
}

export interface PriceRow {
  instrument: InstrumentId;
  from: IsoDate;
  to: IsoDate;
  stage: "trading" | "waiting" | "delivering";
  price: ClearingPrice | null;
}

/** A value in force, and whether it is still Sesja's example. */
export interface InForce<Value> {
  value: Value;
  example: boolean;
}

interface CoefficientRow {
  standard: Standard;
  tables: Record<CoefficientTable, Record<keyof Coefficients, InForce<string>>>;
}

export interface NoticesView {
  coefficients: CoefficientRow[];
  recognition: Record<AllowanceKind, InForce<string>>;
  meanDays: Record<keyof MeanDays, InForce<number>>;
  /** Newest first. */
  issued: { number: number; issuedOn: IsoDate; pending: boolean; reason: Reason }[];
}

/** As the record has it at some moment. */
export type RecordedStanding = HouseStanding & { pledges: Pledge[] };
export type RecordedDeposits = RecordedStanding & Record<"cashGrosze" | "nonCashGrosze", MoneyGrosze>;

/** Each is null under a rulebook with no clearing house. */
export interface HouseViewData {
  "house.prices": PriceRow[] | null;
  "house.notices": NoticesView | null;
  "house.account": HouseAccountView | null;
}

export interface HouseDeskViewData {
  "desk.house": HouseMemberRow[] | null;
  "desk.house-account": HouseAccountView | null;
}
