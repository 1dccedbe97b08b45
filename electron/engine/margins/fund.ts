import { splitInProportion, sumOf } from "../../../shared/margins/apportion.ts";
import { type MoneyGrosze, parseGrosze } from "../../../shared/money/units.ts";
import type { Figures, OutcomeKey } from "../../../shared/protocol/reasons.ts";
import { fundMinimumOf } from "../../../shared/rulebooks/margined.ts";
import type { Account } from "../accounts/account.ts";
import { post } from "../money/ledger.ts";
import { removeUnauthorised } from "../operator/members.ts";
import type { State } from "../state.ts";
import { marginBooks, marginsFor, tell } from "./books.ts";
import { twoBusinessDaysAfter } from "./calls.ts";

export const shareOf = ({ books }: Account): MoneyGrosze => books.balances.fund;

export const fundTotal = ({ accounts }: State): MoneyGrosze => sumOf([...accounts.values()].map(shareOf));

export function topUpsOf(state: State, account: Account, dueBefore = "9999"): MoneyGrosze {
  let sum = 0;
  for (const { amountGrosze, dueOn } of marginsFor(state, account).topUps) if (dueOn < dueBefore) sum += amountGrosze;
  return sum;
}

/** What a member lacks of the minimum, with no time given to pay it. */
export const contributionLacking = (state: State, account: Account): MoneyGrosze =>
  Math.max(0, marginBooks(state).minimumGrosze - shareOf(account) - topUpsOf(state, account));

export const fundDue = (state: State, account: Account): MoneyGrosze =>
  topUpsOf(state, account) + contributionLacking(state, account);

export function openShare(state: State, account: Account, minimumGrosze: MoneyGrosze): void {
  const amountGrosze = parseGrosze(account.setup.fundContribution ?? "") ?? minimumGrosze;
  post(state, account, "posted-fund-paid", { from: "outside", to: "fund", amountGrosze });
}

export function callTopUp(state: State, account: Account, amount: MoneyGrosze, key: OutcomeKey, more?: Figures): void {
  if (amount === 0) return;
  const { topUps } = marginsFor(state, account);
  const date = twoBusinessDaysAfter(state.today.date);
  const last = topUps.at(-1);
  if (last?.dueOn === date) last.amountGrosze += amount;
  else topUps.push({ amountGrosze: amount, dueOn: date });
  tell(state, account, key, { amount, date, ...more });
}

/** An empty fund has no proportions, and so is refilled in equal parts. */
export function callTopUps(state: State, amount: MoneyGrosze): void {
  const accounts = [...state.accounts.values()];
  const isEmpty = fundTotal(state) === 0;
  const parts = splitInProportion(amount, accounts.map(isEmpty ? () => 1 : shareOf));
  const key = isEmpty ? "fund-top-up-equal" : "fund-top-up-called";
  for (const [place, account] of accounts.entries()) callTopUp(state, account, parts[place] ?? 0, key);
}

/** Counts money that has joined a share toward its top-ups, earliest first. */
export function meetTopUps(state: State, account: Account, amount: MoneyGrosze): void {
  const own = marginsFor(state, account);
  let left = amount;
  for (const topUp of own.topUps) {
    const met = Math.min(left, topUp.amountGrosze);
    topUp.amountGrosze -= met;
    left -= met;
  }
  own.topUps = own.topUps.filter(({ amountGrosze }) => amountGrosze > 0);
  if (!own.fundSuspended || topUpsOf(state, account, state.today.date) > 0) return;
  own.fundSuspended = false;
  tell(state, account, "fund-suspension-ended");
}

/** As a session opens. */
export function enforceTopUps(state: State, account: Account): void {
  const own = marginsFor(state, account);
  const amount = topUpsOf(state, account, state.today.date);
  if (amount === 0 || own.fundSuspended) return;
  own.fundSuspended = true;
  tell(state, account, "fund-suspension-begun", { amount });
  removeUnauthorised(state, account);
}

/** Members in good standing are given time to reach a higher minimum. */
export function reviewMinimum(state: State): void {
  const books = marginBooks(state);
  const inGoodStanding = [...state.accounts.values()].filter((account) => contributionLacking(state, account) === 0);
  books.minimumGrosze = fundMinimumOf(state.parameters);
  for (const account of inGoodStanding)
    callTopUp(state, account, contributionLacking(state, account), "fund-minimum-raised");
}
