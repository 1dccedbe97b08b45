import { z } from "zod";
import type { IsoDate } from "../calendar/dates.ts";
import type { DayPlan } from "../calendar/day-plan.ts";
import type { OrderRecord } from "../records/order-record.ts";
import { ACCOUNT_VIEWS, type AccountViewData } from "./accounts.ts";
import type { AppView, ClockView } from "./app.ts";
import { BASKET_VIEWS, type BasketViewData } from "./baskets.ts";
import { nameSchema, seatCommandSchema } from "./commands.ts";
import { CURVE_VIEWS, type CurveViewData } from "./curve.ts";
import { DEBRIEF_VIEWS, type DebriefViewData } from "./debrief.ts";
import { DELIVERY_VIEWS, type DeliveryViewData } from "./delivery.ts";
import { DESK_VIEWS, type DeskViewData, type HaltRow } from "./desk.ts";
import { page } from "./fields.ts";
import { HOURLY_VIEWS, type HourlyViewData } from "./hourly.ts";
import { HOUSE_VIEWS, type HouseViewData } from "./house.ts";
import { LESSON_VIEWS, type LessonViewData } from "./lessons.ts";
import { MARGIN_VIEWS, type MarginViewData } from "./margins.ts";
import {
  type AuctionView,
  type BookView,
  CANDLE_SPANS,
  type Candle,
  type InstrumentRow,
  type SeriesRow,
  type TradeRow,
} from "./market.ts";
import {
  type DealRow,
  type FillRow,
  type HoldingRow,
  type NumberedNotice,
  ORDER_GROUPS,
  type OrderGroup,
} from "./member.ts";
import type { Page } from "./page.ts";
import { PAYMENT_VIEWS, type PaymentViewData } from "./payments.ts";
import type { Preview } from "./preview.ts";
import { RESULT_VIEWS, type ResultViewData } from "./results.ts";
import { type Progress, REVIEW_VIEWS, type ReviewViewData } from "./review.ts";
import type { Headline } from "./steering.ts";

const nothing = z.strictObject({});
const instrument = nameSchema;
/** Without it, the workspace's home venue is meant. */
const venue = nameSchema.optional();

/** What each view is asked with. Every answer is bounded, and holds only what the seat may see. */
export const VIEWS = {
  ...ACCOUNT_VIEWS,
  ...BASKET_VIEWS,
  ...CURVE_VIEWS,
  ...DEBRIEF_VIEWS,
  ...DESK_VIEWS,
  ...LESSON_VIEWS,
  ...HOUSE_VIEWS,
  ...HOURLY_VIEWS,
  ...PAYMENT_VIEWS,
  ...MARGIN_VIEWS,
  ...DELIVERY_VIEWS,
  ...RESULT_VIEWS,
  ...REVIEW_VIEWS,
  app: nothing,
  branching: nothing,
  opening: nothing,
  clock: z.strictObject({ venue }),
  halts: nothing,
  news: nothing,
  instruments: nothing,
  series: nothing,
  book: z.strictObject({ instrument, by: z.enum(["level", "order"]) }),
  auction: z.strictObject({ instrument }),
  candles: z.strictObject({ instrument, span: z.enum(CANDLE_SPANS) }),
  trades: z.strictObject({ instrument, page }),
  fills: z.strictObject({ page }),
  holdings: nothing,
  orders: z.strictObject({ group: z.enum(ORDER_GROUPS), page }),
  history: z.strictObject({ ref: z.string().max(200) }),
  deals: z.strictObject({ page }),
  inbox: nothing,
  messages: z.strictObject({ page }),
  calendar: z.strictObject({ venue, month: z.string().regex(/^20\d\d-(0[1-9]|1[0-2])$/) }),
  preview: z.strictObject({ command: seatCommandSchema }),
};

export type ViewName = keyof typeof VIEWS;
export type ViewInput<Name extends ViewName> = z.infer<(typeof VIEWS)[Name]>;

export interface ViewData
  extends HouseViewData,
    PaymentViewData,
    MarginViewData,
    HourlyViewData,
    DeliveryViewData,
    AccountViewData,
    CurveViewData,
    DebriefViewData,
    DeskViewData,
    LessonViewData,
    ReviewViewData,
    BasketViewData,
    ResultViewData {
  app: AppView;
  /** Null unless a branch is being made. */
  branching: Progress;
  /** Null unless a workspace is being opened. */
  opening: Progress;
  clock: ClockView;
  halts: HaltRow[];
  news: { latest: Headline | null };
  instruments: InstrumentRow[];
  /** The listing and delivery calendar. */
  series: SeriesRow[];
  book: BookView;
  auction: AuctionView;
  candles: Candle[];
  trades: Page<TradeRow>;
  fills: Page<FillRow>;
  holdings: HoldingRow[];
  orders: Page<OrderRecord> & { counts: Record<OrderGroup, number> };
  history: NumberedNotice[];
  deals: Page<DealRow>;
  /** Deals that wait for this seat: to confirm, or to agree to a withdrawal. */
  inbox: Page<DealRow>;
  messages: Page<NumberedNotice>;
  calendar: { days: DayPlan[]; today: IsoDate };
  preview: Preview;
}
