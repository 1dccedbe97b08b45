import { z } from "zod";
import type { MoneyGrosze, Quantity } from "../money/units.ts";
import type { ExportStart } from "./exports.ts";
import { nameSchema } from "./fields.ts";
import type { Refusal } from "./reasons.ts";
import type { Sum } from "./results.ts";
import { memberSchema } from "./setup.ts";
import { type InstrumentId, LANGUAGES, type MemberId } from "./vocabulary.ts";

export const DEFAULT_CLASS_PORT = 7420;
export const MAX_CLASS_SEATS = 100;

const nothing = z.strictObject({});
const path = z.string().min(1).max(4096);
const ofMember = z.strictObject({ member: nameSchema });

/** As it is remembered among the preferences. */
export const hostingSchema = z.strictObject({
  /** Otherwise only this computer can connect. */
  network: z.boolean(),
  /** 0 takes any free one. */
  port: z.int().min(0).max(65_535),
  tls: z.strictObject({ certificate: path, key: path }).optional(),
});

export const MAX_PEM_BYTES = 1024 * 1024;
/** A page is not told where a chosen file lies, so it sends the file itself. */
const chosenFile = z.strictObject({ name: path, base64: z.base64().max(2 * MAX_PEM_BYTES) });
export type ChosenFile = z.infer<typeof chosenFile>;
const tlsFile = z.union([path, chosenFile]);
const openingSchema = hostingSchema.extend({ tls: z.strictObject({ certificate: tlsFile, key: tlsFile }).optional() });
export type Hosting = z.infer<typeof openingSchema>;

export const CLASSROOM_REQUESTS = {
  "classroom.open": openingSchema,
  "classroom.close": nothing,
  /** New members with the same opening balances, numbered after `prefix`, and a code for each. */
  "classroom.add-seats": memberSchema
    .pick({ rights: true, cash: true })
    .extend({ count: z.int().min(1).max(MAX_CLASS_SEATS), prefix: z.string().trim().min(1).max(20) }),
  /** Any earlier code of the seat's stops working. */
  "classroom.issue": ofMember,
  "classroom.revoke": ofMember,
  "classroom.slips": z.strictObject({ language: z.enum(LANGUAGES) }),
};

export interface ClassroomResults {
  /** Adding stops at the first member that the exchange refuses. */
  "classroom.add-seats": { added: MemberId[]; refusal: Refusal | null };
  "classroom.slips": ExportStart | null;
}

export interface Listening {
  /** What trainees type into a browser, the likeliest first. */
  addresses: string[];
  network: boolean;
  encrypted: boolean;
}

export interface ClassSeat {
  member: MemberId;
  /** Null if it was never issued, or has been revoked. */
  code: string | null;
  /** As the trainee typed it. */
  trainee: string | null;
  connected: boolean;
  orders: number;
  liveOrders: number;
  trades: number;
  refusals: number;
  lastRefusal: Refusal | null;
  /** Bought less sold, in the instruments that it has traded. */
  positions: Record<InstrumentId, Quantity>;
  turnoverGrosze: Sum;
  /** What its session trades gained or lost against their days' indices. Null without any. */
  resultGrosze: MoneyGrosze | null;
}

export interface ClassroomView {
  listening: Listening | null;
  /** Every member that is not simulated. */
  seats: ClassSeat[];
}
