import { DAY_TYPES } from "../../../shared/house/hourly-means.ts";
import {
  ALLOWANCE_KINDS,
  COEFFICIENT_TABLES,
  coefficientsOn,
  inForceOn,
  meanDaysOn,
  recognitionOn,
} from "../../../shared/house/notices.ts";
import { COEFFICIENT_NAMES, STANDARDS } from "../../../shared/house/product.ts";
import type { NoticesView, PriceRow } from "../../../shared/protocol/house.ts";
import { PAGE_SIZE } from "../../../shared/protocol/page.ts";
import { houseBooks } from "../../engine/house/books.ts";
import { noticeReason } from "../../engine/house/notices.ts";
import { pricingOf } from "../../engine/house/prices.ts";
import { forwardSeries, openingCoefficients } from "../../engine/house/products.ts";
import type { State } from "../../engine/state.ts";

export function priceRows(state: State): PriceRow[] {
  return forwardSeries(state)
    .sort((a, b) => STANDARDS.indexOf(a.product.standard) - STANDARDS.indexOf(b.product.standard))
    .map(({ venue, series }) => {
      const { from, to } = series.schedule;
      const stage = from <= state.today.date ? "delivering" : series.status === "trading" ? "trading" : "waiting";
      return { instrument: series.id, from, to, stage, price: pricingOf(venue, series) };
    });
}

const recordOf = <Key extends string, Value>(keys: readonly Key[], value: (key: Key) => Value): Record<Key, Value> =>
  Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<Key, Value>;

export function noticesView(state: State): NoticesView {
  const { notices } = houseBooks(state);
  const { date } = state.today;
  const inForce = inForceOn(notices, date);
  const opening = openingCoefficients(state);
  const unset = recordOf(COEFFICIENT_NAMES, () => "");
  return {
    coefficients: STANDARDS.map((standard) => ({
      standard,
      tables: recordOf(COEFFICIENT_TABLES, (table) => {
        const noticed = coefficientsOn(notices, date, table, standard, unset);
        return recordOf(COEFFICIENT_NAMES, (name) => ({
          value: noticed[name] || opening[name],
          example: !noticed[name] && state.parameters[name] === undefined,
        }));
      }),
    })),
    recognition: recordOf(ALLOWANCE_KINDS, (kind) => ({
      value: recognitionOn(notices, kind, date),
      example: !inForce.some((notice) => notice.kind === "recognition" && notice.allowance === kind),
    })),
    meanDays: recordOf(DAY_TYPES, (type) => ({
      value: meanDaysOn(notices, date)[type],
      example: !inForce.some((notice) => notice.kind === "mean-days" && type in notice.days),
    })),
    issued: notices
      .slice(-PAGE_SIZE)
      .reverse()
      .map((notice) => ({
        number: notice.number,
        issuedOn: notice.issuedOn,
        pending: notice.from > date,
        reason: noticeReason(state, notice),
      })),
  };
}
