import { defined } from "../../../shared/assert.ts";
import { LAST_YEAR } from "../../../shared/calendar/dates.ts";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { EXAMPLE_BANKS } from "../../../shared/house/pledges.ts";
import { groszeText } from "../../../shared/money/units.ts";
import { SIDES } from "../../../shared/protocol/vocabulary.ts";
import type { ClearingModel } from "../clearing/model.ts";
import { tendersSeenBy } from "../tenders/tenders.ts";
import { accrueRegistration, firstUnbilled } from "./billing/fees.ts";
import { tradeBlock } from "./blocks.ts";
import { accountKey, HOUSE, type HouseBooks, houseAccount, houseBooks, newHouseAccount } from "./books.ts";
import { moveCash } from "./cash.ts";
import { checkDealCover, checkDealSide } from "./cover.ts";
import { blockCash } from "./funds.ts";
import { clearingPriceOf } from "./prices.ts";
import { productOf } from "./products.ts";
import { accountReport } from "./report.ts";
import { reviewAccount } from "./review.ts";
import { earlySteps, steps } from "./timetable.ts";

/** A clearing house that secures each order, holds two deposits and settles every day. */
export const houseModel: ClearingModel<HouseBooks> = {
  name: HOUSE,

  open: (state) => ({
    notices: [],
    prices: {},
    hourly: { index: {}, fixing: {} },
    banks: [...EXAMPLE_BANKS],
    quotes: {},
    accounts: Object.fromEntries(
      [...state.accounts.keys()].map((id) => [accountKey(id), newHouseAccount(firstUnbilled(dateAt(state.now)))]),
    ),
    keptBack: { index: {}, fixing: {} },
    schedules: { count: 0, listedBy: {} },
    tenders: { count: 0, list: [] },
  }),

  enrol(state, { id }) {
    houseBooks(state).accounts[accountKey(id)] = newHouseAccount(state.today.date);
  },

  seenBy(books, member) {
    const accounts = Object.entries(books.accounts).map(([key, own]) => [
      key,
      key === accountKey(member) ? own : newHouseAccount(`${LAST_YEAR}-12-31`),
    ]);
    return {
      ...books,
      keptBack: { index: {}, fixing: {} },
      tenders: { ...books.tenders, list: tendersSeenBy(books.tenders.list, member) },
      accounts: Object.fromEntries(accounts),
    };
  },

  earlySteps,
  steps,

  onTrade(state, trade) {
    for (const side of SIDES) {
      const account = defined(state.accounts.get(side === "buy" ? trade.buyer : trade.seller), "a party to a trade");
      const house = houseAccount(state, account);
      const block = tradeBlock(state, trade, side, account);
      house.trades.push(block);
      house.tradesGrosze += block.collateral.totalGrosze;
      accrueRegistration(state, account, trade);
      blockCash(state, account);
    }
  },

  priceOf: (state, series) => (productOf(state, series).market === "rek" ? null : clearingPriceOf(state, series)),

  gate: (state, account) =>
    houseAccount(state, account).closeOut && state.reason("house-closing-out", { member: account.id }),

  checkDealSide,
  checkDeal: checkDealCover,

  cash: { move: moveCash, changed: reviewAccount },

  accountReport,
  orderReport: (_state, { status, reservedGrosze }) =>
    status === "open" ? { blocked: groszeText(reservedGrosze) } : {},
};
