import { defined } from "../../../shared/assert.ts";
import { nextBankReport } from "../../../shared/calendar/payment-calendar.ts";
import { figureOf } from "../../../shared/money/ledger.ts";
import { type MoneyGrosze, parseGrosze } from "../../../shared/money/units.ts";
import type { CommandOf } from "../../../shared/protocol/commands.ts";
import type { Figures, OutcomeKey, Refusal } from "../../../shared/protocol/reasons.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import { keepsMoney } from "../../../shared/rulebooks/rulebook.ts";
import type { Account } from "../accounts/account.ts";
import { checkPurchaseAccount } from "../gates.ts";
import { findAccount } from "../names.ts";
import { isRefusal, type State, type Verdict } from "../state.ts";
import { post, purchaseAccountOf } from "./ledger.ts";

export function tellOfCash(
  state: State,
  { id }: Account,
  changeGrosze: MoneyGrosze,
  key: OutcomeKey,
  figures: Figures,
): void {
  state.emit({ type: "cash-changed", at: state.now, member: id, changeGrosze, reason: state.reason(key, figures) });
}

/** For closed weeks, for the open one with today's trades, and for a delivery fixed ahead of its week. */
function owedBy({ books: { balances } }: Account): MoneyGrosze {
  return Math.max(0, -figureOf(balances, "weekSoFar")) + Math.max(0, -balances.ahead) - balances.payable;
}

/** On the purchase account, and neither owed for trades nor held as margin. */
export const spareCashOf = (account: Account): MoneyGrosze =>
  purchaseAccountOf(account) - owedBy(account) - account.books.balances["margin-held"];

export const withdrawableBy = (account: Account): MoneyGrosze =>
  Math.max(0, spareCashOf(account) + account.books.balances["fund-debt"]);

/** How much more may be brought into the workspace with every sum staying exact. */
function roomForMoney(state: State): MoneyGrosze {
  let room: number = LIMITS.moneyInWorkspace;
  for (const { books } of state.accounts.values()) room -= Math.abs(books.balances.outside);
  return Math.max(0, room);
}

/** For cash that the operator gives or takes. */
export function checkRoomForMoney(state: State, given: string, grosze: MoneyGrosze): Refusal | null {
  if (!keepsMoney(state.rulebook)) return null;
  const max = roomForMoney(state);
  return Math.abs(grosze) > max ? state.reason("amount-out-of-range", { given, min: -max, max }) : null;
}

/** The bank blocks what the member owes, as far as the money that the exchange knows of is still there. */
export function updateBlock(state: State, account: Account): void {
  const { funds, blocked, unreported } = account.books.balances;
  const wanted = Math.max(0, Math.min(owedBy(account), funds + blocked + Math.min(0, unreported)));
  post(state, account, "posted-block", { from: "funds", to: "blocked", amountGrosze: wanted - blocked });
}

export function openBooks(state: State, account: Account): void {
  const amountGrosze = parseGrosze(account.setup.cash ?? "0") ?? 0;
  post(state, account, "posted-opening", { from: "outside", to: "funds", amountGrosze });
}

interface BankOrder {
  account: Account;
  amount: MoneyGrosze;
}

function readBankOrder(state: State, command: CommandOf<"deposit" | "withdraw">): BankOrder | Refusal {
  const account = findAccount(state, command.member);
  if (isRefusal(account)) return account;
  if (!keepsMoney(state.rulebook)) return state.reason("no-money-kept");
  const barred = checkPurchaseAccount(state, account);
  if (barred) return barred;
  const amount = parseGrosze(command.amount);
  const max = command.do === "deposit" ? Math.min(LIMITS.cashGrosze, roomForMoney(state)) : LIMITS.cashGrosze;
  if (amount === null || amount < 1 || amount > max)
    return state.reason("amount-out-of-range", { given: command.amount, min: 1, max });
  return { account, amount };
}

const countsFrom = ({ rulebook, now }: State): number =>
  nextBankReport(defined(rulebook.settlement, "a weekly settlement"), now);

/** Money that arrives while a closed week awaits payment is that payment, oldest week first. */
function countAsPaidIn(account: Account, amount: MoneyGrosze): void {
  const payable = account.books.statements.filter(({ netGrosze }) => netGrosze < 0);
  const arrears = payable.reduce((sum, each) => sum + (each.status === "overdue" ? each.outstandingGrosze : 0), 0);
  // Arrears have first call on the account, earlier deposits included.
  let left = arrears > 0 ? Math.min(amount, Math.max(0, purchaseAccountOf(account) - arrears)) : amount;
  for (const statement of payable.filter(({ status }) => status !== "overdue")) {
    const share = Math.min(left, statement.outstandingGrosze - statement.paidInGrosze);
    statement.paidInGrosze += share;
    left -= share;
  }
}

export function deposit(state: State, command: CommandOf<"deposit">): Verdict {
  const order = readBankOrder(state, command);
  if (isRefusal(order)) return order;
  const { account, amount } = order;
  if (state.clearing?.cash) return state.clearing.cash.move(state, account, amount);
  const countsAt = countsFrom(state);
  return () => {
    post(state, account, "posted-deposit", { from: "outside", to: "unreported", amountGrosze: amount });
    countAsPaidIn(account, amount);
    tellOfCash(state, account, amount, "deposited", { amount, countsAt });
  };
}

export function withdraw(state: State, command: CommandOf<"withdraw">): Verdict {
  const order = readBankOrder(state, command);
  if (isRefusal(order)) return order;
  const { account, amount } = order;
  if (state.clearing?.cash) return state.clearing.cash.move(state, account, -amount);
  const countsAt = countsFrom(state);
  const free = withdrawableBy(account);
  if (amount > free) {
    const { "margin-held": held, "fund-debt": debt } = account.books.balances;
    const figures = { amount, free, balance: purchaseAccountOf(account), owed: owedBy(account) - debt };
    return held > 0 || debt < 0
      ? state.reason("funds-held", { ...figures, held })
      : state.reason("funds-short", figures);
  }
  return () => {
    post(state, account, "posted-withdrawal", { from: "unreported", to: "outside", amountGrosze: amount });
    tellOfCash(state, account, -amount, "withdrawn", { amount, countsAt });
  };
}
