import { z } from "zod";
import { DELIVERY_COMMANDS } from "./delivery-commands.ts";
import { expecting } from "./describe-issue.ts";
import { displayName, nameSchema, value } from "./fields.ts";
import { HOUSE_COMMANDS } from "./house-commands.ts";
import { MARGIN_COMMANDS } from "./margin-commands.ts";
import { FEE_RATES } from "./payment-commands.ts";
import { memberSchema, parametersSchema } from "./setup.ts";
import { STEERING_COMMANDS } from "./steering.ts";
import { DEAL_KINDS, SIDES } from "./vocabulary.ts";

const member = nameSchema;
const client = nameSchema.optional();
/** Without it, the workspace's home venue is meant. */
const venue = value.optional();
const tradingDays = { firstDay: value.optional(), lastDay: value.optional() };
const flag = z.boolean().optional();
const wallTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, expecting("a time such as 09:30"));
const sessionHours = z.strictObject({
  opens: wallTime,
  fixing: wallTime.optional(),
  followUp: wallTime.optional(),
  continuous: wallTime.optional(),
  closes: wallTime,
});
const otcHours = z.strictObject({ opens: wallTime, acceptance: wallTime, only: z.enum(DEAL_KINDS).optional() });

export const OPERATOR_COMMANDS = [
  ...HOUSE_COMMANDS,
  z.strictObject({
    do: z.literal("adjust"),
    member,
    client,
    instrument: value.optional(),
    quantity: z.number().optional(),
    cash: value.optional(),
  }),
  z.strictObject({
    do: z.literal("issue-certificate"),
    member,
    client,
    source: value,
    from: value,
    to: value,
    quantity: z.number(),
  }),
  z.strictObject({
    do: z.literal("halt"),
    instrument: value.optional(),
    reason: z.string().min(1).max(500),
    until: value.optional(),
    board: flag,
  }),
  z.strictObject({ do: z.literal("resume"), instrument: value.optional() }),
  z.strictObject({
    do: z.literal("set-day"),
    venue,
    date: value,
    session: z.union([z.boolean(), sessionHours]).optional(),
    otc: z.union([z.boolean(), otcHours]).optional(),
  }),
  memberSchema.omit({ id: true, clients: true, portfolios: true }).extend({ do: z.literal("add-member"), member }),
  z.strictObject({
    do: z.literal("set-member"),
    member,
    name: displayName.optional(),
    /** Null takes the code away. */
    otcCode: nameSchema.nullish(),
    admitted: flag,
    inRegister: flag,
    purchaseAccount: flag,
    brokerage: flag,
    tradingCompany: flag,
    closingOut: flag,
  }),
  parametersSchema.omit(FEE_RATES).extend({ do: z.literal("set-parameters") }),
  z.strictObject({
    do: z.literal("close-out-place"),
    member,
    ref: nameSchema,
    instrument: value,
    side: z.enum(SIDES),
    quantity: z.number().nullish(),
    price: value.nullish(),
    validity: value.nullish(),
    until: value.nullish(),
    portfolio: nameSchema.nullish(),
  }),
  z.strictObject({ do: z.literal("close-out-cancel"), member, ref: nameSchema }),
  z.strictObject({
    do: z.literal("otc-paper"),
    ref: nameSchema,
    copy: z.enum(["seller", "buyer"]),
    seller: nameSchema,
    buyer: nameSchema,
    instrument: value,
    quantity: z.number().nullish(),
    price: value.nullish(),
    /** A client of the party whose copy this is. */
    client,
  }),
  z.strictObject({ do: z.literal("shortfall"), trade: z.number(), quantity: z.number().optional() }),
  z.strictObject({ do: z.literal("extra-deal-decide"), shortfall: z.number(), permit: z.boolean() }),
  ...STEERING_COMMANDS,
  ...MARGIN_COMMANDS,
  ...DELIVERY_COMMANDS,
  z.strictObject({ do: z.literal("list-series"), instrument: value, ...tradingDays, referencePrice: value.optional() }),
  z.strictObject({ do: z.literal("retime-series"), instrument: value, ...tradingDays }),
  z.strictObject({ do: z.literal("withdraw-series"), instrument: value }),
  z.strictObject({ do: z.literal("raise-limit"), member, quantity: z.number() }),
  z.strictObject({
    do: z.literal("set-portfolio"),
    member,
    portfolio: nameSchema,
    schedulingUnit: nameSchema.optional(),
    /** Null ends the sharing. */
    sharedWith: nameSchema.nullish(),
  }),
] as const;

const operatorCommandSchema = z.discriminatedUnion("do", OPERATOR_COMMANDS);
export type OperatorCommand = z.infer<typeof operatorCommandSchema>;
