import { holdingsOf } from "../read.ts";
import { aimed } from "../words.ts";

const withRegister = ({ rulebook }) => rulebook.register;

export function someRights(w) {
  const instrument = w.instrument(w.venue(withRegister));
  return { ...w.acting(), instrument, quantity: w.quantity(instrument) };
}

function certificate(w) {
  const source = w.pick(w.venue(withRegister).rulebook.register.sources);
  const from = w.pick(["2008-05-01", "2009-02-15", w.day(-90, -30)]);
  return { ...w.acting(), source, from, to: w.day(-20, 0), quantity: w.integer(1, 90_000) };
}

function transfer(w) {
  const rights = someRights(w);
  const to = w.member();
  return { ...rights, to, toClient: to === rights.member ? w.client(to) : undefined };
}

const endBlock = aimed(
  (w) =>
    w
      .accounts()
      .flatMap((account) => holdingsOf(account).flatMap((holding) => (holding.blocked ? [[account, holding]] : []))),
  ([{ id }, { client, instrument, blocked }], w) => ({
    member: id,
    client,
    instrument,
    quantity: w.maybe(0.4, w.integer(1, blocked)),
  }),
);

const shortfalls = (fits) => (w) =>
  [...w.state.shortfalls.values()].filter((each) => each.outstanding > 0 && fits(each, w));
const sizeFor = ({ outstanding }, w) => (w.chance(0.7) ? outstanding : Math.ceil(outstanding / 2));

function report(w) {
  if (shortfalls(() => true)(w).length > 1) return undefined;
  const trade = w.state.tradeCount - w.pick([0, 0, 1, 4]);
  return { trade, quantity: w.maybe(0.5, w.integer(1, 3000)) };
}

function request(shortfall, w) {
  const { calendar } = w.state.markets.get(shortfall.instrument).venue;
  const { date } = calendar.findDay(w.day(0, 1), ({ session, otc }) => !session && !otc);
  const terms = { counterparty: w.member(), quantity: sizeFor(shortfall, w), price: w.price(), date };
  return { member: shortfall.seller, shortfall: shortfall.number, ...terms };
}

export const buyIn = aimed(
  shortfalls(({ extraDeal }, w) => !extraDeal && w.chance(0.05)),
  (shortfall, w) => ({
    member: shortfall.seller,
    ref: w.ref(),
    buyIn: shortfall.number,
    instrument: shortfall.instrument,
    side: "buy",
    quantity: sizeFor(shortfall, w),
    price: w.price(),
    validity: w.pick(["ROD", "FAK", "GTE"]),
  }),
);

export const REGISTER = {
  "issue-certificate": [2, certificate],
  transfer: [1.5, transfer],
  block: [1.5, someRights],
  unblock: [1.5, endBlock],
  redeem: [1.5, endBlock],
  shortfall: [3, report],
  "extra-deal-request": [
    2,
    aimed(
      shortfalls(({ extraDeal }) => !extraDeal),
      request,
    ),
  ],
  "extra-deal-decide": [
    20,
    aimed(
      shortfalls(({ extraDeal }) => extraDeal?.permitted === false),
      ({ number }, w) => ({ shortfall: number, permit: w.chance(0.8) }),
    ),
  ],
  "extra-deal-confirm": [
    30,
    aimed(
      shortfalls(({ extraDeal }, w) => extraDeal?.permitted && extraDeal.date === w.state.today.date),
      ({ number, extraDeal }, w) => ({ ...w.acting(extraDeal.counterparty), shortfall: number }),
    ),
  ],
};
