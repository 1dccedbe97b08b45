import { Decimal } from "decimal.js";

export const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });

export const sum = (items, figure = (item) => item) => items.reduce((total, item) => total + figure(item), 0);

/** The product of the factors, rounded half up. */
export const rounded = (...factors) =>
  factors
    .reduce((product, factor) => product.times(factor), new Exact(1))
    .round()
    .toNumber();

export const grosze = (text = "0") => rounded(text, 100);

/** Totals by key. */
export class Totals extends Map {
  of = (key) => this.get(key) ?? 0;

  add(key, amount) {
    this.set(key, this.of(key) + amount);
  }
}

/** Quicker than `node:assert`, as the words are put together only for a fault. */
export function same(found, expected, ...what) {
  if (found !== expected) throw new Error(`${what.join(" ")}: ${found}, where ${expected} was expected`);
}

export function must(holds, ...what) {
  if (!holds) throw new Error(what.join(" "));
}
