import { groszeText } from "../../../shared/money/units.ts";

/** What a member has been asked for, under any of the ways of clearing. */
function askedOf({ state }, { id, books }) {
  const { house, ...others } = state.common.clearingBooks;
  const calls = house?.accounts[`#${id}`].calls ?? [Object.values(others)[0]?.members[`#${id}`].call];
  const overdrawn = Math.max(0, -books.balances.funds);
  return calls.reduce((sum, call) => sum + (call?.amountGrosze ?? 0), overdrawn - books.balances.payable);
}

/** DELTA pays late, so its calls run their whole course. */
function deposit(w) {
  const account = w.state.accounts.get(w.member());
  const asked = askedOf(w, account);
  if (asked <= 0) return w.maybe(0.1, { member: account.id, amount: w.amount() });
  const amount = groszeText(Math.min(999_999_999_999_999, Math.ceil(asked * w.pick([0.5, 1, 1.2]))));
  return w.maybe(account.id === "DELTA" ? 0.06 : 1, { member: account.id, amount });
}

function withdraw(w) {
  const { funds } = w.state.accounts.get("DELTA").books.balances;
  const spare = funds > 20_000_000 && { member: "DELTA", amount: groszeText(Math.ceil(funds / 2)) };
  return spare || w.maybe(0.4, { member: w.member(), amount: w.amount() });
}

export const MONEY = { deposit: [12, deposit], withdraw: [3, withdraw] };
