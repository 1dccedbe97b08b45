import { defined } from "../assert.ts";
import type { Instant } from "../calendar/dates.ts";
import { isHourId, isHourly } from "../hourly/hours.ts";
import type { MessageKey } from "../messages/catalog/index.ts";
import type { Translator } from "../messages/translator.ts";
import { isMemberAct } from "../protocol/commands.ts";
import type { EventOf, ExchangeEvent, Trade } from "../protocol/events.ts";
import type { Figures, Reason, ReasonKey } from "../protocol/reasons.ts";
import type { MemberId, Ref } from "../protocol/vocabulary.ts";
import type { Rulebook } from "../rulebooks/rulebook.ts";
import { venueNamed } from "../rulebooks/venues.ts";

export type Tone = "plain" | "trade" | "attention" | "refusal" | "market";

/** An event put as a message: an optional headline, then the reason with its paragraph. */
export interface Notice {
  at: Instant;
  ref: Ref | null;
  tone: Tone;
  headline: { key: MessageKey; figures: Figures } | null;
  reason: Reason;
}

export function noticeText({ t, explain }: Translator, { headline, reason }: Notice): string {
  return headline ? `${t(headline.key, headline.figures)} ${explain(reason)}` : explain(reason);
}

const unitOf = ({ reason: { figures } }: { reason: Reason }): Figures => (figures.unit ? { unit: figures.unit } : {});

function headlineOf(event: ExchangeEvent): Notice["headline"] {
  switch (event.type) {
    case "refused":
      return { key: "notice.refused", figures: { act: event.act } };
    case "order-placed": {
      const { side, quantity, instrument, priceGrosze: price, validity, client, settledOn } = event.terms;
      const figures = {
        side,
        quantity,
        instrument,
        price,
        validity,
        ...(settledOn && { settledOn }),
        ...unitOf(event),
      };
      const order = settledOn ? "floating-order" : "order";
      return client
        ? { key: `notice.client-${order}`, figures: { ...figures, client } }
        : { key: `notice.${order}`, figures };
    }
    case "order-ended":
      // A fired Stop Loss is removed with the refusal that an ordinary order would have had.
      return event.status === "removed" && !event.reason.key.startsWith("removed-")
        ? { key: "notice.removed", figures: {} }
        : null;
    case "trade": {
      const { buyer, seller, buyRef, sellRef } = event;
      return { key: "notice.trade", figures: { ...tradeFigures(event), buyer, seller, buyRef, sellRef } };
    }
    case "fixing":
      return {
        key: "notice.fixing",
        figures: { instrument: event.instrument, price: event.priceGrosze, quantity: event.quantity, ...unitOf(event) },
      };
    case "news":
      return { key: "notice.news", figures: {} };
    case "no-fixing":
      return { key: "notice.no-fixing", figures: { instrument: event.instrument } };
    case "deal-posted": {
      const { buyer, seller, instrument, quantity, priceGrosze: price } = event;
      return {
        key: "notice.deal",
        figures: {
          poster: event.postedBy === "buy" ? buyer : seller,
          buyer,
          seller,
          instrument,
          quantity,
          price,
          ...unitOf(event),
        },
      };
    }
    default:
      return "client" in event && event.client ? { key: "notice.client", figures: { client: event.client } } : null;
  }
}

function tradeFigures(trade: EventOf<"trade">): Figures {
  const { instrument, quantity, priceGrosze: price, valueGrosze: value } = trade;
  return { instrument, quantity, price, value, ...(trade.contractMWh !== undefined && { unit: "contract" }) };
}

const GOOD_NEWS = new Set<ReasonKey>([
  "margin-call-met",
  "fund-paid",
  "fund-returned",
  "fund-suspension-ended",
  "grid-suspension-ended",
]);

const WARNINGS = new Set<ReasonKey>([
  "allowances-reminder",
  "allowances-lapsed",
  "guarantee-reminder",
  "guarantee-lapsed",
  "guarantee-bank-lost",
  "guarantee-demanded",
  "bill-overdue",
]);

function toneOf(event: ExchangeEvent): Tone {
  switch (event.type) {
    case "refused":
      return "refusal";
    case "trade":
      return "trade";
    case "order-ended":
    case "deal-ended":
      return event.status === "cancelled" || event.status === "accepted" ? "plain" : "attention";
    case "statement":
      return event.statement.status === "overdue" ? "attention" : "plain";
    case "shortfall":
      return event.shortfall.outstanding > 0 ? "attention" : "plain";
    case "delivery":
      return event.delivered ? "plain" : "attention";
    case "margin-news":
      return GOOD_NEWS.has(event.reason.key) ? "plain" : "attention";
    case "house-pledge":
    case "house-word":
      return WARNINGS.has(event.reason.key) ? "attention" : "plain";
    case "house-calls":
      return event.calls.length > 0 ? "attention" : "plain";
    case "member-changed":
      return event.reason.key === "member-added" ? "plain" : "attention";
    case "house-close-out":
    case "fund-used":
    case "price-corrected":
    case "extra-deal":
    case "order-triggered":
    case "deal-explained":
    case "deal-withdrawal-asked":
    case "halted":
    case "news":
      return "attention";
    default:
      return "member" in event || "ref" in event ? "plain" : "market";
  }
}

/** A trade carries no reason of its own. `home` is the workspace's rulebook. */
export function tradeReason(
  { kind, venue, settledOn }: Pick<Trade, "kind" | "venue" | "settledOn">,
  home: Rulebook,
): Reason {
  const key = settledOn
    ? "traded-floating"
    : kind === "otc-cleared" || kind === "otc-non-cleared"
      ? "traded-otc"
      : (`traded-${kind}` as const);
  return { key, figures: {}, ...defined(venueNamed(home, venue).citations[key], "a trade's citation") };
}

/** A market beside the home one keeps other hours, so news of its phases says whose they are. */
function marketHeadline({ venue }: EventOf<"status">, home: Rulebook): Notice["headline"] {
  const rulebook = venueNamed(home, venue);
  if (isHourly(rulebook)) return { key: "notice.hourly", figures: {} };
  return rulebook === home
    ? null
    : { key: "notice.market", figures: { market: rulebook.contracts ? "RTEE" : rulebook.id } };
}

/** The event told in full, names and all. */
export function noticeOf(event: ExchangeEvent, rulebook: Rulebook): Notice {
  const common = {
    at: event.at,
    ref: "ref" in event ? event.ref : null,
    tone: toneOf(event),
    headline: event.type === "status" ? marketHeadline(event, rulebook) : headlineOf(event),
  };
  return { ...common, reason: event.type === "trade" ? tradeReason(event, rulebook) : event.reason };
}

/** A paper form that names other parties may be for their deal, so only the operator sees its terms. */
export function reasonForSeller(reason: Reason): Reason {
  const { seller, buyer, copySeller, copyBuyer } = reason.figures;
  if (reason.key !== "paper-mismatch" || (seller === copySeller && buyer === copyBuyer)) return reason;
  return { ...reason, key: "paper-other-parties", figures: {} };
}

/** A buyer learns that the seller was short, but not the seller's balance. */
export function reasonForBuyer(reason: Reason): Reason {
  if (reason.key !== "deal-seller-short") return reasonForSeller(reason);
  const { held: _held, ...figures } = reason.figures;
  return { ...reason, key: "deal-counterparty-short", figures };
}

/** `to` is null for a notice to every member. */
export interface Addressed {
  to: MemberId | null;
  notice: Notice;
}

/** A day's hours are told of together, by the morning's prices and by the index. */
function isHourlyDetail(event: ExchangeEvent, home: Rulebook): boolean {
  if (event.type === "fixing") return isHourId(event.instrument) && !event.passedOver;
  if (event.type === "no-fixing") return isHourId(event.instrument);
  if (event.type === "index" || event.type === "results-released") return isHourly(venueNamed(home, event.venue));
  return event.type === "hours-listed";
}

/** Who is told of an event, and how much. This is the one place where that is decided. */
export function noticesToMembers(event: ExchangeEvent, rulebook: Rulebook): Addressed[] {
  // Postings belong to the ledger, and what caused each has a notice of its own.
  if (event.type === "posting" || isHourlyDetail(event, rulebook)) return [];
  // Dozens of series are priced at every close, and one that has not moved is no news.
  if (event.type === "settlement-price" && event.reason.figures.previous === event.priceGrosze) return [];
  if (event.type === "steered" || event.type === "irdn24-changed" || event.type === "outside-imported") return [];
  // The prices show in each member's own margins.
  if (event.type === "delivery-priced") return [];
  const notice = noticeOf(event, rulebook);
  if (event.type === "trade") {
    const figures = tradeFigures(event);
    return [
      { to: event.buyer, notice: { ...notice, ref: event.buyRef, headline: { key: "notice.bought", figures } } },
      { to: event.seller, notice: { ...notice, ref: event.sellRef, headline: { key: "notice.sold", figures } } },
    ];
  }
  if ("buyer" in event) {
    const toSeller = { to: event.seller, notice: { ...notice, reason: reasonForSeller(notice.reason) } };
    if (event.buyer === event.seller) return [toSeller];
    return [toSeller, { to: event.buyer, notice: { ...notice, reason: reasonForBuyer(notice.reason) } }];
  }
  if (event.type === "refused" && !isMemberAct(event.act)) return [];
  if ("member" in event) return event.member === null ? [] : [{ to: event.member, notice }];
  if (event.type === "fixing" && event.passedOver) {
    const headline = { key: "notice.draw", figures: { instrument: event.instrument } } as const;
    return [
      { to: null, notice },
      { to: null, notice: { ...notice, tone: "attention", headline, reason: event.passedOver } },
    ];
  }
  // An OTC index waits for the publication of results.
  return event.type === "index" && event.index.market === "otc" ? [] : [{ to: null, notice }];
}
