import { SeededRandom } from "../../../shared/random.ts";
import { BareBook } from "./bare-book.ts";

export const LOWEST_GROSZE = 19_500;
export const LEVELS = 1000;
const SHALLOW_ORDERS = 5000;

/** How often a limit order crosses the spread, and the largest FAK order. Other orders are for 1 to 1,000 rights. */
const SHAPES = {
  shallow: { crossing: (resting) => (resting > SHALLOW_ORDERS ? 0.4 : 0.05), largestFak: 1000 },
  deep: { crossing: () => 0.01, largestFak: 200 },
};
export const FLOWS = Object.keys(SHAPES);

function kindOf(draw) {
  if (draw < 0.55) return "limit";
  if (draw < 0.8) return "cancel";
  return draw < 0.9 ? "modify" : "fak";
}

/**
 * 55% limit orders, 25% cancels, 10% modifies and 10% FAK orders. It follows the book as it goes, so that each cancel
 * and modify names a resting order. A modify always changes the price, and so loses priority.
 */
export function* flowOf(name, count) {
  const { crossing, largestFak } = SHAPES[name];
  const random = new SeededRandom("speed", name);
  const book = new BareBook();
  const placed = [];
  const restingPrice = (side) => LOWEST_GROSZE + random.integer(0, LEVELS / 2 - 1) + (side === "buy" ? 0 : LEVELS / 2);
  const crossingPrice = (side) => {
    const best = book[side === "buy" ? "sell" : "buy"].best()?.priceGrosze ?? restingPrice(side);
    const price = best + random.integer(0, 5) * (side === "buy" ? 1 : -1);
    return Math.max(LOWEST_GROSZE, Math.min(LOWEST_GROSZE + LEVELS - 1, price));
  };
  const anyResting = () => {
    for (;;) {
      const index = random.integer(0, placed.length - 1);
      if (book.orders.has(placed[index].ref)) return placed[index];
      placed[index] = placed.at(-1);
      placed.pop();
    }
  };
  const arrival = (kind, id) => {
    const side = random.chance(0.5) ? "buy" : "sell";
    const crosses = kind === "fak" || random.chance(crossing(book.orders.size));
    const priceGrosze = crosses ? crossingPrice(side) : restingPrice(side);
    const quantity = random.integer(1, kind === "fak" ? largestFak : 1000);
    return { kind, id, ref: `o${id}`, side, priceGrosze, quantity };
  };
  const change = (kind, { id, ref, side }) => {
    const present = book.orders.get(ref).level.priceGrosze;
    let priceGrosze = present;
    while (kind === "modify" && priceGrosze === present) priceGrosze = restingPrice(side);
    return { kind, id, ref, side, priceGrosze, quantity: random.integer(1, 1000) };
  };
  for (let id = 0; id < count; id++) {
    const kind = book.orders.size === 0 ? "limit" : kindOf(random.fraction());
    const step = kind === "limit" || kind === "fak" ? arrival(kind, id) : change(kind, anyResting());
    if (kind === "limit") placed.push(step);
    book.take(step);

    yield step;
  }
}
