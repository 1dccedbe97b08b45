import { grossOf, interestOn, totalsOf } from "../../../../shared/house/invoices.ts";
import { isEnded } from "../../../../shared/house/pledges.ts";
import { PAGE_SIZE } from "../../../../shared/protocol/page.ts";
import type {
  ApplicationRow,
  BillRow,
  BillsView,
  CollateralView,
  InvoiceRow,
  PledgeRow,
} from "../../../../shared/protocol/payments.ts";
import type { Account } from "../../../engine/accounts/account.ts";
import { billingOf, ratesOf } from "../../../engine/house/billing/books.ts";
import { asOfToday } from "../../../engine/house/billing/collect.ts";
import { houseAccount, houseBooks } from "../../../engine/house/books.ts";
import { lodgedBy, quotesOf } from "../../../engine/house/collateral/books.ts";
import { drawableFrom } from "../../../engine/house/collateral/guarantees.ts";
import type { DeskViews, SeatViews, WorkspaceContext } from "../../views/context.ts";
import { type Listing, pageOfList } from "../../views/listing.ts";

/** With an account it is a seat's, and without one the operator's. */
export type Scope = WorkspaceContext & { account?: Account };

const accountsIn = ({ state, account }: Scope): Account[] =>
  !state.rulebook.house ? [] : account ? [account] : [...state.accounts.values()];

export function pledgeRows(scope: Scope): PledgeRow[] {
  const rows = accountsIn(scope).flatMap((account) =>
    lodgedBy(scope.state, account)
      .pledges.toReversed()
      .map((pledge) => ({
        ...pledge,
        member: account.id,
        drawableGrosze:
          pledge.kind === "guarantee" && !isEnded(pledge)
            ? Math.min(pledge.amountGrosze, drawableFrom(scope.state, account))
            : 0,
      })),
  );
  return rows.sort((a, b) => Number(isEnded(a)) - Number(isEnded(b)));
}

export const applicationRows = (scope: Scope): ApplicationRow[] =>
  accountsIn(scope)
    .flatMap((account) => lodgedBy(scope.state, account).applications.map((each) => ({ ...each, member: account.id })))
    .sort(
      (a, b) =>
        Number(b.status === "open") - Number(a.status === "open") || b.on.localeCompare(a.on) || b.number - a.number,
    );

export const billRows = (scope: Scope): BillRow[] =>
  accountsIn(scope)
    .flatMap((account) =>
      billingOf(scope.state, account).bills.map((bill) => ({
        ...bill,
        member: account.id,
        interestGrosze: interestOn(asOfToday(scope.state, bill)),
      })),
    )
    .sort((a, b) => a.payOn.localeCompare(b.payOn));

export const invoiceList = ({ sql, account, state }: Scope): Listing<InvoiceRow> => ({
  read: (window) =>
    state.rulebook.house
      ? sql.rows(
          `SELECT id AS key, json_set(json_remove(record, '$.lines'), '$.member', member) AS record FROM invoices
           WHERE ${account ? "member = ? AND" : ""} id <= ? ORDER BY id DESC LIMIT ? OFFSET ?`,
          ...(account ? [account.id] : []),
          ...window,
        )
      : [],
  rowOf: (record) => record,
});

function collateral(scope: Scope): CollateralView {
  const { quotes } = houseBooks(scope.state);
  const inForce = Object.entries(quotesOf(scope.state)).map(([name, value]) => [
    name,
    { value, example: !(name in quotes) },
  ]);
  return {
    pledges: pledgeRows(scope).slice(0, PAGE_SIZE),
    applications: applicationRows(scope).slice(0, PAGE_SIZE),
    quotes: Object.fromEntries(inForce),
  };
}

function bills(scope: Scope): BillsView | null {
  const { state } = scope;
  if (!state.rulebook.house) return null;
  return {
    bills: billRows(scope).slice(0, PAGE_SIZE),
    accruedGrosze: grossOf(totalsOf(accountsIn(scope).flatMap((account) => billingOf(state, account).accrued))),
    rates: { ...ratesOf(state), feePerMWh: state.tariff.feePerMWh },
  };
}

const invoices = (scope: Scope, { page }: { page: number }) =>
  scope.state.rulebook.house ? pageOfList(invoiceList(scope), page) : null;

export const PAYMENT_VIEW_BUILDERS = {
  "house.collateral"(context) {
    const { state, account } = context;
    if (!state.rulebook.house) return null;
    const { joint, lodged } = houseAccount(state, account);
    return {
      ...collateral(context),
      bankAnswer: lodged.bankAnswer,
      clients: (account.setup.clients ?? []).map(({ id }) => ({ id, joint: joint.includes(id) })),
    };
  },
  "house.bills": bills,
  "house.invoices": invoices,
} satisfies Partial<SeatViews>;

export const PAYMENT_DESK_VIEW_BUILDERS = {
  "desk.collateral": (context) =>
    context.state.rulebook.house ? { ...collateral(context), banks: houseBooks(context.state).banks } : null,
  "desk.bills": bills,
  "desk.invoices": invoices,
} satisfies Partial<DeskViews>;

/** What each of a member's tabs has waiting. */
export function paymentAlerts(scope: Scope): { collateral: number; invoices: number } {
  const waiting = pledgeRows(scope).filter(({ status }) => ["consented", "lapsed", "bank-lost"].includes(status));
  return { collateral: waiting.length, invoices: billRows(scope).filter(({ late }) => late).length };
}
