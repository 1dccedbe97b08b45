import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { awardsFor, type Bid, isPending, resultOf, type Tender, tenderId } from "../../../shared/hourly/tender.ts";
import { removeUncovered } from "../accounts/balances.ts";
import type { Step } from "../clearing/model.ts";
import { endTrading } from "../contracts/listing.ts";
import { checkAdmitted } from "../gates.ts";
import { houseBooks } from "../house/books.ts";
import { fundsOf } from "../house/funds.ts";
import { setIndices } from "../indices.ts";
import type { Market } from "../market.ts";
import { recordTrade } from "../matching/trades.ts";
import type { State } from "../state.ts";
import { memberOf, moveTender, offerOf, tellMember, tendersOf } from "./tenders.ts";

/** Open orders give way first, as they do to deals. */
function isSecured(state: State, { member }: Bid): boolean {
  const account = memberOf(state, member);
  return !checkAdmitted(state, account) && fundsOf(state, account).freeGrosze + account.buying.reservedGrosze >= 0;
}

/** A product that nobody holds needs no clearing price. */
export function endTenderTrading(state: State, tender: Tender): void {
  const series = state.series.get(tenderId(tender));
  if (series?.status === "trading") endTrading(state, [series], tender.awards.length > 0 ? "expired" : "withdrawn");
}

function makeTrades(state: State, market: Market, tender: Tender): void {
  const partyTo = ({ member, beneficiary }: Bid) => ({
    owner: memberOf(state, member),
    ref: `${market.id}`,
    ...beneficiary,
  });
  const applicant = partyTo(offerOf(tender));
  for (const { bid, quantity, priceGrosze } of tender.awards) {
    const [buy, sell] = tender.side === "buy" ? [applicant, partyTo(bid)] : [partyTo(bid), applicant];
    recordTrade(state, market, buy, sell, { kind: "tender", priceGrosze, quantity });
    for (const { owner } of [buy, sell]) removeUncovered(state, owner);
  }
  // The product is no longer listed when the day's deals are added up.
  setIndices(state, "otc", [market]);
}

function award(state: State, tender: Tender): void {
  const market = state.markets.get(tenderId(tender));
  const canBeHeld = market && !market.halt && isSecured(state, offerOf(tender));
  const secured = tender.bids.filter((bid) => isSecured(state, bid));
  if (canBeHeld) tender.awards = awardsFor(tender, secured);
  else tellMember(state, tender, tender.member, "tender-unsecured");
  const result = resultOf(tender.awards);
  const figures = { bids: tender.bids.length, offered: tender.quantity };
  if (result)
    moveTender(state, tender, "awarded", { ...figures, quantity: result.quantity, price: result.priceGrosze });
  else moveTender(state, tender, "unawarded", figures);
  if (market) makeTrades(state, market, tender);
  for (const bid of tender.bids) {
    if (tender.awards.some((each) => each.bid === bid)) continue;
    const key = secured.includes(bid) ? "tender-bid-lost" : "tender-bid-unsecured";
    tellMember(state, tender, bid.member, key, { price: bid.priceGrosze });
  }
  endTenderTrading(state, tender);
}

function forgetDelivered(state: State): void {
  const { tenders } = houseBooks(state);
  tenders.list = tenders.list.filter(({ schedule }) => schedule.to >= state.today.date);
}

/** On a day retimed to end sooner, a tender closes with it. */
export function tenderSteps(state: State): Step[] {
  const { date, closesAt, span } = state.today;
  const closing = tendersOf(state).filter((tender) => isPending(tender) && dateAt(tender.closesAt) === date);
  return [
    [span.from, forgetDelivered],
    ...closing.map(
      (tender): Step =>
        tender.status === "open"
          ? [closesAt >= state.now ? Math.min(tender.closesAt, closesAt) : tender.closesAt, () => award(state, tender)]
          : [tender.closesAt, () => moveTender(state, tender, "lapsed")],
    ),
  ];
}
