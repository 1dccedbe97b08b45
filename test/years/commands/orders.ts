import { groszeText } from "../../../shared/money/units.ts";
import { aimed, venueWhere } from "../words.ts";

export const triggerFor = (w, venue) => ({
  instrument: venue.rulebook.stopLoss.watches === "any-instrument" ? w.maybe(0.5, w.instrument(venue)) : undefined,
  when: w.pick(venue.rulebook.stopLoss.conditions),
  limit: w.price(),
});

function termsFor(w, venue) {
  const instrument = w.instrument(venue);
  const validity = w.chance(0.25) ? "GTE" : w.pick(Object.keys(venue.rulebook.validities));
  const fixed = venue.status.phase === "follow-up" && venue.listed.get(instrument)?.fixed;
  return {
    ref: w.ref(),
    instrument,
    side: w.side(),
    quantity: w.quantity(instrument),
    price: fixed ? groszeText(fixed.priceGrosze) : w.maybe(validity.startsWith("F") ? 0.6 : 1, w.price()),
    validity,
    until: { GTD: w.day(), TIMED: w.time() }[validity],
  };
}

function place(w) {
  const venue = venueWhere(w, ({ status }) => status.entryOpen);
  if (!venue) return undefined;
  const acting = w.acting();
  const raised = w.state.accounts.get(acting.member).raisedLimit;
  return {
    ...acting,
    ...termsFor(w, venue),
    ...(raised && venue.rulebook.contracts && { quantity: raised }),
    ...(venue.rulebook.house?.market === "rte" &&
      w.maybe(0.15, { price: null, settledOn: w.pick(["index", "fixing"]) })),
    portfolio: ["ALFA", "BETA"].includes(acting.member) ? w.maybe(0.2, "SHARED") : undefined,
    local: w.maybe(0.06, true),
    trigger: w.maybe(0.1, triggerFor(w, venue)),
  };
}

const own = ({ member, ref }) => ({ member, ref });
const inHours = (w) => w.state.venues.some(({ status }) => status.entryOpen) || w.chance(0.05);
const ordersIn = (status) => (w) =>
  inHours(w) ? w.orders().filter((order) => !status || order.status === status) : [];

export const changeFor = (w, instrument) =>
  w.pick([{ price: w.price() }, { quantity: w.quantity(instrument) }, { price: w.price(), quantity: 1 }]);

/** Old orders are cleared away, as members do, so that a book that grows is the exchange's doing. */
function cancel(w) {
  const orders = w.orders().filter(({ closeOut }) => !closeOut);
  const order = orders.length > 30 ? orders[w.integer(0, 5)] : w.maybe(0.15, w.pick(orders));
  return order && own(order);
}

export const ORDERS = {
  place: [160, place],
  modify: [12, aimed(ordersIn(), (order, w) => ({ ...own(order), ...changeFor(w, order.instrument) }))],
  cancel: [20, cancel],
  suspend: [4, aimed(ordersIn("open"), own)],
  activate: [8, aimed(ordersIn("local"), own)],
};

export const CLOSE_OUT_ORDERS = {
  "close-out-place": [
    10,
    aimed(
      (w) => (inHours(w) ? w.accounts().filter(({ setup }) => setup.closingOut) : []),
      ({ id }, w) => ({ member: id, ...termsFor(w, w.venue()) }),
    ),
  ],
  "close-out-cancel": [10, aimed((w) => w.orders().filter(({ closeOut }) => closeOut), own)],
};
