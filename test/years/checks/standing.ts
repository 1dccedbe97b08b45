import { checkAdmitted } from "../../../electron/engine/gates.ts";
import { houseAccount } from "../../../electron/engine/house/books.ts";
import { instantOf } from "../../../shared/calendar/warsaw.ts";
import { settlementDeposit } from "../../../shared/house/netting.ts";
import { holdingsOf, reservedBy } from "../read.ts";
import { must, same, sum } from "./sums.ts";

/** An order filled in parts is rounded on each, so may cost a few grosze more than it reserved. */
const ROUNDING_GROSZE = 50;

function checkWeekly(state, account, clockMoved) {
  const { id, books } = account;
  const { funds, blocked, week, uncleared, ahead, payable } = books.balances;
  const margins = books.balances["margin-held"];
  const collateral = funds + blocked + week + ahead + payable - margins;
  must(reservedBy(account) <= Math.max(0, collateral) + ROUNDING_GROSZE, id, "has orders past its collateral");
  const { date, businessDay } = state.today;
  if (!clockMoved || !businessDay || state.now !== instantOf(date, state.rulebook.settlement.bankReport)) return;
  const owed = Math.max(0, -week - uncleared) + Math.max(0, -ahead) - payable;
  same(blocked, Math.max(0, Math.min(owed, funds + blocked)), "the bank's block on", id);
}

/** Cash is blocked for the deposits and for trades, as far as nothing else secures them and there is any. */
function checkHouse(state, account) {
  const { funds, blocked, payable } = account.books.balances;
  const { deposits, paidThrough, nonCash, trades } = houseAccount(state, account);
  const settlement = settlementDeposit(deposits?.plan.filter(({ date }) => date > (paidThrough ?? "")) ?? []);
  const supplementary = Math.max(0, (deposits?.supplementary.totalGrosze ?? 0) - nonCash.supplementary);
  const traded = Math.max(0, sum(trades, ({ collateral }) => collateral.totalGrosze) - nonCash.transaction);
  must(funds >= 0, account.id, "is overdrawn");
  same(
    blocked,
    Math.min(funds + blocked, settlement + supplementary + traded - payable),
    "the cash blocked of",
    account.id,
  );
}

function checkStanding(state, orders, clockMoved) {
  for (const account of state.accounts.values()) {
    if (state.rulebook.settlement) checkWeekly(state, account, clockMoved);
    if (state.rulebook.house) checkHouse(state, account);
    if (state.now !== state.today.span.from) continue;
    for (const { bought } of holdingsOf(account)) same(bought, 0, "rights of", account.id, "uncleared overnight");
  }
  for (const { ref, member, instrument, status, closeOut } of orders) {
    const bar =
      status !== "local" && !closeOut && checkAdmitted(state.markets.get(instrument).venue, state.accounts.get(member));
    must(!bar, ref, "stands although", bar?.key);
  }
}

/** What each member has blocked is what it owes, and it has nothing on the market that it may not have there. */
export function standingCheck(state) {
  let checkedAt = state.now;
  return {
    check(orders) {
      checkStanding(state, orders, state.now > checkedAt);
      checkedAt = state.now;
    },
  };
}
