import type { IsoDate } from "../calendar/dates.ts";
import { ratioOf, timesHalfUp } from "../money/arithmetic.ts";
import type { MoneyGrosze, PriceGrosze } from "../money/units.ts";
import type { Side } from "../protocol/vocabulary.ts";
import { weightedPrice } from "./clearing-price.ts";

/** What one trade delivers on one day. */
export interface Delivered {
  side: Side;
  volume: number;
  priceGrosze: PriceGrosze;
}

type Valued<Line extends Delivered = Delivered> = Line & { netGrosze: MoneyGrosze; vatGrosze: MoneyGrosze };

export interface Netted<Line extends Delivered = Delivered> {
  lines: Valued<Line>[];
  /** Both with VAT. */
  salesGrosze: MoneyGrosze;
  purchasesGrosze: MoneyGrosze;
  /** R: positive when the member receives. */
  balanceGrosze: MoneyGrosze;
}

/** Annex 1's daily money settlement. VAT is rounded for each trade's day of delivery (§ 22.4). */
export function netDeliveries<Line extends Delivered>(delivered: readonly Line[], vatRate: string): Netted<Line> {
  const vat = ratioOf(vatRate);
  const gross = { buy: 0, sell: 0 };
  const lines = delivered.map((line) => {
    const netGrosze = line.volume * line.priceGrosze;
    const vatGrosze = timesHalfUp(netGrosze, vat);
    gross[line.side] += netGrosze + vatGrosze;
    return { ...line, netGrosze, vatGrosze };
  });
  return { lines, salesGrosze: gross.sell, purchasesGrosze: gross.buy, balanceGrosze: gross.sell - gross.buy };
}

/** An index-settled day's price: its hours' prices weighted by their load. Null if one of them is missing. */
export function floatingPrice(load: readonly number[], prices: readonly (PriceGrosze | null)[]): PriceGrosze | null {
  const hours = load.map((volume, hour) => ({ volume, priceGrosze: prices[hour] ?? null })).filter((h) => h.volume > 0);
  const priced = hours.flatMap(({ volume, priceGrosze }) => (priceGrosze === null ? [] : [{ volume, priceGrosze }]));
  return priced.length > 0 && priced.length === hours.length ? weightedPrice(priced) : null;
}

export const PLAN_DAYS = 7;

/** A day of the plan of § 17.4. */
export interface PlanDay {
  date: IsoDate;
  payOn: IsoDate;
  salesGrosze: MoneyGrosze;
  purchasesGrosze: MoneyGrosze;
  /** The day's share of the settlement deposit. */
  excessGrosze: MoneyGrosze;
  /** It holds index-settled deliveries whose prices are not yet published. */
  estimated: boolean;
}

/** § 17.1: one day's receivables lower that day's payables, and only within the group that is settled together. */
export function planFigures(
  groups: readonly Omit<Netted, "lines">[],
): Pick<PlanDay, "salesGrosze" | "purchasesGrosze" | "excessGrosze"> {
  const figures = { salesGrosze: 0, purchasesGrosze: 0, excessGrosze: 0 };
  for (const { salesGrosze, purchasesGrosze, balanceGrosze } of groups) {
    figures.salesGrosze += salesGrosze;
    figures.purchasesGrosze += purchasesGrosze;
    figures.excessGrosze += Math.max(0, -balanceGrosze);
  }
  return figures;
}

export const settlementDeposit = (plan: readonly Pick<PlanDay, "excessGrosze">[]): MoneyGrosze =>
  plan.reduce((sum, { excessGrosze }) => sum + excessGrosze, 0);
