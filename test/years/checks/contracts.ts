import { marginsFor, marginVenue } from "../../../electron/engine/margins/books.ts";
import { addDays } from "../../../shared/calendar/dates.ts";
import { must, same, sum, Totals } from "./sums.ts";

/** The longest run of days off, after which a clearing house has invoiced a series' last day. */
const DAYS_TO_INVOICE = 7;

function checkMargins(state) {
  let variation = 0;
  for (const account of state.accounts.values()) {
    const { initialGrosze = 0, variationGrosze = 0 } = marginsFor(state, account).statement ?? {};
    same(account.books.balances["margin-held"], initialGrosze + Math.max(0, -variationGrosze), "margin of", account.id);
    variation += variationGrosze;
  }
  return variation;
}

/** Positions follow from the trades and net to zero, and each side of each contract is delivered in full, once. */
export function contractsCheck(state) {
  const live = new Map();
  let marginsSet = false;

  function followTrade({ instrument, quantity, contractMWh, buyer, seller }) {
    if (!live.has(instrument)) {
      const { to } = state.venues.map(({ series }) => series.get(instrument)).find(Boolean).schedule;
      live.set(instrument, { to, by: addDays(to, DAYS_TO_INVOICE), nets: new Totals(), owed: new Totals() });
    }
    const { nets, owed } = live.get(instrument);
    nets.add(buyer, quantity);
    nets.add(seller, -quantity);
    owed.add(`${buyer} buy`, quantity * contractMWh);
    owed.add(`${seller} sell`, quantity * contractMWh);
  }

  function deliveriesIn({ type, member, delivery, invoice }) {
    if (type === "delivery-fixed") return delivery.lines.map((line) => ({ ...line, member }));
    const side = type === "house-invoice" && { purchase: "buy", sale: "sell" }[invoice.kind];
    return side ? invoice.lines.map((line) => ({ ...line, member, side, mwh: line.volume })) : [];
  }

  return {
    follow({ events }) {
      for (const event of events) if (event.type === "trade" && event.contractMWh) followTrade(event);
      const delivered = events.flatMap(deliveriesIn);
      for (const { instrument, member, side, mwh } of delivered)
        live.get(instrument).owed.add(`${member} ${side}`, -mwh);
      const paidLessReceived = sum(delivered, ({ side, netGrosze }) => (side === "buy" ? netGrosze : -netGrosze));
      same(paidLessReceived, 0, "paid less received for deliveries");
      marginsSet ||= events.some(({ reason }) => reason?.key === "margins-set");
    },
    check() {
      const { date } = state.today;
      for (const [instrument, { to, by, nets, owed }] of live) {
        for (const [member, net] of nets) {
          const held = state.accounts.get(member).positions.get(instrument)?.net;
          same(held, date > to ? undefined : net, member, "holds of", instrument);
        }
        if (date <= by) continue;
        for (const [side, mwh] of owed) same(mwh, 0, "MWh of", instrument, "undelivered to", side);
        live.delete(instrument);
      }
      for (const { id, positions } of state.accounts.values())
        for (const instrument of positions.keys())
          must(live.get(instrument)?.nets.has(id), id, "never traded", instrument);
      if (!marginVenue(state)) return;
      const variation = checkMargins(state);
      if (marginsSet) same(variation, 0, "variation margins together");
      marginsSet = false;
    },
  };
}
