import type { IsoDate } from "../../../shared/calendar/dates.ts";
import {
  type Balances,
  collateralIn,
  type ExchangeAccount,
  figureOf,
  isExchangeAccount,
  type LedgerAccount,
  type LedgerDocument,
} from "../../../shared/money/ledger.ts";
import type { LineKey, Statement, StatementLine } from "../../../shared/money/statement.ts";
import type { MoneyGrosze } from "../../../shared/money/units.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { Figures, OutcomeKey } from "../../../shared/protocol/reasons.ts";
import { keepsMoney } from "../../../shared/rulebooks/rulebook.ts";
import type { Account } from "../accounts/account.ts";
import type { Series } from "../numbering.ts";
import type { State } from "../state.ts";

/** A member's side of the ledger, as plain data. Only balances are kept: the entries are events. */
export interface MemberBooks {
  balances: Balances;
  /** The open week so far. */
  lines: StatementLine[];
  /** Deliveries of the week after it, which the account `ahead` adds up. */
  linesAhead: StatementLine[];
  heldGrosze: MoneyGrosze;
  /** Closed weeks not yet paid, oldest first. */
  statements: Statement[];
  invoices: Series;
}

export interface ExchangeBooks {
  balances: Balances<ExchangeAccount>;
  postingCount: number;
  /** Trades up to this number have been through a day's clearing. */
  clearedTrades: number;
  /** The Monday of the open settlement week. */
  week: IsoDate;
  invoices: Series;
}

export const collateralOf = (account: Account): MoneyGrosze => collateralIn(account.books.balances);

export const purchaseAccountOf = (account: Account): MoneyGrosze => figureOf(account.books.balances, "purchaseAccount");

export interface Movement {
  from: LedgerAccount;
  to: LedgerAccount;
  /** A negative amount moves the other way. */
  amountGrosze: MoneyGrosze;
  document?: LedgerDocument;
  /** For the cause's sentence. */
  figures?: Figures | undefined;
  week?: IsoDate;
  line?: LineKey | undefined;
}

function credit(state: State, account: Account, name: LedgerAccount, amountGrosze: MoneyGrosze): void {
  if (isExchangeAccount(name)) state.books.balances[name] += amountGrosze;
  else account.books.balances[name] += amountGrosze;
}

/** The only way that money moves, so the books always sum to zero. */
export function post(state: State, account: Account, cause: OutcomeKey, movement: Movement): void {
  const { from, to, amountGrosze } = movement;
  if (amountGrosze === 0) return;
  credit(state, account, from, -amountGrosze);
  credit(state, account, to, amountGrosze);
  if (!keepsMoney(state.rulebook)) return;

  const posting: EventOf<"posting"> = {
    type: "posting",
    at: state.now,
    number: ++state.books.postingCount,
    member: account.id,
    from: amountGrosze > 0 ? from : to,
    to: amountGrosze > 0 ? to : from,
    amountGrosze: Math.abs(amountGrosze),
    document: movement.document ?? null,
    week: movement.week ?? state.books.week,
    reason: state.reason(cause, movement.figures),
  };
  if (movement.line) posting.line = movement.line;
  state.emit(posting);
}
