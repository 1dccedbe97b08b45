import { parseGrosze } from "../../../shared/money/units.ts";
import { portfoliosOf } from "../../../shared/power/portfolios.ts";
import type { CommandOf } from "../../../shared/protocol/commands.ts";
import type { OutcomeKey, Refusal } from "../../../shared/protocol/reasons.ts";
import type { MemberSetup } from "../../../shared/protocol/setup.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import { hasContracts } from "../../../shared/rulebooks/venues.ts";
import type { Account } from "../accounts/account.ts";
import { checkIssue } from "../accounts/balances.ts";
import { clearingVenues } from "../clearing/model.ts";
import { checkPortfolioFree, takeBackPortfolios } from "../contracts/portfolios.ts";
import { barOf, checkAdmitted, checkInRegister } from "../gates.ts";
import { checkRoomForMoney, openBooks } from "../money/bank.ts";
import { checkRight, findAccount, findMarket } from "../names.ts";
import { endOrder } from "../orders/lifecycle.ts";
import { endDeal } from "../otc/deal.ts";
import { isRefusal, type State, type Verdict } from "../state.ts";
import { givenFields } from "./given-fields.ts";

function tell(state: State, { id: member, setup }: Account, key: OutcomeKey): void {
  const reason = state.reason(key, { member, otcCode: setup.otcCode ?? null });
  state.emit({ type: "member-changed", at: state.now, member, reason });
}

function checkDetails(state: State, { id, otcCode, closingOut }: MemberSetup): Refusal | null {
  if (closingOut && !state.rulebook.closeOutOrders) return state.reason("no-close-out");
  const holder = otcCode === undefined ? undefined : state.accountsByOtcCode.get(otcCode);
  return holder && holder.id !== id
    ? state.reason("otc-code-taken", { given: otcCode ?? null, member: holder.id })
    : null;
}

function checkOpening(state: State, { rights = {}, cash = "0" }: MemberSetup): Refusal | null {
  for (const [instrument, quantity] of Object.entries(rights)) {
    const market = findMarket(state, instrument);
    const refusal = isRefusal(market)
      ? market
      : (checkRight(market) ?? (quantity > 0 && checkIssue(state, market, quantity)));
    if (refusal) return refusal;
  }
  return checkRoomForMoney(state, cash, parseGrosze(cash) ?? 0);
}

export function addMember(state: State, { do: _act, member, ...details }: CommandOf<"add-member">): Verdict {
  if (state.accounts.has(member)) return state.reason("member-exists", { member });
  if (state.accounts.size >= LIMITS.members) return state.reason("too-many-members", { max: LIMITS.members });
  const setup = { id: member, ...givenFields(details) };
  return (
    checkDetails(state, setup) ??
    checkOpening(state, setup) ??
    (hasContracts(state.setup) ? checkPortfolioFree(state, portfoliosOf(setup)[0]) : null) ??
    (() => {
      const account = state.common.enrol(setup);
      for (const [venue, model] of clearingVenues(state)) model.enrol?.(venue, account);
      tell(state, account, "member-added");
      openBooks(state, account);
    })
  );
}

/** Whatever could still trade at this venue for a member that may not. */
export function removeUnauthorised(state: State, account: Account): void {
  const barred = checkAdmitted(state, account) !== null;
  for (const order of [...account.orders].filter(({ market }) => market.venue === state)) {
    const mayTrade = order.closeOut ? checkInRegister(state, account) === null : !barred || order.status === "local";
    const key = !mayTrade ? "removed-barred" : order.closeOut && !account.setup.closingOut ? "removed-close-out" : null;
    if (key) endOrder(state, order, "removed", state.reason(key, { quantity: order.quantity }));
  }
  if (!barred) return;
  for (const deal of [...state.deals.values()]) {
    if (deal.market.venue === state && (deal.buyer === account || deal.seller === account))
      endDeal(state, deal, "removed", state.reason("deal-party-barred", { member: account.id }));
  }
}

function changeMember(state: State, account: Account, setup: MemberSetup): void {
  const [before, wasBarred] = [account.setup, barOf(state, account) !== null];
  if (before.otcCode !== undefined) state.accountsByOtcCode.delete(before.otcCode);
  if (setup.otcCode !== undefined) state.accountsByOtcCode.set(setup.otcCode, account);
  account.setup = setup;
  const barred = barOf(state, account) !== null;
  const news: OutcomeKey[] = [];
  if (barred !== wasBarred) news.push(barred ? "member-barred" : "member-restored");
  if (!setup.closingOut !== !before.closingOut) news.push(setup.closingOut ? "close-out-begun" : "close-out-ended");
  if (news.length === 0 || setup.otcCode !== before.otcCode) news.push("member-changed");
  for (const key of news) tell(state, account, key);
  for (const venue of state.venues) removeUnauthorised(venue, account);
  if (!setup.tradingCompany && hasContracts(state.setup)) takeBackPortfolios(state, account.id);
}

export function setMember(state: State, { do: _act, member, ...given }: CommandOf<"set-member">): Verdict {
  const account = findAccount(state, member);
  if (isRefusal(account)) return account;
  const change = givenFields(given);
  if (Object.keys(change).length === 0) return state.reason("nothing-to-set");
  const { otcCode, ...rest } = { ...account.setup, ...change };
  const setup = otcCode == null ? rest : { ...rest, otcCode };
  return checkDetails(state, setup) ?? (() => changeMember(state, account, setup));
}
