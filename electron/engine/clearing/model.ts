import type { Instant } from "../../../shared/calendar/dates.ts";
import type { MoneyGrosze, PriceGrosze } from "../../../shared/money/units.ts";
import type { Command } from "../../../shared/protocol/commands.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { Reason, Refusal } from "../../../shared/protocol/reasons.ts";
import type { MemberId, Side } from "../../../shared/protocol/vocabulary.ts";
import type { Account } from "../accounts/account.ts";
import type { ListedSeries } from "../contracts/listed-series.ts";
import type { Order } from "../orders/order.ts";
import type { Deal } from "../otc/deal.ts";
import type { State, Verdict } from "../state.ts";

/** Something that a day does at an instant; with none, not today. A command that adds one sets `nextScheduledAt` to null. */
export type Step = [at: Instant | null | undefined, run: (state: State) => void];

type Fields = Record<string, unknown>;

/**
 * How a rulebook's contracts are secured and settled. `Books` is the model's own state, as plain JSON: snapshots keep
 * it. The hooks get the venue concerned; the rest get the first venue that names the model.
 */
export interface ClearingModel<Books = unknown> {
  name: string;
  open(state: State): Books;
  /** For a member added later. */
  enrol?(state: State, account: Account): void;
  /** For a model that keeps the members' cash itself: a deposit or, negative, a withdrawal; and any other change. */
  cash?: {
    move(state: State, account: Account, amountGrosze: MoneyGrosze): Verdict;
    changed(state: State, account: Account): void;
  };
  /** The books with nothing in them that this member may not know, for rehearsing its drafts. */
  seenBy(books: Books, member: MemberId): Books;
  /** Today's steps that come before the venues' own at the same instant. Both lists are read again at each due instant. */
  earlySteps?(state: State): Step[];
  /** Today's steps that come after the venues' own, and before the weekly settlement's. */
  steps?(state: State): Step[];
  /** Once positions have changed, and before the two orders are reduced. */
  onTrade?(state: State, trade: EventOf<"trade">): void;
  /** At each of its venues, after an accepted command, and with null after all the steps of a due instant. */
  review?(state: State, command: Command | null): void;
  /** The price that it secures a series at, which it may know before any close has set one. */
  priceOf?(state: State, series: ListedSeries): PriceGrosze | null;
  /** Why a member may not trade here now. */
  gate?(state: State, account: Account): Refusal | null;
  /** Why one side may not post, change or confirm a deal, which is given as it would then be. */
  checkDealSide?(state: State, deal: Deal, side: Side): Refusal | null;
  /** Why a confirmed deal is removed at acceptance. Both parties are told. */
  checkDeal?(state: State, deal: Deal): Reason | null;
  /** Fields for the scenario report: of a member, of a live order, and of the whole. */
  accountReport?(state: State, account: Account): Fields;
  orderReport?(state: State, order: Order): Fields;
  report?(state: State): Fields;
}

export const clearingBooks = <Books>(state: State, { name }: ClearingModel<Books>): Books =>
  state.common.clearingBooks[name] as Books;

/** Each model in use, with the first venue that names it. */
export const clearingVenues = ({ venues }: State): [State, ClearingModel][] =>
  venues.flatMap((venue): [State, ClearingModel][] => {
    const { clearing } = venue;
    return clearing && venues.find((each) => each.clearing === clearing) === venue ? [[venue, clearing]] : [];
  });
