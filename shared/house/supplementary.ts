import type { MoneyGrosze, PriceGrosze } from "../money/units.ts";
import type { InstrumentId, Side } from "../protocol/vocabulary.ts";
import { differenceFor, ratesFor } from "./collateral.ts";
import { Exact, type ExactPln, plnOf, sumOf, withVat } from "./exact.ts";
import type { Coefficients } from "./product.ts";

interface Undelivered {
  side: Side;
  /** Null for an index-settled trade. */
  priceGrosze: PriceGrosze | null;
  volume: number;
}

export interface SeriesExposure {
  instrument: InstrumentId;
  clearingGrosze: PriceGrosze | null;
  /** The two tables of the notice. */
  coefficients: Record<"fixed" | "floating", Coefficients>;
  trades: readonly Undelivered[];
}

/** Trades of one side that the formula treats alike. */
export interface SupplementaryLine {
  side: Side;
  kind: "loss" | "gain" | "floating";
  /** Null where the line has several prices, or none. */
  priceGrosze: PriceGrosze | null;
  count: number;
  volume: number;
  /** The sum of difference × volume. */
  difference: ExactPln;
  factor: string;
  perMWh: string;
  amount: ExactPln;
}

export interface SeriesCollateral {
  instrument: InstrumentId;
  clearingGrosze: PriceGrosze | null;
  lines: SupplementaryLine[];
  sum: ExactPln;
  /** The sum, or zero if that is more. */
  counted: ExactPln;
}

export interface SupplementaryDeposit {
  series: SeriesCollateral[];
  net: ExactPln;
  vatRate: string;
  totalGrosze: MoneyGrosze;
}

/** With more prices than this, a series' working is told by side and kind alone. */
const PRICES_TOLD = 12;

function seriesCollateral({ instrument, clearingGrosze, coefficients, trades }: SeriesExposure): SeriesCollateral {
  const byPrice = new Set(trades.map(({ side, priceGrosze }) => `${side} ${priceGrosze}`)).size <= PRICES_TOLD;
  type Group = Pick<SupplementaryLine, "side" | "kind" | "priceGrosze" | "count" | "volume"> & { grosze: bigint };
  const groups = new Map<string, Group>();
  for (const { side, priceGrosze, volume } of trades) {
    const difference = priceGrosze === null ? 0 : differenceFor(side, priceGrosze, clearingGrosze ?? priceGrosze);
    const kind = priceGrosze === null ? "floating" : difference < 0 ? "gain" : "loss";
    const key = `${side} ${kind} ${byPrice && priceGrosze}`;
    const group = groups.get(key) ?? { side, kind, priceGrosze, count: 0, volume: 0, grosze: 0n };
    if (group.priceGrosze !== priceGrosze) group.priceGrosze = null;
    group.count++;
    group.volume += volume;
    group.grosze += BigInt(difference) * BigInt(volume);
    groups.set(key, group);
  }
  const lines = [...groups.values()].map(({ grosze, ...group }): SupplementaryLine => {
    const table = coefficients[group.kind === "floating" ? "floating" : "fixed"];
    const rates = ratesFor(group.side, table, group.kind === "gain");
    const amount = plnOf(grosze).times(rates.factor).plus(Exact.mul(rates.perMWh, group.volume));
    return { ...group, difference: plnOf(grosze).toFixed(), ...rates, amount: amount.toFixed() };
  });
  const sum = sumOf(lines.map(({ amount }) => amount));
  return { instrument, clearingGrosze, lines, sum: sum.toFixed(), counted: Exact.max(0, sum).toFixed() };
}

/** § 14: gains offset losses within a series, and never between series. */
export function supplementaryDeposit(exposures: readonly SeriesExposure[], vatRate: string): SupplementaryDeposit {
  const series = exposures.map(seriesCollateral);
  const net = sumOf(series.map(({ counted }) => counted));
  return { series, net: net.toFixed(), vatRate, totalGrosze: withVat(net, vatRate) };
}
