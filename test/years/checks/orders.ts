import { wallClock } from "../../../shared/calendar/warsaw.ts";
import { isLive } from "../../../shared/protocol/vocabulary.ts";
import { applyEvent } from "../../../shared/records/apply-event.ts";
import { dealsOf, queuesOf } from "../read.ts";
import { checkReserved } from "./reserved.ts";
import { must, rounded, same, sum } from "./sums.ts";

const isWithin = ({ side, priceGrosze: limit }, price) =>
  limit === null || (side === "buy" ? price <= limit : price >= limit);

function checkTrade({ orders, deals }, trade) {
  const { number, quantity, priceGrosze, contractMWh, valueGrosze, buyRef, sellRef } = trade;
  same(valueGrosze, rounded(priceGrosze, quantity, contractMWh ?? "0.001"), "the value of trade", number);
  same(trade.vatGrosze, rounded(valueGrosze, trade.vatRate), "the VAT of trade", number);
  if (trade.kind === "tender") return;
  for (const ref of [buyRef, sellRef]) {
    const party = orders.get(ref) ?? deals.get(ref);
    must(quantity > 0 && quantity <= party.quantity, "trade", number, "overfills", ref);
    must(isWithin(party, priceGrosze), "trade", number, "passes the limit of", ref);
  }
}

function checkBook(market, open, places) {
  const best = {};
  for (const { side, settledOn, refs, quantity } of queuesOf(market)) {
    const sign = side === "buy" ? -1 : 1;
    const queued = open
      .filter((order) => order.side === side && order.settledOn === settledOn)
      .sort((a, b) => sign * (a.priceGrosze - b.priceGrosze) || places.get(a.ref) - places.get(b.ref));
    same(refs.join(), queued.map(({ ref }) => ref).join(), "the queue to", side, market.id);
    same(
      quantity,
      sum(queued, (order) => order.quantity),
      "the quantity to",
      side,
      market.id,
    );
    best[side + (settledOn ?? "")] = queued[0];
  }
  // A halt can keep a book from its fixing.
  if (market.venue.status.phase !== "continuous" || (market.halt && market.fixingPostponed)) return;
  for (const [name, buy] of Object.entries(best)) {
    const sell = name.startsWith("buy") && best[name.replace("buy", "sell")];
    must(!buy || !sell || buy.priceGrosze < sell.priceGrosze, market.id, "is crossed");
  }
}

/** By the order's own terms, and whatever the operator has done to the day. */
function checkNotOverdue(state, { ref, status, validity, until, instrument, changedAt }, now) {
  const { today } = state.markets.get(instrument).venue;
  if (validity === "GTD" || validity === "TIMED") {
    const date = until.slice(0, 10);
    must(date > today.date || (date === today.date && state.now < today.closesAt), ref, "outlives its day");
    must(validity === "GTD" || until > now, ref, "outlives its time");
  } else if (status === "open" && validity !== "GTE")
    must(
      !validity.startsWith("F") && changedAt >= today.span.from && state.now < today.closesAt,
      ref,
      "outlives its day",
    );
}

/** Live orders and deals are as their events tell, queue by price and time, and end when they should. */
export function ordersCheck(state) {
  const records = { orders: new Map(), deals: new Map() };
  const places = new Map();
  let arrivals = 0;
  return {
    follow({ events }) {
      for (const event of events) {
        if (event.type === "trade") checkTrade(records, event);
        applyEvent(records, event);
        if (/^order-(placed|activated|triggered)/.test(event.type) || event.newPriority)
          places.set(event.ref, ++arrivals);
      }
    },
    check(orders) {
      for (const list of Object.values(records))
        for (const { ref, status } of list.values()) {
          if (isLive(status) || status === "posted" || status === "confirmed") continue;
          same(state.archive.get(ref)?.status, status, "the archived", ref);
          list.delete(ref);
          places.delete(ref);
        }
      const deals = dealsOf(state);
      same(orders.length, records.orders.size, "live orders");
      same(deals.length, records.deals.size, "live deals");
      const now = wallClock(state.now);
      for (const order of orders) {
        const record = records.orders.get(order.ref);
        for (const field of ["status", "quantity", "priceGrosze", "priorityAt"])
          same(order[field], record[field], order.ref, field);
        same(
          order.trigger?.limitGrosze,
          record.triggered ? undefined : record.trigger?.limitGrosze,
          order.ref,
          "trigger",
        );
        must(order.quantity > 0 && state.markets.has(order.instrument), order.ref, "is empty, or outlives its series");
        checkNotOverdue(state, record, now);
      }
      for (const deal of deals) {
        const record = records.deals.get(deal.ref);
        for (const field of ["quantity", "priceGrosze", "withdrawalAskedBy"])
          same(deal[field], record[field], deal.ref, field);
        same(deal.confirmed, record.status === "confirmed", deal.ref, "confirmed");
        must(deal.market.venue.today.otc?.until > state.now, deal.ref, "outlives its acceptance");
      }
      const open = orders.filter(({ status }) => status === "open");
      const byMarket = Map.groupBy(open, ({ instrument }) => instrument);
      for (const market of state.markets.values()) {
        const own = byMarket.get(market.id);
        if (own || market.buy.count + market.sell.count > 0) checkBook(market, own ?? [], places);
      }
      checkReserved(state, open, deals);
    },
  };
}
