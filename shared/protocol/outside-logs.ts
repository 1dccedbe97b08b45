import { z } from "zod";
import { FIRST_YEAR, type Instant, LAST_YEAR } from "../calendar/dates.ts";
import { HOURLY_SOURCES } from "../house/product.ts";
import type { PriceGrosze, Quantity } from "../money/units.ts";
import { LIMITS } from "../rulebooks/limits.ts";
import { RULEBOOK_IDS } from "../rulebooks/registry.ts";
import type { Fault } from "../tables/fault.ts";
import type { Page } from "../tables/preview.ts";
import { nameSchema, value } from "./fields.ts";
import type { Reason, Refusal } from "./reasons.ts";
import type { Progress } from "./review.ts";
import { memberSchema } from "./setup.ts";
import { type InstrumentId, type MemberId, type Ref, SIDES } from "./vocabulary.ts";

const LOG_ACTS = ["place", "modify", "cancel", "suspend", "activate"] as const;
export type LogAct = (typeof LOG_ACTS)[number];

const placed = {
  row: z.int().min(1),
  at: z
    .int()
    .min(Date.UTC(FIRST_YEAR, 0, 0))
    .max(Date.UTC(LAST_YEAR + 1, 0, 1)),
};
const quantity = z.int().min(1).max(LIMITS.orderQuantity);
const own = { ...placed, member: nameSchema, ref: nameSchema };

const loggedOrderSchema = z.discriminatedUnion("do", [
  z.strictObject({
    do: z.literal("place"),
    ...own,
    client: nameSchema.optional(),
    portfolio: nameSchema.optional(),
    instrument: value,
    side: z.enum(SIDES),
    quantity,
    price: value.nullable(),
    settledOn: z.enum(HOURLY_SOURCES).optional(),
    validity: value,
    until: value.nullable(),
    trigger: z.strictObject({ instrument: value, when: value, limit: value }).optional(),
  }),
  z.strictObject({ do: z.literal("modify"), ...own, quantity: quantity.optional(), price: value.optional() }),
  z.strictObject({ do: z.enum(["cancel", "suspend", "activate"]), ...own }),
]);

export const PARTY_FIELDS = ["buyer", "seller", "buyRef", "sellRef"] as const;
export type PartyField = (typeof PARTY_FIELDS)[number];

const recordedTradeSchema = z.strictObject({
  ...placed,
  instrument: value,
  priceGrosze: z.int().min(1).max(LIMITS.priceGrosze),
  quantity,
  buyer: nameSchema.optional(),
  seller: nameSchema.optional(),
  buyRef: nameSchema.optional(),
  sellRef: nameSchema.optional(),
});

/** A row of an order log, spelled as a scenario's step but for its time and its row. */
export type LoggedOrder = z.infer<typeof loggedOrderSchema>;
export type RecordedTrade = z.infer<typeof recordedTradeSchema>;

/** A trade that the re-run gave. */
export interface DueTrade {
  at: Instant;
  instrument: InstrumentId;
  kind: "fixing" | "follow-up" | "continuous";
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  buyer: MemberId;
  seller: MemberId;
  buyRef: Ref;
  sellRef: Ref;
}

export type DifferenceKind = "missing" | "extra" | "price" | "quantity" | "parties" | "time";

export interface TradeDifference {
  at: Instant;
  /** One trade may differ in more than one way. */
  kinds: DifferenceKind[];
  recorded: RecordedTrade | null;
  due: DueTrade | null;
  /** What the exchange itself said, where that explains it: how it set the price, or why an order could not trade. */
  reason: Reason | null;
  /** The order that `reason` is about, if it is about one. */
  ref: Ref | null;
  rule: string;
}

export interface RefusedRow {
  order: LoggedOrder;
  reason: Refusal;
}

export interface LogOutcome {
  orders: number;
  /** Null without a trade list. */
  comparison: { recorded: number; agreeing: number; differences: Page<TradeDifference> } | null;
  trades: Page<DueTrade>;
  refused: Page<RefusedRow>;
  /** What was assumed, and what was not held against the trade list. */
  notes: Fault[];
}

export const ROWS_IN_A_PART = 2000;
const job = { job: z.uuid() };

/** Each is asked for by the job that gave the latest outcome, and holds all its rows. */
export const LOG_TABLES = {
  "log-differences": z.strictObject(job),
  "log-refused": z.strictObject(job),
  "log-trades": z.strictObject(job),
};
export type LogTableName = keyof typeof LOG_TABLES;

/** The lists outgrow one message, so a window starts a job, adds them in parts, and asks it to continue until done. */
export const LOG_REQUESTS = {
  "logs.start": z.strictObject({
    rulebook: z.enum(RULEBOOK_IDS),
    members: z.array(memberSchema).max(LIMITS.members).nullable(),
    /** Saves the re-run as a workspace of this title, and opens it for review. */
    saveAs: z.string().max(200).optional(),
  }),
  "logs.add": z.strictObject({
    ...job,
    orders: z.array(loggedOrderSchema).max(ROWS_IN_A_PART).optional(),
    trades: z.array(recordedTradeSchema).max(ROWS_IN_A_PART).optional(),
  }),
  "logs.continue": z.strictObject(job),
  "logs.cancel": z.strictObject(job),
};

export interface LogResults {
  /** Null when the save dialog was dismissed. */
  "logs.start": { job: string } | null;
  "logs.continue": { progress: Progress; outcome: LogOutcome | null };
}
