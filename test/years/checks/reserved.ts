import { firstWeekVolume } from "../../../shared/house/product.ts";
import { holdingsOf, reservedBy } from "../read.ts";
import { Exact, must, rounded, same, sum } from "./sums.ts";

const known = new Map();

/** Exact arithmetic is slow, and an order is looked at again after every command. */
function remembered(key, work) {
  if (known.size > 10_000) known.clear();
  return known.get(key) ?? known.set(key, work()).get(key);
}

const gross = (price, quantity, vatRate) =>
  remembered(`${price} ${quantity} ${vatRate}`, () => {
    const value = rounded(price, quantity, "0.001");
    return value + rounded(value, vatRate);
  });

/** The buyer's held money pays for a buy-in, up to what it paid for as many rights. */
function forRights(state, { side, priceGrosze, quantity, buyIn }) {
  if (side === "sell") return 0;
  const cost = gross(priceGrosze, quantity, state.tariff.vatRate);
  const sale = state.shortfalls.get(buyIn);
  return sale ? cost - Math.min(cost, sale.heldGrosze, gross(sale.priceGrosze, quantity, sale.vatRate)) : cost;
}

/** KDPW's § 10–12. */
function forHouse({ markets, tariff: { vatRate } }, { instrument, side, priceGrosze, quantity, basis, closeOut }) {
  if (closeOut) return 0;
  return remembered(JSON.stringify([instrument, side, priceGrosze, quantity, basis, vatRate]), () => {
    const { clearingGrosze, coefficients, extrasPerMWh } = basis;
    const { mwh, schedule } = markets.get(instrument).series;
    const price = priceGrosze ?? clearingGrosze;
    const [sign, letter] = side === "buy" ? [1, "K"] : [-1, "S"];
    const worse = Math.max(0, sign * (price - (clearingGrosze ?? price)));
    const [factor, flat] = [1, 2].map((number) => coefficients?.[`F${letter}${number}`] ?? 0);
    const risk = Exact.mul(worse, factor)
      .plus(Exact.mul(flat, 100))
      .times(mwh * quantity);
    const goods = Exact.mul(side === "buy" ? price : 0, firstWeekVolume(schedule) * quantity);
    return rounded(goods.plus(risk), Exact.add(1, vatRate)) + rounded(extrasPerMWh, 100, mwh * quantity);
  });
}

function moneyFor(state, order) {
  const { cover } = state.markets.get(order.instrument).venue.rulebook;
  if (cover.includes("house")) return forHouse(state, order);
  return cover.includes("collateral") ? forRights(state, order) : 0;
}

/** What is reserved is just what the open orders and the deals need, and every open sale of rights is covered. */
export function checkReserved(state, open, deals) {
  const sales = deals.filter(
    (deal) => deal.market.venue.rulebook.otc.reservesRights && (deal.confirmed || deal.postedBy === "sell"),
  );
  for (const account of state.accounts.values()) {
    const own = open.filter(({ member }) => member === account.id);
    same(
      reservedBy(account),
      sum(own, (order) => moneyFor(state, order)),
      "money reserved by",
      account.id,
    );
    for (const { instrument, client, balance, inOrders, inDeals } of holdingsOf(account)) {
      const taken = (item, itsClient) => (item.instrument === instrument && itsClient === client ? item.quantity : 0);
      const offered = sum(own, (order) => (order.side === "sell" ? taken(order, order.client) : 0));
      const dealt = sum(sales, (deal) =>
        deal.seller === account.id ? taken(deal, deal.beneficiaries.sell.client) : 0,
      );
      same(inOrders, offered, instrument, "in orders of", account.id);
      same(inDeals, dealt, instrument, "in deals of", account.id);
      must(offered <= balance, account.id, "offers more", instrument, "than it holds");
    }
  }
}
