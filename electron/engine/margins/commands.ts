import { inSupportedYears, isIsoDate } from "../../../shared/calendar/dates.ts";
import { type MoneyGrosze, type PriceGrosze, parseGrosze } from "../../../shared/money/units.ts";
import type { Command, CommandOf } from "../../../shared/protocol/commands.ts";
import type { Refusal } from "../../../shared/protocol/reasons.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import type { Account } from "../accounts/account.ts";
import { checkEntryOpen } from "../gates.ts";
import { checkRoomForMoney, spareCashOf } from "../money/bank.ts";
import { post } from "../money/ledger.ts";
import { findAccount } from "../names.ts";
import { removeUnauthorised } from "../operator/members.ts";
import { isRefusal, type State, type Verdict } from "../state.ts";
import { marginBooks, marginsFor, marginVenue, tell } from "./books.ts";
import { isInDefault } from "./calls.ts";
import { canTrade, closeOut } from "./close-out.ts";
import { closingMoves } from "./closing-moves.ts";
import { callTopUps, fundTotal, meetTopUps, shareOf } from "./fund.ts";
import { deficitOf, drawFund, recover } from "./fund-draw.ts";

type Handler<Given> = (state: State, command: Given) => Verdict;

export const atVenue =
  <Given extends Command>(judge: Handler<Given>): Handler<Given> =>
  (state, command) => {
    const venue = marginVenue(state);
    return venue ? judge(venue, command) : state.reason("act-not-offered", { venue: state.rulebook.id });
  };

const forMember = <Given extends Command & { member: string }>(
  judge: (state: State, account: Account, command: Given) => Verdict,
): Handler<Given> =>
  atVenue((state, command) => {
    const account = findAccount(state, command.member);
    return isRefusal(account) ? account : judge(state, account, command);
  });

function readAmount(state: State, given: string): MoneyGrosze | Refusal {
  const amount = parseGrosze(given);
  return amount !== null && amount >= 1 && amount <= LIMITS.fundGrosze
    ? amount
    : state.reason("amount-out-of-range", { given, min: 1, max: LIMITS.fundGrosze });
}

const checkInDefault = (state: State, account: Account): Refusal | null =>
  isInDefault(state, account) ? null : state.reason("close-out-not-due", { member: account.id });

function enterIndex(state: State, { values = [], simulate }: CommandOf<"irdn24">): Verdict {
  if (values.length === 0 && simulate === undefined) return state.reason("nothing-to-set");
  const entered: Record<string, PriceGrosze> = {};
  for (const [place, { date, price }] of values.entries()) {
    if (!isIsoDate(date) || !inSupportedYears(date) || date in entered)
      return state.reason("index-date-invalid", { place: place + 1, given: date });
    const grosze = parseGrosze(price);
    if (grosze === null || grosze < 1 || grosze > LIMITS.priceGrosze)
      return state.reason("index-price-invalid", { date, given: price, min: 1, max: LIMITS.priceGrosze });
    entered[date] = grosze;
  }
  return () => {
    const books = marginBooks(state);
    books.index = { ...books.index, entered: { ...books.index.entered, ...entered }, simulatesGaps: simulate ?? false };
    const dates = Object.keys(entered).sort();
    const reason =
      dates.length === 0
        ? state.reason(simulate ? "index-simulated" : "index-carried")
        : state.reason("index-entered", { from: dates[0] ?? null, to: dates.at(-1) ?? null, count: dates.length });
    state.emit({ type: "irdn24-changed", at: state.now, reason });
  };
}

export const MARGIN_HANDLERS = {
  irdn24: atVenue(enterIndex),

  "close-positions": forMember<CommandOf<"close-positions">>(
    (state, account) =>
      checkInDefault(state, account) ??
      checkEntryOpen(state) ??
      (closingMoves(state, account).some(canTrade)
        ? () => closeOut(state, account)
        : state.reason("nothing-to-close", { member: account.id })),
  ),

  "grid-suspension": forMember<CommandOf<"grid-suspension">>((state, account, { suspended }) => {
    const own = marginsFor(state, account);
    if (own.gridSuspended === suspended) return state.reason("grid-unchanged", { member: account.id });
    return () => {
      own.gridSuspended = suspended;
      state.common.nextScheduledAt = null;
      tell(state, account, suspended ? "grid-suspension-begun" : "grid-suspension-ended");
      removeUnauthorised(state, account);
      if (suspended && state.status.entryOpen) closeOut(state, account);
    };
  }),

  "fund-pay": forMember<CommandOf<"fund-pay">>((state, account, command) => {
    const amount = readAmount(state, command.amount);
    if (typeof amount === "object") return amount;
    return (
      checkRoomForMoney(state, command.amount, amount) ??
      (() => {
        post(state, account, "posted-fund-paid", { from: "outside", to: "fund", amountGrosze: amount });
        tell(state, account, "fund-paid", { amount, share: shareOf(account) });
        meetTopUps(state, account, amount);
      })
    );
  }),

  "fund-top-up": atVenue<CommandOf<"fund-top-up">>((state, command) => {
    const amount = readAmount(state, command.amount);
    if (typeof amount === "object") return amount;
    return state.accounts.size === 0 ? state.reason("fund-empty") : () => callTopUps(state, amount);
  }),

  "fund-draw": forMember<CommandOf<"fund-draw">>((state, account) => {
    const refusal = checkInDefault(state, account);
    if (refusal) return refusal;
    if (deficitOf(state, account) === 0) return state.reason("nothing-to-draw", { member: account.id });
    return fundTotal(state) === 0 ? state.reason("fund-empty") : () => drawFund(state, account);
  }),

  "fund-recover": forMember<CommandOf<"fund-recover">>((state, account) => {
    const owed = -account.books.balances["fund-debt"];
    if (owed <= 0) return state.reason("nothing-owed", { member: account.id });
    const amount = Math.min(owed, spareCashOf(account));
    if (amount <= 0) return state.reason("nothing-to-recover", { member: account.id, owed });
    return () => recover(state, account, amount);
  }),
};
