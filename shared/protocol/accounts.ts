import { z } from "zod";
import { type Instant, type IsoDate, inSupportedYears, isIsoDate } from "../calendar/dates.ts";
import type { HolidayId } from "../calendar/holidays.ts";
import type { PaymentDates } from "../calendar/payment-calendar.ts";
import { type Balances, FIGURE_NAMES, type Posting } from "../money/ledger.ts";
import { ACCOUNT_MARKETS, type MarketNet } from "../money/markets.ts";
import { CHARGE_KINDS, type Invoice, type Statement } from "../money/statement.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import { seatAccountCommandSchema } from "./account-commands.ts";
import type { EventOf } from "./events.ts";
import { nameSchema, page, value } from "./fields.ts";
import type { NumberedNotice } from "./member.ts";
import type { Page } from "./page.ts";
import type { Caution } from "./preview.ts";
import type { Reason, Refusal } from "./reasons.ts";
import type { Certificate, RegisterEntry, Shortfall } from "./register-events.ts";
import type { ClientId, InstrumentId, Ref } from "./vocabulary.ts";

/** A member meets a shortfall as the seller who lacks rights, the buyer who waits, or the seller in an extra deal. */
export const CASE_ROLES = ["shortfall", "delivery", "extra-deal"] as const;
export type CaseRole = (typeof CASE_ROLES)[number];

const nothing = z.strictObject({});
const week = z
  .string()
  .refine((text) => isIsoDate(text) && inSupportedYears(text), "must be a date such as 2010-05-10");

/** The postings behind a balance, behind a week's net, or behind one line or one market of that week's report. */
const selection = z.union([
  z.strictObject({ figure: z.enum(FIGURE_NAMES) }),
  z.strictObject({
    week,
    line: z.strictObject({ kind: z.enum(CHARGE_KINDS), item: value, vatRate: value }).optional(),
    market: z.enum(ACCOUNT_MARKETS).optional(),
  }),
]);
export type LedgerSelection = z.infer<typeof selection>;

export const ACCOUNT_VIEWS = {
  money: nothing,
  reservations: z.strictObject({ page }),
  bankMovements: z.strictObject({ page }),
  ledger: z.strictObject({ selection, page }),
  weeks: z.strictObject({ page }),
  week: z.strictObject({ week }),
  paymentCalendar: nothing,
  register: nothing,
  registerEntries: z.strictObject({ page }),
  beneficiaries: z.strictObject({ instrument: nameSchema }),
  cases: z.strictObject({ page }),
  caseSteps: z.strictObject({ number: z.int(), role: z.enum(CASE_ROLES) }),
  accountAlerts: nothing,
  accountCheck: z.strictObject({ command: seatAccountCommandSchema }),
};

export const ACCOUNT_REQUESTS = { "accounts.send": ACCOUNT_VIEWS.accountCheck };

export const ACCOUNT_TABLES = {
  "money-figures": nothing,
  reservations: nothing,
  "bank-movements": nothing,
  ledger: z.strictObject({ selection }),
  weeks: nothing,
  "week-lines": ACCOUNT_VIEWS.week,
  "week-markets": ACCOUNT_VIEWS.week,
  invoices: ACCOUNT_VIEWS.week,
  "payment-calendar": nothing,
  register: nothing,
  "register-entries": nothing,
  cases: nothing,
};

export const ACCOUNT_DOCUMENTS = {
  "settlement-report": ACCOUNT_VIEWS.week,
  invoice: z.strictObject({ week, kind: z.enum(CHARGE_KINDS) }),
};

export interface MoneyView {
  balances: Balances;
  /** The open week, and what each market has put into it. */
  week: IsoDate;
  markets: MarketNet[];
  /** By open buy orders. */
  reservedGrosze: MoneyGrosze;
  withdrawableGrosze: MoneyGrosze;
  /** For closed weeks, and not yet deposited. */
  toPayInGrosze: MoneyGrosze;
  clearingAt: Instant;
  bankReportAt: Instant;
  /** Of the oldest closed week that is owed to the member. */
  payoutAt: Instant | null;
}

export interface Reservation {
  ref: Ref;
  instrument: InstrumentId;
  quantity: Quantity;
  priceGrosze: PriceGrosze | null;
  reservedGrosze: MoneyGrosze;
}

/** A posting, with the member's balances after it. */
export interface LedgerEntry extends Posting {
  at: Instant;
  reason: Reason;
  balances: Balances;
  /** The member's side of the trade behind it. A fee on a trade with itself has no one side, and so no ref. */
  trade: { ref: Ref | null; instrument: InstrumentId; quantity: Quantity; priceGrosze: PriceGrosze } | null;
}

export interface LedgerRow extends LedgerEntry {
  changeGrosze: MoneyGrosze;
  /** Null for a line or a market of a report, which is no account. */
  balanceGrosze: MoneyGrosze | null;
}

export interface BankMovement extends Pick<LedgerEntry, "number" | "at" | "reason"> {
  changeGrosze: MoneyGrosze;
  balanceGrosze: MoneyGrosze;
  blockedGrosze: MoneyGrosze;
  /** Null when it never changes collateral. */
  countsAt: Instant | null;
}

/** The open week is `open`, with its dates as they would be if it closed now. */
export interface WeekRow extends Omit<Statement, "status"> {
  status: Statement["status"] | "open";
  toPayInGrosze: MoneyGrosze;
  /** For its latest change. */
  reason: Reason | null;
}

export type WeekView = WeekRow & { closesAt: Instant; invoices: Invoice[] };

export type PaymentWeek = PaymentDates & { open: boolean; holidays: HolidayId[] };

export interface RegisterRow {
  client: ClientId | null;
  clientName: string | null;
  instrument: InstrumentId;
  usable: Quantity;
  reserved: Quantity;
  /** Waiting for the day's clearing, or for balances to be loaded. */
  arriving: Quantity;
  blocked: Quantity;
}

export interface RegisterLine extends Pick<RegisterEntry, "client" | "instrument" | "quantity"> {
  id: number;
  at: Instant;
  kind: RegisterEntry["kind"] | "adjusted";
  certificate: Certificate | null;
  reason: Reason;
}

/** Whom an order in one instrument can be for, besides the member itself. */
export interface Beneficiaries {
  /** Those that an order in a series can be for, the usual one first. */
  portfolios: { id: string; schedulingUnit: string }[];
  clients: { id: ClientId; name: string | null; free: Quantity }[];
  buyIns: Pick<Shortfall, "number" | "client" | "outstanding">[];
}

/** The latest that the member was told of a shortfall, in one role. */
export type CaseNews = EventOf<CaseRole>;

export interface CaseRow {
  number: number;
  role: CaseRole;
  instrument: InstrumentId;
  client: ClientId | null;
  quantity: Quantity;
  status: Shortfall["status"] | "awaited" | "delivered" | "offered" | "made" | "lapsed";
  dueOn: IsoDate | null;
  news: CaseNews;
}

export interface CaseSteps {
  steps: NumberedNotice[];
  /** The order or deal that is buying in now. */
  liveBuyIn: Ref | null;
  /** The first day on which an extra deal could be made. */
  freeDay: IsoDate | null;
}

export interface AccountViewData {
  /** Null where the exchange keeps no money. */
  money: MoneyView | null;
  reservations: Page<Reservation>;
  bankMovements: Page<BankMovement>;
  ledger: Page<LedgerRow> & { totalGrosze: MoneyGrosze };
  weeks: Page<WeekRow>;
  /** Null for a week in which the member had nothing to settle. */
  week: WeekView | null;
  paymentCalendar: PaymentWeek[];
  register: { brokerage: boolean; rows: RegisterRow[]; loadsAt: Instant | null };
  registerEntries: Page<RegisterLine>;
  beneficiaries: Beneficiaries;
  cases: Page<CaseRow>;
  caseSteps: CaseSteps;
  /** What waits for the member to act. */
  accountAlerts: Record<"settlement" | "shortfalls" | "deposits" | "collateral" | "invoices", number>;
  accountCheck: { refusal: Refusal | null; cautions: Caution[] };
}
