import { z } from "zod";
import type { Instant, IsoDate } from "../calendar/dates.ts";
import type { DayPlan, Span } from "../calendar/day-plan.ts";
import type { MarginCall } from "../margins/default.ts";
import type { MarginStatement } from "../margins/margins.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { DealRecord } from "../records/deal-record.ts";
import type { OrderRecord } from "../records/order-record.ts";
import type { Alert, Episode } from "../review/alert.ts";
import { nameSchema } from "./fields.ts";
import type { RecordedDeposits } from "./house.ts";
import type { EventNumber, TrailRow } from "./review-trail.ts";
import type { ClientId, InstrumentId, MemberId, Side } from "./vocabulary.ts";

const count = z.int().min(0);
const instant = z.int().min(Date.UTC(1999, 0)).max(Date.UTC(2101, 0));
const instrument = nameSchema;
const member = nameSchema.nullable();

/** Just after an event, just after a journal entry, or at an instant. */
const placeSchema = z.union([
  z.strictObject({ event: count }),
  z.strictObject({ seq: count }),
  z.strictObject({ at: instant }),
]);
export type Place = z.infer<typeof placeSchema>;

export const STANDING_LISTS = ["accounts", "waiting", "local", "deals", "margins"] as const;
export type StandingList = (typeof STANDING_LISTS)[number];

export const REPLAY_REQUESTS = {
  /** Goes on reading a journal whose reading was stopped. */
  "review.read": z.strictObject({}),
  /** The chosen member comes first in the list. */
  "review.moment": z.strictObject({
    place: placeSchema,
    instrument,
    member,
    list: z.enum(STANDING_LISTS),
    page: count.max(1_000_000),
  }),
};

export const REPLAY_VIEWS = {
  /** Null while the journal is being read. */
  "review.outline": z.strictObject({}),
  "review.chart": z.strictObject({ instrument, member, from: instant, until: instant }),
  "review.timeline": z.strictObject({ instrument, from: instant, until: instant }),
};

const atEvent = z.strictObject({ event: count });

export const REPLAY_TABLES = {
  "review-book": atEvent.extend({ instrument }),
  "review-accounts": atEvent,
  "review-margins": atEvent,
  "review-waiting": atEvent,
  "review-local": atEvent,
  "review-deals": atEvent,
  "review-deposits": atEvent,
};

export interface ReplayDay extends Span {
  date: IsoDate;
  first: EventNumber;
}

export interface Outline {
  /** Those with any event. */
  days: ReplayDay[];
  /** The setup's, and those added since. */
  members: { id: MemberId; name: string | null }[];
  last: EventNumber;
  /** The last in a session, which is where the replay opens. */
  lastTrade: { event: EventNumber; instrument: InstrumentId } | null;
  /** The last entry read, if that is short of the end. */
  readUpTo: number | null;
  /** Whether the rest is being read. */
  readingOn: boolean;
}

export type NamedOrder = OrderRecord & { name: string | null };

/** In priority order. */
export interface Queue {
  orders: NamedOrder[];
  /** Orders beyond those sent. */
  hidden: number;
}

/** One instrument on a member's own account, or on a client's. */
export interface AccountRow {
  member: MemberId;
  client: ClientId | null;
  name: string | null;
  instrument: InstrumentId;
  held: Quantity;
  inOrders: Quantity;
  inDeals: Quantity;
  /** Waiting for balances to be loaded, and for the day's clearing. */
  pending: Quantity;
  bought: Quantity;
  blocked: Quantity;
  /** On the member's own row, where the rulebook keeps money. */
  money: { collateralGrosze: MoneyGrosze; reservedGrosze: MoneyGrosze } | null;
}

export interface MarginRow {
  member: MemberId;
  name: string | null;
  /** Its date is that of the last change. */
  statement: MarginStatement | null;
  call: MarginCall | null;
  collateralGrosze: MoneyGrosze;
}

type ListedRows =
  | { list: "margins"; rows: MarginRow[] }
  | { list: "accounts"; rows: AccountRow[] }
  | { list: "waiting" | "local"; rows: NamedOrder[] }
  /** The accounts at a clearing house. */
  | { list: "deposits"; rows: RecordedDeposits[] }
  | { list: "deals"; rows: DealRecord[] };

/** Where a step back and a step forward would lead. */
export type Neighbours = [before: EventNumber | null, after: EventNumber | null];

/** The exchange as it stood at one place in the record. */
export interface Moment {
  event: EventNumber;
  at: Instant;
  /** When the next event comes. */
  nextAt: Instant | null;
  /** The entry that the event belongs to, and its events nearest to this one. */
  entry: { seq: number; first: EventNumber; last: EventNumber; rows: TrailRow[] };
  /** All but `entry` keep to the instrument. */
  neighbours: Record<"entry" | "trade" | "member", Neighbours>;
  plan: DayPlan;
  haltedUntil: Instant | null;
  book: Record<Side, Queue>;
  listed: ListedRows & { more: boolean };
  /** Of the lists that the workspace has. */
  counts: Partial<Record<StandingList, number>>;
}

export interface Quote {
  at: Instant;
  bid: PriceGrosze | null;
  ask: PriceGrosze | null;
}

export interface ChartMark {
  event: EventNumber;
  at: Instant;
  kind: "order" | "cancel" | "trade" | "deal";
  side: Side;
  /** Null for an order with no limit. */
  priceGrosze: PriceGrosze | null;
  quantity: Quantity;
}

/** A stretch of time for which an order stood in the table at one price. */
export interface Rest extends Span {
  side: Side;
  priceGrosze: PriceGrosze;
}

export interface ReplayChart extends Span {
  /** The first is the one standing when the span began. */
  quotes: Quote[];
  /** Everyone's session trades and posted OTC deals. */
  prints: ChartMark[];
  /** The chosen member's. */
  marks: ChartMark[];
  rests: Rest[];
  /** Some of the member's were left out. */
  crowded: boolean;
}

export interface ReplayTimeline {
  trades: { at: Instant; quantity: Quantity }[];
  /** In every instrument, highest score first. */
  episodes: (Episode & Pick<Alert, "id" | "pattern" | "score" | "members" | "instrument">)[];
}

export interface ReplayResults {
  "review.moment": Moment;
}

export interface ReplayViewData {
  "review.outline": Outline;
  "review.chart": ReplayChart;
  "review.timeline": ReplayTimeline;
}
