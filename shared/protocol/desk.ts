import { z } from "zod";
import type { Instant } from "../calendar/dates.ts";
import type { PaymentDates } from "../calendar/payment-calendar.ts";
import type { Statement } from "../money/statement.ts";
import type { MoneyGrosze, Quantity } from "../money/units.ts";
import type { DealRecord } from "../records/deal-record.ts";
import type { OrderRecord } from "../records/order-record.ts";
import type { ClassroomView } from "./classroom.ts";
import { DELIVERY_DESK_TABLES, DELIVERY_DESK_VIEWS, type DeliveryDeskViewData } from "./delivery.ts";
import type { EventOf } from "./events.ts";
import { nameSchema, page, value } from "./fields.ts";
import { HOURLY_COMMON_TABLES, HOURLY_DESK_VIEWS, type HourlyDeskViewData } from "./hourly.ts";
import { HOUSE_COMMON_TABLES, HOUSE_DESK_VIEWS, type HouseDeskViewData } from "./house.ts";
import type { DeskIndex, DeskMargins } from "./margins.ts";
import type { NumberedNotice } from "./member.ts";
import { OPERATOR_COMMANDS, type OperatorCommand } from "./operator-commands.ts";
import type { Page } from "./page.ts";
import { PAYMENT_DESK_VIEWS, PAYMENT_TABLES, type PaymentDeskViewData } from "./payments.ts";
import type { Figures, Reason, Refusal } from "./reasons.ts";
import type { Shortfall } from "./register-events.ts";
import type { Parameters, PortfolioSetup } from "./setup.ts";
import type { MarketSettings, Role } from "./steering.ts";
import { type ClientId, type InstrumentId, type MemberId, SIDES } from "./vocabulary.ts";

/** These can begin an order or a deal, which the host numbers when no `ref` is given. */
export const NUMBERED_ACTS = { "close-out-place": "C", "otc-paper": "P" } as const;

type Unnumbered<C> = C extends { do: keyof typeof NUMBERED_ACTS } ? Omit<C, "ref"> & { ref?: string | undefined } : C;

/** What the operator's seat sends. */
export type DeskCommand = Unnumbered<OperatorCommand>;

const options = OPERATOR_COMMANDS.map((schema) =>
  schema.shape.do.value in NUMBERED_ACTS ? (schema as z.ZodObject).partial({ ref: true }) : schema,
);
const command = z.discriminatedUnion("do", options as [z.ZodObject, ...z.ZodObject[]]) as unknown as z.ZodType<
  DeskCommand,
  DeskCommand
>;

const nothing = z.strictObject({});
const paged = z.strictObject({ page });

export const DESK_REQUESTS = { "desk.send": z.strictObject({ command }) };

export interface DeskResults {
  /** `outcomes` are the first few things that came of an accepted command. */
  "desk.send": { refusal: Refusal | null; outcomes: DeskOutcome[] };
}

/** Only the operator's seat is given these. */
export const DESK_VIEWS = {
  ...HOUSE_DESK_VIEWS,
  ...HOURLY_DESK_VIEWS,
  ...PAYMENT_DESK_VIEWS,
  ...DELIVERY_DESK_VIEWS,
  "desk.verdict": z.strictObject({ command }),
  "desk.members": nothing,
  "desk.class": nothing,
  "desk.accounts": z.strictObject({ member: nameSchema }),
  "desk.parameters": nothing,
  "desk.market": nothing,
  "desk.orders": paged,
  "desk.deals": paged,
  "desk.trades": paged,
  "desk.shortfalls": nothing,
  "desk.week": nothing,
  "desk.margins": nothing,
  "desk.irdn24": nothing,
  "desk.statements": paged,
  "desk.log": paged,
};

export type DeskViewName = keyof typeof DESK_VIEWS;

/** What the operator can export. */
export const DESK_TABLES = {
  ...DELIVERY_DESK_TABLES,
  ...HOUSE_COMMON_TABLES,
  ...HOURLY_COMMON_TABLES,
  "desk-tenders": nothing,
  ...PAYMENT_TABLES,
  "desk-deposits": nothing,
  "desk-members": nothing,
  "desk-deals": nothing,
  "desk-trades": nothing,
  "desk-statements": nothing,
  "desk-log": nothing,
  "desk-margins": nothing,
  "desk-fund-draws": nothing,
  "desk-irdn24": nothing,
  "desk-class": nothing,
};

/** As much of a deal as the member who prints the form has typed. */
export const paperFormSchema = z.strictObject({
  side: z.enum(SIDES),
  instrument: nameSchema,
  counterparty: value,
  quantity: z.int().min(0).optional(),
  priceGrosze: z.int().min(0).optional(),
});

export interface DeskVerdict {
  refusal: Refusal | null;
  /** What an accepted command would destroy, or a price that looks mistyped. */
  warning: {
    key:
      | `desk.${"copies-differ" | "removes-deals" | "bars-member" | "closes-now" | "closes-out" | "closes-positions" | "draws-fund"}`
      | `caution.${"far-from-market" | "implausible-price"}`;
    figures: Figures;
  } | null;
}

export const MEMBER_FLAGS = [
  "admitted",
  "inRegister",
  "purchaseAccount",
  "brokerage",
  "tradingCompany",
  "closingOut",
] as const;
export type MemberFlag = (typeof MEMBER_FLAGS)[number];

/** `member` is set where one act tells several members, in sentences that do not name them. */
export type DeskOutcome = Reason & { member?: MemberId };

export interface DeskMember extends Record<MemberFlag, boolean> {
  id: MemberId;
  name: string | null;
  otcCode: string | null;
  /** Null unless it is simulated. */
  role: Role | null;
  portfolios: PortfolioSetup[];
  /** The contracts that one order may be for, until that raise is used. */
  raisedLimit: Quantity | null;
  /** Why it may not trade. */
  barred: Refusal | null;
  clients: number;
  /** On its own account, in the rulebook's order of instruments. */
  rights: Quantity[];
  cashGrosze: MoneyGrosze;
  collateralGrosze: MoneyGrosze;
}

export interface DeskHolding {
  client: ClientId | null;
  instrument: InstrumentId;
  held: Quantity;
  reserved: Quantity;
  pending: Quantity;
  blocked: Quantity;
}

export type DeskDeal = Omit<DealRecord, "protections" | "beneficiaries"> & { paper: boolean };

export type DeskTrade = Pick<
  EventOf<"trade">,
  "number" | "at" | "kind" | "instrument" | "priceGrosze" | "quantity" | "valueGrosze" | "buyer" | "seller"
>;

export type DeskShortfall = Shortfall & { seller: MemberId; buyer: MemberId };

/** The settlement week that is still open, with each member's net so far. */
interface OpenWeek {
  dates: PaymentDates;
  nets: { member: MemberId; netGrosze: MoneyGrosze }[];
}

export type DeskStatement = Omit<Statement, "lines"> & {
  member: MemberId;
  /** The part of an unpaid debt that the member's purchase account could not meet now. */
  uncoveredGrosze: MoneyGrosze;
};

export interface DeskViewData extends HourlyDeskViewData, DeliveryDeskViewData, HouseDeskViewData, PaymentDeskViewData {
  "desk.verdict": DeskVerdict;
  "desk.class": ClassroomView;
  "desk.members": DeskMember[];
  "desk.market": MarketSettings;
  "desk.accounts": { member: MemberId; clients: ClientId[]; holdings: DeskHolding[] };
  "desk.parameters": { [Name in "vatRate" | "feePerMWh" | "auctionPrices"]-?: NonNullable<Parameters[Name]> };
  /** Those placed for members being closed out. */
  "desk.orders": Page<OrderRecord>;
  "desk.deals": Page<DeskDeal>;
  "desk.trades": Page<DeskTrade>;
  "desk.shortfalls": Page<DeskShortfall>;
  "desk.week": OpenWeek | null;
  "desk.margins": DeskMargins | null;
  "desk.irdn24": DeskIndex | null;
  "desk.statements": Page<DeskStatement>;
  "desk.log": Page<NumberedNotice>;
}

/** Every seat is told of these. */
export interface HaltRow {
  instrument: InstrumentId;
  since: Instant;
  until: Instant;
  cause: string;
  /** It runs past the rulebook's limit, which only the Board can allow. */
  extended: boolean;
}
