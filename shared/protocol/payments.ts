import { z } from "zod";
import type { Bill, FeeRates, HouseInvoice } from "../house/invoices.ts";
import type { Application, Pledge, Quotes } from "../house/pledges.ts";
import type { MoneyGrosze } from "../money/units.ts";
import { displayName, nameSchema, page } from "./fields.ts";
import type { InForce } from "./house.ts";
import type { Page } from "./page.ts";
import type { Reason } from "./reasons.ts";
import type { ClientId, MemberId } from "./vocabulary.ts";

const nothing = z.strictObject({});
const paged = z.strictObject({ page });

export const PAYMENT_VIEWS = { "house.collateral": nothing, "house.bills": nothing, "house.invoices": paged };
export const PAYMENT_DESK_VIEWS = { "desk.collateral": nothing, "desk.bills": nothing, "desk.invoices": paged };

/** A seat gets its own rows, and the operator every member's. */
export const PAYMENT_TABLES = {
  "house-pledges": nothing,
  "house-applications": nothing,
  "house-bills": nothing,
  "house-invoices": nothing,
};

/** Only the operator's `member` is heeded: a seat prints its own. */
export const PAYMENT_DOCUMENTS = {
  "house-invoice": z.strictObject({ member: nameSchema, number: displayName }),
  "house-application": z.strictObject({ member: nameSchema, number: z.int() }),
  "house-notice": z.strictObject({ number: z.int() }),
};

type Whose<Row> = Row & { member: MemberId };
export type PledgeRow = Whose<Pledge> & { drawableGrosze: MoneyGrosze };
export type ApplicationRow = Whose<Application>;
export type BillRow = Whose<Bill> & { interestGrosze: MoneyGrosze };
export type InvoiceRow = Whose<Omit<HouseInvoice, "lines">>;

export interface CollateralView {
  /** Those that are live or await a decision first, then the newest. */
  pledges: PledgeRow[];
  applications: ApplicationRow[];
  quotes: Record<keyof Quotes, InForce<string>>;
}

export interface OwnCollateralView extends CollateralView {
  /** The house's latest, to a question about a bank. */
  bankAnswer: Reason | null;
  clients: { id: ClientId; joint: boolean }[];
}

export interface BillsView {
  /** Soonest first. */
  bills: BillRow[];
  /** Fees not yet invoiced, with VAT. */
  accruedGrosze: MoneyGrosze;
  rates: FeeRates & { feePerMWh: string };
}

/** Each is null under a rulebook with no clearing house. */
export interface PaymentViewData {
  "house.collateral": OwnCollateralView | null;
  "house.bills": BillsView | null;
  "house.invoices": Page<InvoiceRow> | null;
}

export interface PaymentDeskViewData {
  "desk.collateral": (CollateralView & { banks: string[] }) | null;
  "desk.bills": BillsView | null;
  "desk.invoices": Page<InvoiceRow> | null;
}
