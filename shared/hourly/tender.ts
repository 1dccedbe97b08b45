import type { Instant } from "../calendar/dates.ts";
import { weightedPrice } from "../house/clearing-price.ts";
import type { Coefficients } from "../house/product.ts";
import type { PriceGrosze, Quantity } from "../money/units.ts";
import type { DeliverySchedule } from "../power/delivery.ts";
import type { Beneficiary } from "../protocol/events.ts";
import type { InstrumentId, MemberId, Side } from "../protocol/vocabulary.ts";

/** Each winner at its own price, or all at the last one accepted. */
export const TENDER_PRICINGS = ["as-bid", "uniform"] as const;
type TenderPricing = (typeof TENDER_PRICINGS)[number];

export type TenderStatus = "applied" | "open" | "awarded" | "unawarded" | "declined" | "withdrawn" | "lapsed";

export interface Bid {
  member: MemberId;
  beneficiary: Beneficiary;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
}

export interface Award {
  bid: Bid;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
}

/** Plain data, kept from the application to the end of delivery. */
export interface Tender {
  number: number;
  status: TenderStatus;
  appliedAt: Instant;
  /** The member that it is held for, and that member's side. */
  member: MemberId;
  beneficiary: Beneficiary;
  side: Side;
  schedule: DeliverySchedule;
  /** Of one contract. */
  mwh: number;
  quantity: Quantity;
  /** The worst price that it will take. Bidders are not told. */
  limitGrosze: PriceGrosze;
  closesAt: Instant;
  pricing: TenderPricing;
  proposed: Coefficients;
  agreed: Coefficients | null;
  applicant: { address?: string | undefined; taxId?: string | undefined; contact?: string | undefined };
  /** Sealed, one for each member, oldest first. */
  bids: Bid[];
  awards: Award[];
}

export const tenderId = ({ number }: Pick<Tender, "number">): InstrumentId => `TENDER-${number}`;

export const isPending = ({ status }: Pick<Tender, "status">): boolean => status === "applied" || status === "open";

/** Best price first, then oldest, as far as the quantity and the limit allow. */
export function awardsFor({ side, quantity, limitGrosze, pricing }: Tender, bids: readonly Bid[]): Award[] {
  const worse = (a: PriceGrosze, b: PriceGrosze): number => (side === "buy" ? a - b : b - a);
  const awards: Award[] = [];
  let left = quantity;
  for (const bid of bids.toSorted((a, b) => worse(a.priceGrosze, b.priceGrosze))) {
    if (left === 0 || worse(bid.priceGrosze, limitGrosze) > 0) break;
    awards.push({ bid, quantity: Math.min(left, bid.quantity), priceGrosze: bid.priceGrosze });
    left -= Math.min(left, bid.quantity);
  }
  const last = awards.at(-1);
  return pricing === "uniform" && last ? awards.map((each) => ({ ...each, priceGrosze: last.priceGrosze })) : awards;
}

/** What every member learns of an award. */
export function resultOf(awards: readonly Award[]): { quantity: Quantity; priceGrosze: PriceGrosze } | null {
  if (awards.length === 0) return null;
  return {
    quantity: awards.reduce((sum, { quantity }) => sum + quantity, 0),
    priceGrosze: weightedPrice(awards.map(({ priceGrosze, quantity }) => ({ priceGrosze, volume: quantity }))),
  };
}
