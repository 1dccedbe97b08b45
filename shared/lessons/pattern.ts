import { z } from "zod";
import { commandSchema } from "../protocol/commands.ts";
import { expecting } from "../protocol/describe-issue.ts";
import { REFUSAL_CODES } from "../protocol/reasons.ts";

const literal = z.union([z.string().max(200), z.number(), z.boolean(), z.null()]);
const bound = z.union([z.string().max(200), z.number()]).optional();
const range = z
  .strictObject({ min: bound, max: bound })
  .refine(({ min, max }) => (min ?? max) !== undefined, 'give "min", "max" or both');
const plain = z.union([literal, z.array(literal).min(1).max(50), range]);

/** What a field must be: that value, any of a list, within a range, or not one of these. */
const wantedSchema = z.union(
  [plain, z.strictObject({ not: plain })],
  expecting('a value, a list of values, { "min": …, "max": … } or { "not": … }'),
);
export type Wanted = z.infer<typeof wantedSchema>;

/** Keyed by dotted paths, such as `order.price`. */
export const fieldsSchema = z.record(z.string().min(1).max(200), wantedSchema);
export type Fields = z.infer<typeof fieldsSchema>;

const oneOrMore = (name: z.ZodType<string>): z.ZodType<string[]> =>
  z.preprocess((given) => (Array.isArray(given) ? given : [given]), z.array(name).min(1));

/** An object must have exactly one of these fields, which says what kind it is. */
export const exactlyOneOf = (names: readonly string[]): [(given: Record<string, unknown>) => boolean, string] => [
  (given) => names.filter((name) => given[name] !== undefined).length === 1,
  `give exactly one of ${names.map((name) => `"${name}"`).join(", ")}`,
];

export const patternSchema = z
  .strictObject({
    /** The trainee's command, accepted. */
    command: oneOrMore(z.enum(commandSchema.options.map(({ shape }) => shape.do.value))).optional(),
    /** The trainee's command, refused with this code. */
    refusal: oneOrMore(z.enum([...new Set(Object.values(REFUSAL_CODES))])).optional(),
    /** Anything that the exchange did, for anyone. */
    event: oneOrMore(z.string().min(1).max(80)).optional(),
    where: fieldsSchema.default({}),
  })
  .refine(...exactlyOneOf(["command", "refusal", "event"]));
export type Pattern = z.infer<typeof patternSchema>;
