import type { ViewName } from "../../../shared/protocol/views.ts";
import { ACCOUNTS_VIEWS, followsClockInAccounts } from "../accounts/views.ts";
import { type Caller, isOperator, runningFor, seatContextOf } from "../caller.ts";
import { CURVE_VIEW_BUILDERS, netPositions } from "../curve/views.ts";
import { DEBRIEF_VIEW_BUILDERS } from "../debrief/views.ts";
import { DELIVERY_VIEW_BUILDERS } from "../delivery/views.ts";
import { DRAFT_VIEWS } from "../drafts/views.ts";
import { HOURLY_COMMON_VIEW_BUILDERS, HOURLY_SEAT_VIEW_BUILDERS } from "../hourly/views.ts";
import { PAYMENT_VIEW_BUILDERS } from "../house/payments/views.ts";
import { HOUSE_COMMON_VIEW_BUILDERS, HOUSE_SEAT_VIEW_BUILDERS } from "../house/views.ts";
import { LESSON_VIEW_BUILDERS } from "../lessons/views.ts";
import { MARGIN_VIEW_BUILDERS } from "../margins/views.ts";
import { DESK_VIEW_BUILDERS } from "../operator/views.ts";
import { RESULTS_VIEWS } from "../results/views.ts";
import { isReviewView, REVIEW_VIEW_BUILDERS } from "../review/views.ts";
import { appView } from "./app.ts";
import { type CommonViews, contextOf, isAmong, type SeatViews } from "./context.ts";
import { halts } from "./halts.ts";
import { instruments, MARKET_VIEWS } from "./market.ts";
import { MEMBER_VIEWS } from "./member.ts";
import { news } from "./news.ts";
import { preview } from "./preview.ts";
import { series } from "./series.ts";
import { TIME_VIEWS } from "./time.ts";

const COMMON_VIEWS: CommonViews = {
  ...TIME_VIEWS,
  ...CURVE_VIEW_BUILDERS,
  ...HOUSE_COMMON_VIEW_BUILDERS,
  ...HOURLY_COMMON_VIEW_BUILDERS,
  halts,
  news,
  instruments,
  series,
};

const SEAT_VIEWS: SeatViews = {
  ...MARKET_VIEWS,
  ...MEMBER_VIEWS,
  ...ACCOUNTS_VIEWS,
  ...MARGIN_VIEW_BUILDERS,
  ...DELIVERY_VIEW_BUILDERS,
  ...DRAFT_VIEWS,
  ...HOUSE_SEAT_VIEW_BUILDERS,
  ...HOURLY_SEAT_VIEW_BUILDERS,
  ...PAYMENT_VIEW_BUILDERS,
  ...RESULTS_VIEWS,
  ...DEBRIEF_VIEW_BUILDERS,
  netPositions,
  preview,
};

/** Other views change only with the journal, and are not rebuilt as seconds pass. */
export const followsClock = (name: ViewName): boolean =>
  name === "review.tasks" ||
  name === "branching" ||
  name === "opening" ||
  name === "clock" ||
  name === "lesson" ||
  name === "news" ||
  name === "preview" ||
  (name.startsWith("house.") && name !== "house.invoices") ||
  name === "desk.bills" ||
  name === "desk.verdict" ||
  followsClockInAccounts(name) ||
  name === "calendar" ||
  name === "auction" ||
  name === "settlementWorking" ||
  name === "basket" ||
  name === "resultDays";

/** The last two are a seat's only so that the operator is not shown them. */
export const isSameForAll = (name: ViewName): boolean =>
  isAmong(COMMON_VIEWS, name) || name === "auction" || name === "candles";

/** A guest is given the common views and its own seat's. Any other is the owner's alone. */
export const isGuestView = (name: string): boolean =>
  name === "app" || isAmong(COMMON_VIEWS, name) || isAmong(SEAT_VIEWS, name);

/** Null for a view that the caller may not see. */
export function buildView(caller: Caller, name: ViewName, input: unknown): unknown {
  if (caller.guest && !isGuestView(name)) return null;
  const { host } = caller;
  if (name === "app") return appView(caller);
  if (name === "branching" || name === "opening") return host.tasks.progress[name] ?? null;
  if (isAmong(LESSON_VIEW_BUILDERS, name)) return LESSON_VIEW_BUILDERS[name](host);
  if (isReviewView(name)) return host.reviewed && REVIEW_VIEW_BUILDERS[name](host.reviewed, input as never);
  const running = runningFor(caller);
  if (!running) return null;
  const context = contextOf(running);
  if (isAmong(COMMON_VIEWS, name)) return COMMON_VIEWS[name](context, input as never);
  if (isAmong(DESK_VIEW_BUILDERS, name))
    return isOperator(caller) ? DESK_VIEW_BUILDERS[name](context, input as never) : null;
  const seat = seatContextOf(caller);
  return seat && SEAT_VIEWS[name](seat, input as never);
}
