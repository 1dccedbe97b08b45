import { isMargined } from "../../../shared/rulebooks/margined.ts";
import { grosze, must, same, sum, Totals } from "./sums.ts";

const NEVER_NEGATIVE = ["blocked", "held", "receivable", "fund", "fund-claim", "margin-held"];
const NEVER_POSITIVE = ["payable", "fund-debt", "initial-margin", "variation-margin"];
const CASH = ["unreported", "funds", "blocked", "fund"];
const SIGNS = { deposit: 1, "fund-pay": 1, withdraw: -1 };

const signedGross = ({ kind, netGrosze, vatGrosze }) => (kind === "sale" ? 1 : -1) * (netGrosze + vatGrosze);
const linesTotal = (lines) => sum(lines, signedGross);

function checkWeek(state, { id, books: { balances, lines, linesAhead, heldGrosze, statements } }) {
  same(balances.week + balances.uncleared, linesTotal(lines) + heldGrosze, "the open week of", id);
  same(balances.ahead, linesTotal(linesAhead), "next week of", id);
  const unpaid = (sign) => sum(statements, (each) => (each.netGrosze * sign > 0 ? each.outstandingGrosze : 0));
  same(balances.receivable, unpaid(1), "owed to", id);
  same(0 - balances.payable, unpaid(-1), "owed by", id);
  for (const { status, payOn } of statements)
    must(status === "overdue" || payOn >= state.today.date, id, "has a week unsettled since", payOn);
  const held = sum([...state.shortfalls.values()], (each) => (each.seller === id ? each.heldGrosze : 0));
  same(balances.held, held, "held from", id);
}

/** Postings rebuild every balance, and all the cash in the workspace is what was brought into it. */
export function moneyCheck(state) {
  const { settlement, house } = state.rulebook;
  if (!settlement && !house) return {};
  const hasFund = state.venues.some(({ rulebook }) => isMargined(rulebook));
  const rebuilt = new Map();
  const totalsOf = (owner) => rebuilt.get(owner) ?? rebuilt.set(owner, new Totals()).get(owner);
  let minimum = state.setup.parameters.fundMinimum;
  const opening = ({ cash, fundContribution }) => grosze(cash) + (hasFund ? grosze(fundContribution ?? minimum) : 0);
  let broughtIn = sum(state.setup.members, opening);

  function followCommand(command) {
    if (command.do in SIGNS) broughtIn += SIGNS[command.do] * grosze(command.amount);
    if (command.do === "adjust") broughtIn += grosze(command.cash);
    if (command.do === "add-member") broughtIn += opening(command);
    if (command.do === "set-parameters") minimum = command.fundMinimum ?? minimum;
  }

  function followEvent({ type, member, from, to, amountGrosze, changeGrosze, statement, reason }) {
    if (type === "cash-changed" && ["guarantee-paid", "extras-sent"].includes(reason.key)) broughtIn += changeGrosze;
    if (type === "statement")
      same(statement.netGrosze, linesTotal(statement.lines) + statement.heldGrosze, "the statement of", member);
    if (type !== "posting") return;
    must(Number.isSafeInteger(amountGrosze) && amountGrosze > 0 && from !== to, "a posting of", amountGrosze);
    totalsOf(from.startsWith("exchange-") ? null : member).add(from, -amountGrosze);
    totalsOf(to.startsWith("exchange-") ? null : member).add(to, amountGrosze);
  }

  return {
    follow({ command, refusal, events }) {
      if (!refusal) followCommand(command);
      events.forEach(followEvent);
    },
    check() {
      const accounts = [...state.accounts.values()];
      for (const { id, books } of [{ id: null, books: state.books }, ...accounts]) {
        const totals = totalsOf(id);
        for (const [name, balance] of Object.entries(books.balances)) {
          must(Number.isSafeInteger(balance), id, name, "is no exact number of grosze");
          same(balance, totals.of(name), id, name, "against its postings");
        }
      }
      for (const account of accounts) {
        const { id, books } = account;
        for (const name of NEVER_NEGATIVE) must(books.balances[name] >= 0, id, name, "is negative");
        for (const name of NEVER_POSITIVE) must(books.balances[name] <= 0, id, name, "is positive");
        if (settlement) checkWeek(state, account);
      }
      const all = (names) => sum(accounts, ({ books }) => sum(names, (name) => books.balances[name]));
      const own = state.books.balances;
      // A clearing house pays out of its own accounts, and lends a member what it lacks.
      const kept = house ? own["exchange-clearing"] + own["exchange-fees"] + all(["payable"]) : own["exchange-bank"];
      same(all(CASH) + kept, broughtIn, "cash in the workspace");
      same(all(["fund-claim", "fund-debt"]), 0, "claims on defaulters less their debts");
    },
  };
}
