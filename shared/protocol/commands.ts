import { z } from "zod";
import { HOURLY_SOURCES } from "../house/product.ts";
import { ACCOUNT_COMMANDS } from "./account-commands.ts";
import { nameSchema, value } from "./fields.ts";
import { OPERATOR_COMMANDS } from "./operator-commands.ts";
import { SIDES } from "./vocabulary.ts";

// These schemas check shape only. A wrong value in a well-formed command is the exchange's
// to refuse, with a reason and a paragraph, and the journal keeps it as it was sent.

export { nameSchema, OPERATOR_COMMANDS };

const triggerSchema = z.strictObject({ instrument: value.optional(), when: value.optional(), limit: value.optional() });
const own = { member: nameSchema, ref: nameSchema };
const amounts = { quantity: z.number().nullish(), price: value.nullish() };
/** `client` trades for a client's account; `buyIn` is the number of the shortfall that a purchase makes up. */
const beneficiary = { client: nameSchema.nullish(), buyIn: z.number().nullish(), portfolio: nameSchema.nullish() };

/** A Stop Loss to be made for the deal's quantity, on the other side, once the deal is accepted. */
const protectionSchema = z.strictObject({ trigger: triggerSchema, price: value.nullish(), validity: value });

const place = z.strictObject({
  do: z.literal("place"),
  ...own,
  instrument: value,
  side: z.enum(SIDES),
  ...amounts,
  validity: value.nullish(),
  until: value.nullish(),
  ...beneficiary,
  local: z.boolean().optional(),
  settledOn: z.enum(HOURLY_SOURCES).nullish(),
  trigger: triggerSchema.nullish(),
});

const otcPost = z.strictObject({
  do: z.literal("otc-post"),
  ...own,
  instrument: value,
  side: z.enum(SIDES),
  ...amounts,
  cleared: z.boolean(),
  counterparty: value,
  ...beneficiary,
  protection: protectionSchema.optional(),
});

const MEMBER_COMMANDS = [
  place,
  z.strictObject({ do: z.literal("modify"), ...own, ...amounts }),
  z.strictObject({ do: z.literal("cancel"), ...own }),
  z.strictObject({ do: z.literal("suspend"), ...own }),
  z.strictObject({ do: z.literal("activate"), ...own }),
  otcPost,
  z.strictObject({ do: z.literal("otc-modify"), ...own, ...amounts }),
  z.strictObject({ do: z.literal("otc-confirm"), ...own, ...beneficiary, protection: protectionSchema.optional() }),
  z.strictObject({ do: z.literal("otc-cancel"), ...own }),
] as const;

export const commandSchema = z.discriminatedUnion("do", [
  ...MEMBER_COMMANDS,
  ...ACCOUNT_COMMANDS,
  ...OPERATOR_COMMANDS,
]);

export type MemberCommand = z.infer<(typeof MEMBER_COMMANDS)[number]>;
export type Command = z.infer<typeof commandSchema>;
export type CommandOf<Name extends Command["do"]> = Extract<Command, { do: Name }>;
export type TriggerInput = z.infer<typeof triggerSchema>;
export type ProtectionInput = z.infer<typeof protectionSchema>;

const MEMBER_ACTS = new Set<string>([...MEMBER_COMMANDS, ...ACCOUNT_COMMANDS].map((schema) => schema.shape.do.value));
export const isMemberAct = (act: Command["do"]): boolean => MEMBER_ACTS.has(act);

/** The passing of time, as the journal records it. */
export const ADVANCE = { do: "advance" } as const;
export type JournalCommand = Command | typeof ADVANCE;

type Unsigned<C> = C extends { do: "place" | "otc-post" } ? Omit<C, "member" | "ref"> : Omit<C, "member">;

/** What a seat sends. The host adds the member, so no seat can act for another, and numbers new orders and deals. */
export type SeatCommand = Unsigned<MemberCommand>;

const seatOptions = MEMBER_COMMANDS.map((schema: z.ZodObject) =>
  schema === place || schema === otcPost ? schema.omit({ member: true, ref: true }) : schema.omit({ member: true }),
);
export const seatCommandSchema = z.discriminatedUnion(
  "do",
  seatOptions as [z.ZodObject, ...z.ZodObject[]],
) as unknown as z.ZodType<SeatCommand, SeatCommand>;
