import { z } from "zod";
import type { Instant } from "../calendar/dates.ts";
import type { MarketStatus } from "../calendar/day-plan.ts";
import { type Cells, cellsSchema, MAX_BASKET_ROWS } from "../drafts/basket.ts";
import type { DraftTerms } from "../drafts/draft-order.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import { LIMITS } from "../rulebooks/limits.ts";
import type { MarginOutlook } from "./curve.ts";
import type { Caution } from "./preview.ts";
import type { Reason } from "./reasons.ts";
import { type InstrumentId, type OrderStatus, type Ref, SIDES, type Side } from "./vocabulary.ts";

export const BASKET_WINDOW = 200;
/** Keeps a message within its limit however long the cells are. More rows than this go through `basket.upload`. */
export const ROWS_A_MESSAGE = 2000;
export const MAX_BASKET_NAME = 60;

export const OPENINGS = ["entry", "continuous"] as const;
export type Opening = (typeof OPENINGS)[number];

const basket = z.int().min(0);
const index = z
  .int()
  .min(0)
  .max(10 * MAX_BASKET_ROWS);
/** Includes `from` and excludes `to`. */
const range = { from: index, to: index };
const rows = z.array(cellsSchema).max(ROWS_A_MESSAGE);
const name = z.string().trim().max(MAX_BASKET_NAME);
/** Local orders come and go by themselves, so whoever names them by position says which list it saw. */
const listing = z.int().optional();
const upload = z.string().max(80);

const editSchema = z.discriminatedUnion("do", [
  /** Lays rows over those from `at` on. Rows that were blank take `defaults` in the cells left empty. */
  z.strictObject({ do: z.literal("write"), at: index, rows, defaults: cellsSchema.optional() }),
  z.strictObject({ do: z.literal("fill"), ...range, cells: cellsSchema, defaults: cellsSchema.optional() }),
  z.strictObject({ do: z.literal("insert"), at: index, rows, replacing: index.optional() }),
  z.strictObject({ do: z.literal("remove"), ...range }),
  z.strictObject({ do: z.literal("duplicate"), ...range }),
  z.strictObject({ do: z.literal("move"), ...range, by: z.literal([-1, 1]) }),
  z.strictObject({
    do: z.literal("shift"),
    ...range,
    by: z.int().min(-LIMITS.priceGrosze).max(LIMITS.priceGrosze),
    unit: z.enum(["grosze", "basis-points"]),
    side: z.enum(SIDES).optional(),
  }),
  z.strictObject({ do: z.literal("undo") }),
  z.strictObject({ do: z.literal("redo") }),
]);
export type BasketEdit = z.infer<typeof editSchema>;

const sourceSchema = z.strictObject({ name: z.string().max(300), fingerprint: z.string().max(200) });

export const BASKET_REQUESTS = {
  "basket.create": z.strictObject({ name, copyOf: basket.optional() }),
  "basket.rename": z.strictObject({ basket, name }),
  "basket.delete": z.strictObject({ basket }),
  /** Gathers rows for the edit that names the same upload, where they come before its own. */
  "basket.upload": z.strictObject({ upload, rows }),
  "basket.edit": z.strictObject({
    basket,
    listing,
    edit: editSchema,
    upload: upload.optional(),
    /** For an import: the fingerprint of its rows, and the name of the basket that they went into. */
    source: sourceSchema.optional(),
  }),
  "basket.read": z.strictObject({ basket, ...range }),
  /** Answered once it has begun; the `baskets` view shows a long one's progress. */
  "basket.activate": z.strictObject({ basket, listing, rows: z.strictObject(range).optional() }),
  /** Null calls off a planned activation, or stops one under way. */
  "basket.schedule": z.strictObject({ basket, when: z.enum(OPENINGS).nullable() }),
};

export interface RowRange {
  from: number;
  to: number;
}

export interface BasketResults {
  "basket.create": { basket: number };
  /** The rows that the edit concerned, and how many it left alone because they have been sent. */
  "basket.edit": RowRange & { locked: number };
  /** At most `ROWS_A_MESSAGE`. */
  "basket.read": Cells[];
}

/** A number is an instant. `soonest` is the next opening of entry, or the present while entry is open. */
const momentSchema = z.union([z.enum(["soonest", "now", ...OPENINGS]), z.int()]);
export type Moment = z.infer<typeof momentSchema>;

export const BASKET_VIEWS = {
  baskets: z.strictObject({}),
  basket: z.strictObject({ basket, from: index, moment: momentSchema }),
};

export interface Tally {
  accepted: number;
  refused: number;
  incomplete: number;
}

export interface BasketInfo {
  /** Of the venue that its first row is for. */
  openings: Record<Opening, Instant | null>;
  id: number;
  /** Empty until the member names it. */
  name: string;
  count: number;
  planned: { when: Opening; at: Instant | null } | null;
  /** The latest activation. `left` rows are still to go, or were when it was stopped. */
  activation: (Tally & { at: Instant; left: number; stopped: boolean }) | null;
}

export interface ImportRecord {
  name: string;
  fingerprint: string;
  at: Instant;
}

export interface RowCheck {
  refusal: Reason | null;
  cautions: Caution[];
  /** What it would trade, on arrival or at the fixing. */
  filled: Quantity;
  /** Accepted or not depending on a draw before the moment. */
  byDraw: boolean;
}

export interface BasketRow {
  cells: Cells;
  /** The order made of this row. Once `sent`, the row is a record, and is never sent again. */
  order: { ref: Ref; status: OrderStatus; sent: boolean; filled: Quantity; protects: Ref | null } | null;
  /** Why its last activation was refused. */
  refusal: Reason | null;
  check: RowCheck | null;
}

interface Traded {
  quantity: Quantity;
  valueGrosze: MoneyGrosze;
}

export interface Outcome {
  /** Null in continuous trading. */
  fixing: { priceGrosze: PriceGrosze | null; quantity: Quantity; reason: Reason } | null;
  /** Everything the member would trade, its orders already on the market included. */
  mine: Record<Side, Traded>;
}

export interface WhatIf {
  instrument: InstrumentId;
  /** The fixing price without the basket: none, one, or two to draw between. */
  without: PriceGrosze[];
  /** Two when a draw decides. */
  outcomes: Outcome[];
}

export interface Rehearsed extends Tally {
  at: Instant;
  status: MarketStatus;
  cautioned: number;
  sent: number;
  /** Over the rows still to send, in kWh. A whole basket's value can pass 2^53, so it is grosze as text. */
  totals: Record<Side, { quantity: Quantity; valueGrosze: string }>;
  /** Were all its accepted orders in margined series filled at their limits. */
  margin?: MarginOutlook | undefined;
  /** What the accepted rows would block at the clearing house, and leave free. */
  block: { addedGrosze: number; leftGrosze: number } | null;
  /** The member's other baskets that are planned for that moment or sooner, and were counted first. */
  after: number;
  fixingAt: Instant | null;
  whatIf: WhatIf[];
}

export interface BasketView {
  id: number;
  listing: number;
  count: number;
  from: number;
  rows: BasketRow[];
  canUndo: boolean;
  canRedo: boolean;
  /** The latest pre-flight. While `checking` is a percentage, it is of an earlier state of the basket. */
  rehearsed: Rehearsed | null;
  checking: number | null;
  /** The first refused or incomplete row past these, going round to the top. */
  nextProblem: number | null;
}

export interface BasketViewData {
  baskets: {
    baskets: BasketInfo[];
    imports: ImportRecord[];
    portfolios: string[];
    clients: NonNullable<DraftTerms["clients"]>;
  };
  basket: BasketView | null;
}
