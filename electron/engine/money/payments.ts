import type { Statement } from "../../../shared/money/statement.ts";
import type { MoneyGrosze } from "../../../shared/money/units.ts";
import type { Account } from "../accounts/account.ts";
import type { State } from "../state.ts";
import { updateBlock } from "./bank.ts";
import { post, purchaseAccountOf } from "./ledger.ts";
import { issueInvoices, tellOfStatement } from "./statements.ts";

function markPaid({ books }: Account, statement: Statement): void {
  statement.status = "paid";
  statement.outstandingGrosze = 0;
  books.statements = books.statements.filter((each) => each !== statement);
}

/** Takes what the purchase account can give, and answers with that. Debt and cash fall together, so collateral stays. */
function debit(state: State, account: Account, statement: Statement, paidIn: MoneyGrosze): MoneyGrosze {
  const document = { kind: "statement", id: statement.week } as const;
  const taken = Math.max(0, Math.min(statement.outstandingGrosze, purchaseAccountOf(account)));
  const fromBlock = Math.min(account.books.balances.blocked, Math.max(0, taken - paidIn));
  post(state, account, "posted-payment", { from: "blocked", to: "exchange-bank", amountGrosze: fromBlock, document });
  post(state, account, "posted-payment", {
    from: "funds",
    to: "exchange-bank",
    amountGrosze: taken - fromBlock,
    document,
  });
  post(state, account, "posted-debt-settled", {
    from: "exchange-clearing",
    to: "payable",
    amountGrosze: taken,
    document,
  });
  updateBlock(state, account);
  statement.outstandingGrosze -= taken;
  if (statement.outstandingGrosze === 0) markPaid(account, statement);
  else statement.status = "overdue";
  return taken;
}

function collect(state: State, account: Account, statement: Statement): void {
  const paidIn = statement.paidInGrosze;
  const taken = debit(state, account, statement, paidIn) - paidIn;
  if (statement.status === "overdue") tellOfStatement(state, account, statement, "week-overdue");
  else if (statement.netGrosze === 0) tellOfStatement(state, account, statement, "week-settled-even");
  else tellOfStatement(state, account, statement, taken > 0 ? "week-paid-from-block" : "week-paid", { paidIn, taken });
}

export function collectArrears(state: State, account: Account): void {
  for (const statement of account.books.statements) {
    if (statement.status !== "overdue" || purchaseAccountOf(account) <= 0) continue;
    tellOfStatement(state, account, statement, "week-arrears-paid", { taken: debit(state, account, statement, 0) });
  }
}

function payOut(state: State, account: Account, statement: Statement): void {
  const paid = { amountGrosze: statement.netGrosze, document: { kind: "statement", id: statement.week } } as const;
  post(state, account, "posted-payout", { from: "exchange-bank", to: "funds", ...paid });
  post(state, account, "posted-claim-settled", { from: "receivable", to: "exchange-clearing", ...paid });
  markPaid(account, statement);
  tellOfStatement(state, account, statement, "week-paid-out");
  collectArrears(state, account);
  updateBlock(state, account);
}

/** Whatever the payment calendar has for today. */
export function runPayments(state: State): void {
  const { date } = state.today;
  for (const account of state.accounts.values()) {
    // Older debts come first.
    collectArrears(state, account);
    for (const statement of account.books.statements) {
      if (statement.invoiceOn === date) issueInvoices(state, account, statement);
      if (statement.payOn === date) (statement.netGrosze > 0 ? payOut : collect)(state, account, statement);
    }
  }
}
