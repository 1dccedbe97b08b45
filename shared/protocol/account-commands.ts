import { z } from "zod";
import { displayName, nameSchema, value } from "./fields.ts";
import { HOURLY_MEMBER_COMMANDS } from "./hourly-commands.ts";
import { FUND_PAY } from "./margin-commands.ts";
import { APPLICATION_COMMANDS } from "./payment-commands.ts";

const member = nameSchema;
/** Without it, the member's own account in the register is meant. */
const client = nameSchema.optional();
const rights = { member, client, instrument: value, quantity: z.number() };
/** Without a quantity, all that is blocked. */
const blocked = { ...rights, quantity: z.number().optional() };

/** A member's acts on its own accounts. They name no order or deal. */
export const ACCOUNT_COMMANDS = [
  z.strictObject({ do: z.literal("deposit"), member, amount: value }),
  z.strictObject({ do: z.literal("withdraw"), member, amount: value }),
  z.strictObject({ do: z.literal("close-out-request"), member }),
  z.strictObject({ do: z.literal("open-client"), member, client: nameSchema, name: displayName.optional() }),
  z.strictObject({ do: z.literal("transfer"), ...rights, to: nameSchema.optional(), toClient: client }),
  z.strictObject({ do: z.literal("block"), ...rights }),
  z.strictObject({ do: z.literal("unblock"), ...blocked }),
  z.strictObject({ do: z.literal("redeem"), ...blocked }),
  z.strictObject({
    do: z.literal("extra-deal-request"),
    member,
    shortfall: z.number(),
    counterparty: value,
    quantity: z.number(),
    price: value,
    date: value,
  }),
  z.strictObject({ do: z.literal("extra-deal-confirm"), member, shortfall: z.number(), client }),
  FUND_PAY,
  ...APPLICATION_COMMANDS,
  ...HOURLY_MEMBER_COMMANDS,
] as const;

type AccountCommand = z.infer<(typeof ACCOUNT_COMMANDS)[number]>;

type WithoutMember<Command> = Command extends unknown ? Omit<Command, "member"> : never;

/** What a seat sends; the host adds the member. */
export type SeatAccountCommand = WithoutMember<AccountCommand>;

const seatOptions = ACCOUNT_COMMANDS.map((schema: z.ZodObject) => schema.omit({ member: true }));
export const seatAccountCommandSchema = z.discriminatedUnion(
  "do",
  seatOptions as [z.ZodObject, ...z.ZodObject[]],
) as unknown as z.ZodType<SeatAccountCommand, SeatAccountCommand>;
