import type { PriceGrosze, Quantity } from "../money/units.ts";

/** In grosze, or in hundredths of a per cent. */
export interface Shift {
  by: number;
  unit: "grosze" | "basis-points";
}

/** A percentage is rounded half-up to the grosz. The result may be no valid price. */
export function shiftedPrice(price: PriceGrosze, { by, unit }: Shift): PriceGrosze {
  if (unit === "grosze") return price + by;
  return Number((BigInt(price) * BigInt(10_000 + by) + 5000n) / 10_000n);
}

const MAX_SPREAD_ORDERS = 1000;

export interface Spread {
  quantity: Quantity;
  firstGrosze: PriceGrosze;
  lastGrosze: PriceGrosze;
  count: number;
  /** Quantities are multiples of this, but for what is left over. */
  lot: Quantity;
}

/** Each order needs a price and a lot of its own. */
export const mostSpreadOrders = ({ quantity, firstGrosze, lastGrosze, lot }: Omit<Spread, "count">): number =>
  Math.min(MAX_SPREAD_ORDERS, Math.abs(lastGrosze - firstGrosze) + 1, Math.floor(quantity / lot));

/** Even steps from the first price to the last. Spare lots go to the first orders, so the total is kept exactly. */
export function spreadOrders(spread: Spread): { quantity: Quantity; price: PriceGrosze }[] {
  const { quantity, firstGrosze, lastGrosze, count, lot } = spread;
  const lots = Math.floor(quantity / lot);
  const range = lastGrosze - firstGrosze;
  const steps = Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => ({
    quantity: (Math.floor(lots / count) + Number(index < lots % count)) * lot + (index === 0 ? quantity % lot : 0),
    price: firstGrosze + Math.sign(range) * Math.floor((2 * Math.abs(range) * index + steps) / (2 * steps)),
  }));
}
