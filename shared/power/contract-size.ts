import type { MessageKey } from "../messages/catalog/index.ts";
import { unitKWhOf } from "../money/units.ts";
import type { Figures } from "../protocol/reasons.ts";
import type { InstrumentId } from "../protocol/vocabulary.ts";
import { RULEBOOK_IDS } from "../rulebooks/registry.ts";
import { type VenueChoice, venuesOf } from "../rulebooks/venues.ts";
import { mwhOf } from "./delivery.ts";
import { readProduct } from "./listing.ts";

const OFF_BOOK_ID = /^(NS|TENDER)-\d+$/;
const CONTRACT_RULES = RULEBOOK_IDS.flatMap((rulebook) => venuesOf({ rulebook })).flatMap(
  ({ contracts }) => contracts ?? [],
);
const sizes = new Map<InstrumentId, number>();

/**
 * For text that no engine has seen, such as a spreadsheet's cell. A series' name fixes its hours under every rulebook.
 * Undefined for a property right, and for a schedule or a tender, whose size only its workspace knows.
 */
export function contractMWhOf(instrument: unknown): number | undefined {
  if (typeof instrument !== "string" || !/\d/.test(instrument)) return undefined;
  if (!sizes.has(instrument)) {
    const [product] = CONTRACT_RULES.flatMap((rules) => readProduct(rules, instrument) ?? []);
    if (product) sizes.set(instrument, mwhOf(product.schedule));
  }
  return sizes.get(instrument);
}

export const isContract = (instrument: unknown): boolean =>
  contractMWhOf(instrument) !== undefined || (typeof instrument === "string" && OFF_BOOK_ID.test(instrument));

/** For a row that carries its contract's size. */
export const volumeOf = (row: { quantity: number | string; contractMWh?: number | undefined }): bigint =>
  BigInt(row.quantity) * BigInt(unitKWhOf(row));

export const kilowattHoursOf = (instrument: unknown, quantity: number | bigint | string): bigint =>
  BigInt(quantity) * BigInt(unitKWhOf({ contractMWh: contractMWhOf(instrument) }));

/** Makes a sentence's quantities read as contracts, where they are. */
export const unitFigure = (instrument: unknown): Figures => (isContract(instrument) ? { unit: "contract" } : {});

/** For one instrument's quantities. */
export const unitHeading = (instrument: unknown, inRights: MessageKey = "heading.rights"): MessageKey =>
  isContract(instrument) ? "margins.contracts" : inRights;

/** For quantities of whatever a workspace trades. */
export function quantityHeading(choice: VenueChoice, inRights: MessageKey = "heading.rights"): MessageKey {
  const inContracts = venuesOf(choice).map(({ contracts }) => contracts !== null);
  return inContracts.every(Boolean) ? "margins.contracts" : inContracts.some(Boolean) ? "field.quantity" : inRights;
}
