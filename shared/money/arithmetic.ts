import { type MoneyGrosze, type PriceGrosze, type Quantity, RIGHTS_PER_MWH } from "./units.ts";

/**
 * Price × kilowatt-hours / 1000, half-up to the grosz. The whole product can pass 2^53,
 * so whole megawatt-hours and the kilowatt-hours left over are multiplied apart.
 */
export function valueGrosze(priceGrosze: PriceGrosze, quantity: Quantity): MoneyGrosze {
  const kilowattHours = quantity % RIGHTS_PER_MWH;
  const thousandths = priceGrosze * kilowattHours + RIGHTS_PER_MWH / 2;
  const wholeMegawattHours = (quantity - kilowattHours) / RIGHTS_PER_MWH;
  return priceGrosze * wholeMegawattHours + (thousandths - (thousandths % RIGHTS_PER_MWH)) / RIGHTS_PER_MWH;
}

/** What a sum of price differences × quantities is worth. Halves go away from zero, so both sides get the same figure. */
export function differenceGrosze(weighted: bigint): bigint {
  const unit = BigInt(RIGHTS_PER_MWH);
  return (2n * weighted + (weighted < 0n ? -unit : unit)) / (2n * unit);
}

/** A volume-weighted mean, half-up to the grosz, from the sum of price × quantity. */
export function meanPriceGrosze(weightedSum: bigint, quantity: Quantity): PriceGrosze {
  return Number((2n * weightedSum + BigInt(quantity)) / (2n * BigInt(quantity)));
}

export interface Tariff {
  readonly vatRate: string;
  readonly feePerMWh: string;
}

export interface Charges {
  valueGrosze: MoneyGrosze;
  vatGrosze: MoneyGrosze;
  grossGrosze: MoneyGrosze;
  feeGrosze: MoneyGrosze;
  feeVatGrosze: MoneyGrosze;
}

/** A decimal parameter as an exact fraction: `0.22` is 22 over 100. */
export interface Ratio {
  numerator: number;
  denominator: number;
}

export function ratioOf(decimal: string): Ratio {
  const [whole = "", fraction = ""] = decimal.split(".");
  return { numerator: Number(whole + fraction), denominator: 10 ** fraction.length };
}

/** For an amount that is not negative. Only a product past 2^53 pays for `bigint`. */
export function timesHalfUp(amount: number, { numerator, denominator }: Ratio): number {
  const doubled = 2 * amount * numerator + denominator;
  // Below 2^53 a quotient is never rounded up to a whole number.
  if (doubled + 2 * denominator <= Number.MAX_SAFE_INTEGER) return Math.floor(doubled / (2 * denominator));
  return Number((2n * BigInt(amount) * BigInt(numerator) + BigInt(denominator)) / (2n * BigInt(denominator)));
}

/** What a buyer pays for a quantity at a price, with VAT. */
export function grossGrosze(priceGrosze: PriceGrosze, quantity: Quantity, vat: Ratio): MoneyGrosze {
  const value = valueGrosze(priceGrosze, quantity);
  return value + timesHalfUp(value, vat);
}

/** PLN for a MWh is a tenth of that many grosze for a right. */
const RIGHTS_PER_MWH_OVER_GROSZE_PER_PLN = 10;

const ratesByTariff = new WeakMap<Tariff, Record<"vat" | "fee", Ratio>>();

/** Read once for each tariff, since every trade needs them. */
function ratesOf(tariff: Tariff): Record<"vat" | "fee", Ratio> {
  let rates = ratesByTariff.get(tariff);
  if (!rates) {
    rates = { vat: ratioOf(tariff.vatRate), fee: ratioOf(tariff.feePerMWh) };
    rates.fee.denominator *= RIGHTS_PER_MWH_OVER_GROSZE_PER_PLN;
    ratesByTariff.set(tariff, rates);
  }
  return rates;
}

/** Each figure is rounded before the next is worked out from it, as on an invoice. */
export function chargesFor(value: MoneyGrosze, quantity: Quantity, tariff: Tariff): Charges {
  const { vat, fee } = ratesOf(tariff);
  const feeGrosze = timesHalfUp(quantity, fee);
  const vatGrosze = timesHalfUp(value, vat);
  const feeVatGrosze = timesHalfUp(feeGrosze, vat);
  return { valueGrosze: value, vatGrosze, grossGrosze: value + vatGrosze, feeGrosze, feeVatGrosze };
}

/** A trade's charges as they were when it was made, whatever the tariff has become since. */
export function chargesOf({ valueGrosze, vatGrosze, feeGrosze, feeVatGrosze }: Omit<Charges, "grossGrosze">): Charges {
  return { valueGrosze, vatGrosze, grossGrosze: valueGrosze + vatGrosze, feeGrosze, feeVatGrosze };
}
