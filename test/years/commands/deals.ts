import { groszeText } from "../../../shared/money/units.ts";
import { aimed, venueWhere } from "../words.ts";
import { changeFor, triggerFor } from "./orders.ts";

const protectionFor = (w, venue) =>
  w.maybe(0.2, { trigger: triggerFor(w, venue), price: w.price(), validity: w.pick(["FAK", "ROD", "GTE"]) });

function post(w) {
  const venue = venueWhere(w, ({ status }) => status.otcOpen);
  const otc = venue?.rulebook.otc;
  if (!otc) return undefined;
  const schedules = [...venue.listed.keys()].filter((id) => id.startsWith("NS-"));
  const instrument = w.maybe(0.5, w.pick(schedules)) ?? w.instrument(venue);
  const cleared = otc.clearedOnly || w.chance(0.6);
  const other = w.state.accounts.get(w.member());
  return {
    ...w.acting(),
    ref: w.ref(),
    instrument,
    side: otc.postedBy === "seller" ? "sell" : w.side(),
    quantity: w.quantity(instrument),
    price: w.price(),
    cleared,
    counterparty: (cleared && otc.cleared.counterpartyBy === "otc-code" && other.setup.otcCode) || other.id,
    protection: protectionFor(w, venue),
  };
}

const unconfirmed = (w) => w.deals().filter(({ confirmed }) => !confirmed);
const posterOf = (deal) => (deal.postedBy === "buy" ? deal.buyer : deal.seller);

function confirm(deal, w) {
  const member = deal.postedBy === "buy" ? deal.seller : deal.buyer;
  const short = [...w.state.shortfalls.values()].find(({ seller, outstanding }) => seller === member && outstanding);
  const protection = protectionFor(w, deal.market.venue);
  return { ...w.acting(member), ref: deal.ref, protection, buyIn: w.maybe(0.3, short?.number) };
}

export const DEALS = {
  "otc-post": [25, post],
  "otc-modify": [
    6,
    aimed(unconfirmed, (deal, w) => ({ member: posterOf(deal), ref: deal.ref, ...changeFor(w, deal.instrument) })),
  ],
  "otc-confirm": [50, aimed(unconfirmed, confirm)],
  "otc-cancel": [
    6,
    aimed(
      (w) => w.deals(),
      (deal, w) => ({ member: deal.confirmed ? w.pick([deal.buyer, deal.seller]) : posterOf(deal), ref: deal.ref }),
    ),
  ],
};

/** The buyer's copy is mostly a true one. */
function paper(w) {
  const venue = venueWhere(w, ({ status }) => status.otcOpen);
  if (!venue) return undefined;
  const deal = w.pick(unconfirmed(w).filter(({ cleared }) => !cleared));
  if (deal) {
    const { ref, seller, buyer, instrument, quantity, priceGrosze } = deal;
    const slip = w.maybe(0.3, w.pick([{ price: w.price() }, { buyer: w.member() }]));
    return { ref, copy: "buyer", seller, buyer, instrument, quantity, price: groszeText(priceGrosze), ...slip };
  }
  const instrument = w.instrument(venue);
  const terms = { instrument, quantity: w.quantity(instrument), price: w.price() };
  return { ref: w.ref(), copy: "seller", seller: w.member(), buyer: w.member(), ...terms };
}

export const PAPER_FORMS = { "otc-paper": [6, paper] };
