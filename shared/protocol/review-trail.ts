import { z } from "zod";
import type { Instant } from "../calendar/dates.ts";
import type { Notice } from "../records/notices.ts";
import type { JournalCommand } from "./commands.ts";
import type { EventOf } from "./events.ts";
import { nameSchema } from "./fields.ts";
import type { Reason } from "./reasons.ts";
import type { NamedOrder, Queue } from "./review-replay.ts";
import { type InstrumentId, LANGUAGES, type MemberId, type Ref, type Side } from "./vocabulary.ts";

/** An event's place among all those in a journal. The setup is 0. */
export type EventNumber = number;

export const EVENT_KINDS = [
  "order",
  "cancel",
  "trade",
  "refusal",
  "deal",
  "register",
  "money",
  "market",
  "unreadable",
] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const TRAIL_PAGE = 100;
const count = z.int().min(0);

/** Every part that is given must hold. */
const trailFilterSchema = z.strictObject({
  /** Words, all of which must be in the sentence, the names or the command. */
  text: z.string().max(200).optional(),
  /** `command` keeps the first event of each command. */
  kind: z.enum([...EVENT_KINDS, "command"]).optional(),
  member: nameSchema.optional(),
  instrument: nameSchema.optional(),
  ref: z.string().max(200).optional(),
  from: z.int().optional(),
  until: z.int().optional(),
});
export type TrailFilter = z.infer<typeof trailFilterSchema>;

export const TRAIL_REQUESTS = {
  /** Searches for a short while. The window asks again from `next`, so it can show progress, and stop. */
  "review.search": z.strictObject({ filter: trailFilterSchema, language: z.enum(LANGUAGES), from: count }),
};

export const TRAIL_VIEWS = {
  "review.rows": z.strictObject({ events: z.array(count).max(TRAIL_PAGE) }),
  /** The event with which each of these orders and deals began. */
  "review.origins": z.strictObject({ refs: z.array(z.string().max(200)).max(TRAIL_PAGE) }),
  "review.entry": z.strictObject({ seq: count }),
  /** Why the trade that this event records was made. */
  "review.trade": z.strictObject({ event: count }),
};

export const TRAIL_TABLES = { "review-trail": trailFilterSchema };

export interface TrailRow {
  event: EventNumber;
  seq: number;
  at: Instant;
  kind: EventKind;
  /** On the first event of an entry: what was asked for, and by whom. */
  command: { act: JournalCommand["do"] | "setup"; origin: string } | null;
  members: MemberId[];
  instrument: InstrumentId | null;
  refs: Ref[];
  /** Null for the setup, and for what cannot be read. */
  notice: Notice | null;
}

/** As it is stored; `cut` says that the events were too long to send whole. */
interface RawEntry {
  seq: number;
  at: Instant;
  origin: string;
  command: string;
  events: string;
  hash: string;
  cut: boolean;
}

/** `missing` is for a record from which the trade's orders or its fixing were removed. */
export type TradeStory = { trade: EventOf<"trade">; reason: Reason } & (
  | { kind: "continuous"; arriving: NamedOrder; queue: Queue; firstBy: "alone" | "price" | "time" }
  | { kind: "fixing"; fixing: EventOf<"fixing">; queues: Record<Side, Queue> }
  | { kind: "otc" }
  | { kind: "missing" }
);

export interface TrailResults {
  "review.search": { events: EventNumber[]; next: EventNumber | null };
}

export interface TrailViewData {
  "review.rows": TrailRow[];
  "review.origins": TrailRow[];
  "review.entry": RawEntry;
  "review.trade": TradeStory;
}
