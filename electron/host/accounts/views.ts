import { parseGrosze } from "../../../shared/money/units.ts";
import { PAGE_SIZE } from "../../../shared/protocol/page.ts";
import type { ViewName } from "../../../shared/protocol/views.ts";
import { nextLoading } from "../../engine/register/loading.ts";
import { alertsOf } from "../house/account.ts";
import { paymentAlerts } from "../house/payments/views.ts";
import { marketIn, pageOf, type SeatViews } from "../views/context.ts";
import { pageOfList } from "../views/listing.ts";
import { dealPriceCautions } from "../views/price-cautions.ts";
import { caseList, caseSteps, casesAwaiting } from "./cases.ts";
import { bankList, ledgerList, ledgerTotal } from "./ledger.ts";
import { moneyView, reservations } from "./money.ts";
import { beneficiaries, registerList, registerRows } from "./register.ts";
import { closedWeeks, openWeek, paymentCalendar, weekView } from "./weeks.ts";

/** A week turns, and a deadline passes, even when nothing is written in the journal. */
const FOLLOWING_CLOCK: readonly ViewName[] = [
  "money",
  "weeks",
  "week",
  "paymentCalendar",
  "register",
  "caseSteps",
  "accountCheck",
];

export const followsClockInAccounts = (name: ViewName): boolean => FOLLOWING_CLOCK.includes(name);

export const ACCOUNTS_VIEWS = {
  money: moneyView,

  reservations: (context, { page }) =>
    pageOf(reservations(context, (page + 1) * PAGE_SIZE + 1).slice(page * PAGE_SIZE)),

  bankMovements: (context, { page }) => pageOfList(bankList(context), page),

  ledger: (context, { selection, page }) => ({
    ...pageOfList(ledgerList(context, selection), page),
    totalGrosze: ledgerTotal(context, selection),
  }),

  weeks(context, { page }) {
    const { rows, more } = pageOfList(closedWeeks(context), page);
    return { rows: page === 0 ? [...openWeek(context), ...rows] : rows, more };
  },

  week: (context, { week }) => weekView(context, week),

  paymentCalendar,

  register: (context) => ({
    brokerage: context.account.isBrokerage,
    rows: registerRows(context),
    loadsAt: nextLoading(context.state.venues.find(({ rulebook }) => rulebook.register) ?? context.state),
  }),

  registerEntries: (context, { page }) => pageOfList(registerList(context), page),

  beneficiaries: (context, { instrument }) => beneficiaries(context, instrument),

  cases: (context, { page }) => pageOfList(caseList(context), page),

  caseSteps: (context, { number, role }) => caseSteps(context, number, role),

  accountAlerts: (context) => ({
    settlement: context.account.books.statements.filter(({ status }) => status === "overdue").length,
    shortfalls: casesAwaiting(context),
    deposits: alertsOf(context.state, context.account),
    ...paymentAlerts(context),
  }),

  accountCheck: ({ running, state, account }, { command }) => {
    const refusal = running.workspace.exchange.check({ ...command, member: account.id });
    if (refusal || command.do !== "extra-deal-request") return { refusal, cautions: [] };
    const market = marketIn(state, state.shortfalls.get(command.shortfall)?.instrument ?? "");
    return { refusal, cautions: dealPriceCautions(market, parseGrosze(command.price ?? "")) };
  },
} satisfies Partial<SeatViews>;
