import { marginBooks, marginsFor } from "../../../electron/engine/margins/books.ts";
import { fundDue } from "../../../electron/engine/margins/fund.ts";
import { OUTSIDE_MARKETS } from "../../../shared/money/markets.ts";
import { groszeText } from "../../../shared/money/units.ts";
import { aimed } from "../words.ts";

const members = (fits) => (w) => w.accounts().filter((account) => fits(marginsFor(w.state, account), account, w));
const inDefault = members(({ call, gridSuspended }) => gridSuspended || call?.stage === "closing");
const named = ({ id }) => ({ member: id });

function gridSuspension(w) {
  const [suspended] = members(({ gridSuspended }) => gridSuspended)(w);
  return suspended ? { member: suspended.id, suspended: false } : w.maybe(0.1, { member: w.member(), suspended: true });
}

function correctPrice(series, w) {
  const from = [series.schedule.from, w.day(3, 5)].sort()[1];
  const trades = w.maybe(0.4, [w.pick(series.recent).number]);
  return { instruments: [series.id], trades, from, change: w.pick(["-20.00", "3.33"]), resolution: "1/Z" };
}

const outsideTrade = (w) => ({
  member: w.member(),
  market: w.pick(OUTSIDE_MARKETS),
  side: w.side(),
  value: w.atCaps ? "999999999.99" : w.amount(),
  fee: w.maybe(0.5, "0.37"),
  reversal: w.maybe(0.1, true),
});

export const MARGINS = {
  irdn24: [0.4, (w) => ({ values: [{ date: w.day(-2, 2), price: w.price() }], simulate: w.chance(0.7) })],
  "close-positions": [
    8,
    aimed((w) => (w.state.venues.some(({ status }) => status.entryOpen) ? inDefault(w) : []), named),
  ],
  "grid-suspension": [4, gridSuspension],
  "fund-pay": [
    10,
    aimed(
      members((_, account, w) => fundDue(w.state, account) > 0),
      (account, w) => ({ member: account.id, amount: groszeText(w.maybe(0.9, fundDue(w.state, account)) ?? 100) }),
    ),
  ],
  "fund-top-up": [0.3, (w) => ({ amount: groszeText(w.integer(1, 900_000)) })],
  "fund-draw": [2, aimed(inDefault, named)],
  "fund-recover": [
    3,
    aimed(
      members(({ debts, call }) => debts.length > 0 && !call),
      named,
    ),
  ],
  "correct-price": [
    0.5,
    aimed(
      ({ state }) =>
        state.venues
          .flatMap(({ series }) => [...series.values()])
          .filter(
            ({ recent, schedule }) => recent.length > 0 && schedule.to > marginBooks(state).delivery.fixedThrough,
          ),
      correctPrice,
    ),
  ],
  "outside-trades": [1, (w) => ({ trades: [outsideTrade(w), outsideTrade(w)] })],
};
