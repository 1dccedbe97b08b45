import { resultOf, tenderId } from "../../shared/hourly/tender.ts";
import { groszeText } from "../../shared/money/units.ts";
import type { EventOf } from "../../shared/protocol/events.ts";
import type { State } from "../engine/state.ts";
import { tendersOf } from "../engine/tenders/tenders.ts";
import type { Row } from "./report.ts";

export const hourlyRows = ({ source, days }: EventOf<"hourly-prices">): Row[] =>
  days.map(({ date, prices, volumes }) => ({
    date,
    source,
    prices: prices.map((price) => (price === null ? null : groszeText(price))),
    volumes,
  }));

export const tenderRows = (state: State): Row[] =>
  tendersOf(state).map((tender) => {
    const { number, status, member, side, quantity, agreed, bids, awards } = tender;
    const result = resultOf(awards);
    const outcome = { awarded: result?.quantity ?? 0, price: result && groszeText(result.priceGrosze) };
    return {
      number,
      instrument: tenderId(tender),
      status,
      member,
      side,
      quantity,
      agreed,
      bids: bids.length,
      ...outcome,
    };
  });
