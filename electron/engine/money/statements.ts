import { addDays, yearOf } from "../../../shared/calendar/dates.ts";
import type { PaymentDates } from "../../../shared/calendar/payment-calendar.ts";
import { instantOf } from "../../../shared/calendar/warsaw.ts";
import { CHARGE_KINDS, type ChargeKind, type Statement } from "../../../shared/money/statement.ts";
import type { Figures, OutcomeKey } from "../../../shared/protocol/reasons.ts";
import type { SettlementRules } from "../../../shared/rulebooks/rulebook.ts";
import type { Account } from "../accounts/account.ts";
import { nextNumber } from "../numbering.ts";
import type { State } from "../state.ts";
import { post } from "./ledger.ts";

/** Every change to a statement is an event that carries the whole of it. */
export function tellOfStatement(
  state: State,
  account: Account,
  statement: Statement,
  key: OutcomeKey,
  more: Figures = {},
): void {
  const { week, netGrosze, outstandingGrosze: outstanding } = statement;
  const reason = state.reason(key, { week, amount: Math.abs(netGrosze), outstanding, ...more });
  state.emit({ type: "statement", at: state.now, member: account.id, statement: { ...statement }, reason });
}

function closeStatement(state: State, account: Account, rules: SettlementRules, dates: PaymentDates): void {
  const { books } = account;
  const { week, invoiceOn } = dates;
  const netGrosze = books.balances.week;
  const receives = netGrosze > 0;
  const statement: Statement = {
    week,
    lines: CHARGE_KINDS.flatMap((kind) => books.lines.filter((line) => line.kind === kind)),
    heldGrosze: books.heldGrosze,
    netGrosze,
    invoiceOn,
    payOn: receives ? dates.receiversOn : dates.payersOn,
    status: "closed",
    paidInGrosze: 0,
    outstandingGrosze: Math.abs(netGrosze),
  };
  books.statements.push(statement);
  books.lines = [];
  books.heldGrosze = 0;
  post(state, account, "posted-week-closed", {
    from: "week",
    to: receives ? "receivable" : "payable",
    amountGrosze: netGrosze,
    document: { kind: "statement", id: week },
  });
  const payAt = instantOf(statement.payOn, rules.payments);
  if (netGrosze === 0) tellOfStatement(state, account, statement, "week-closed-even");
  else tellOfStatement(state, account, statement, receives ? "week-closed-receiver" : "week-closed-payer", { payAt });
}

export function closeWeek(state: State, active: readonly Account[], rules: SettlementRules, dates: PaymentDates): void {
  for (const account of active) closeStatement(state, account, rules, dates);
  state.books.week = addDays(dates.week, 7);
  for (const account of state.accounts.values()) {
    const { books } = account;
    books.lines = books.linesAhead;
    books.linesAhead = [];
    post(state, account, "posted-week-opened", { from: "ahead", to: "week", amountGrosze: books.balances.ahead });
  }
}

/** False when there is nothing of that kind to invoice. */
function issueInvoice(state: State, account: Account, statement: Statement, kind: ChargeKind): boolean {
  const lines = statement.lines.filter((line) => line.kind === kind);
  const netGrosze = lines.reduce((sum, line) => sum + line.netGrosze, 0);
  if (netGrosze === 0) return false;
  const vatGrosze = lines.reduce((sum, line) => sum + line.vatGrosze, 0);
  const grossGrosze = netGrosze + vatGrosze;
  const { week, invoiceOn: issuedOn, payOn: dueOn } = statement;
  const number =
    kind === "sale"
      ? nextNumber(`FS/${account.id}`, account.books.invoices, yearOf(issuedOn))
      : nextNumber("FV", state.books.invoices, yearOf(issuedOn));
  const memberName = account.setup.name ?? null;
  state.emit({
    type: "invoice",
    at: state.now,
    member: account.id,
    invoice: { number, kind, memberName, week, issuedOn, dueOn, lines, netGrosze, vatGrosze, grossGrosze },
    reason: state.reason(`invoice-${kind}`, { number, gross: grossGrosze }),
  });
  return true;
}

export function issueInvoices(state: State, account: Account, statement: Statement): void {
  const invoices = CHARGE_KINDS.filter((kind) => issueInvoice(state, account, statement, kind)).length;
  statement.status = "invoiced";
  tellOfStatement(state, account, statement, "week-invoiced", { invoices });
}
