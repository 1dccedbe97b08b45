/** Whole grosze for one MWh. */
export type PriceGrosze = number & { readonly unit?: "price" };
/** Whole grosze. */
export type MoneyGrosze = number & { readonly unit?: "money" };
/** Whole rights, of 1 kWh each, or whole contracts. */
export type Quantity = number & { readonly unit?: "quantity" };

export const RIGHTS_PER_MWH = 1000;

/** The kilowatt-hours in one right or one contract. Values and fees are worked out from those. */
export const unitKWhOf = ({ contractMWh }: { contractMWh?: number | undefined }): number =>
  contractMWh === undefined ? 1 : contractMWh * RIGHTS_PER_MWH;

const MOST_WHOLE_DIGITS = 13;
const ZERO = "0".charCodeAt(0);
const POINT = ".".charCodeAt(0);

/** Reads `25.10` as 2510 without passing through a binary fraction. Null if it is not whole grosze. */
export function parseGrosze(text: string): number | null {
  const first = text[0] === "-" ? 1 : 0;
  let point = text.length;
  let grosze = 0;
  for (let place = first; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === POINT && point === text.length) point = place;
    else if (code < ZERO || code > ZERO + 9) return null;
    else if (place <= point + 2) grosze = grosze * 10 + (code - ZERO);
    else if (code !== ZERO) return null;
  }
  if (point === first || point - first > MOST_WHOLE_DIGITS || point === text.length - 1) return null;
  grosze *= point === text.length ? 100 : point === text.length - 2 ? 10 : 1;
  return first === 1 && grosze > 0 ? -grosze : grosze;
}

/** Writes an integer count of small units as a decimal: `(2510, 2)` gives `25.10`. */
export function decimalText(units: number | bigint, places: number): string {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export const groszeText = (grosze: number | bigint): string => decimalText(grosze, 2);
