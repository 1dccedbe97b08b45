import { paymentDates } from "../../../shared/calendar/payment-calendar.ts";
import { figureOf } from "../../../shared/money/ledger.ts";
import { portfoliosOf } from "../../../shared/power/portfolios.ts";
import type { DeskHolding, DeskMember, DeskShortfall } from "../../../shared/protocol/desk.ts";
import type { Account, Holding } from "../../engine/accounts/account.ts";
import { barOf } from "../../engine/gates.ts";
import { collateralOf, purchaseAccountOf } from "../../engine/money/ledger.ts";
import type { State } from "../../engine/state.ts";
import { roleOf } from "../../simulation/turns.ts";
import { classroomView } from "../classroom/roster.ts";
import { DELIVERY_DESK_VIEW_BUILDERS } from "../delivery/views.ts";
import { HOURLY_DESK_VIEW_BUILDERS } from "../hourly/views.ts";
import { PAYMENT_DESK_VIEW_BUILDERS } from "../house/payments/views.ts";
import { HOUSE_DESK_VIEW_BUILDERS } from "../house/views.ts";
import { MARGIN_DESK_VIEWS } from "../margins/views.ts";
import { type DeskViews, pageOf } from "../views/context.ts";
import { pageOfList } from "../views/listing.ts";
import { closeOutList, deskDealList, deskLog, deskTradeList, statementList } from "./lists.ts";
import { verdict } from "./verdict.ts";

function memberRow(state: State, account: Account): DeskMember {
  const { id, setup } = account;
  return {
    id,
    name: setup.name || null,
    otcCode: setup.otcCode ?? null,
    admitted: setup.admitted ?? true,
    inRegister: setup.inRegister ?? true,
    purchaseAccount: setup.purchaseAccount ?? true,
    brokerage: account.isBrokerage,
    tradingCompany: setup.tradingCompany ?? false,
    portfolios: portfoliosOf(setup),
    raisedLimit: account.raisedLimit,
    closingOut: setup.closingOut ?? false,
    role: roleOf(state, account),
    barred: barOf(state, account),
    clients: account.clients.size,
    rights: account.holdings.map(({ balance }) => balance),
    cashGrosze: purchaseAccountOf(account),
    collateralGrosze: collateralOf(account),
  };
}

const holdingRow = (holding: Holding): DeskHolding => ({
  client: holding.client ?? null,
  instrument: holding.instrument,
  held: holding.balance,
  reserved: holding.inOrders + holding.inDeals,
  pending: holding.pending + holding.bought,
  blocked: holding.blocked,
});

/** Requests that wait for the Board come first, and then the newest. */
function shortfallRows(state: State): DeskShortfall[] {
  const waits = ({ extraDeal }: DeskShortfall): number => Number(extraDeal?.permitted === false);
  return [...state.shortfalls.values()]
    .map(({ buyerClient: _client, reportableUntil: _until, ...shortfall }) => shortfall)
    .sort((a, b) => waits(b) - waits(a) || b.number - a.number);
}

export const DESK_VIEW_BUILDERS: DeskViews = {
  ...HOUSE_DESK_VIEW_BUILDERS,
  ...HOURLY_DESK_VIEW_BUILDERS,
  ...PAYMENT_DESK_VIEW_BUILDERS,
  ...MARGIN_DESK_VIEWS,
  ...DELIVERY_DESK_VIEW_BUILDERS,

  "desk.verdict": verdict,
  "desk.class": classroomView,

  "desk.members": ({ state }) => [...state.accounts.values()].map((account) => memberRow(state, account)),

  "desk.accounts"({ state }, { member }) {
    const account = state.accounts.get(member);
    return {
      member,
      clients: [...(account?.clients.keys() ?? [])],
      holdings: account?.allHoldings().map(holdingRow) ?? [],
    };
  },

  "desk.parameters": ({ state }) => ({ ...state.tariff, auctionPrices: state.parameters.auctionPrices ?? "ticks" }),

  "desk.market": ({ state }) => state.steering.settings,

  "desk.orders": (context, { page }) => pageOfList(closeOutList(context), page),
  "desk.deals": (context, { page }) => pageOfList(deskDealList(context), page),
  "desk.trades": (context, { page }) => pageOfList(deskTradeList(context), page),
  "desk.statements": (context, { page }) => pageOfList(statementList(context), page),
  "desk.log": (context, { page }) => pageOfList(deskLog(context), page),
  "desk.shortfalls": ({ state }) => pageOf(shortfallRows(state)),

  "desk.week": ({ state: { rulebook, books, accounts } }) =>
    rulebook.settlement && {
      dates: paymentDates(rulebook.settlement, books.week),
      nets: [...accounts.values()]
        .map(({ id, books: { balances } }) => ({ member: id, netGrosze: figureOf(balances, "weekSoFar") }))
        .filter(({ netGrosze }) => netGrosze !== 0),
    },
};
