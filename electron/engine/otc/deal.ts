import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { Beneficiary, Protection } from "../../../shared/protocol/events.ts";
import type { Reason } from "../../../shared/protocol/reasons.ts";
import type { EndedDealStatus, MemberId, Ref, Side } from "../../../shared/protocol/vocabulary.ts";
import type { DealRules, OtcRules } from "../../../shared/rulebooks/rulebook.ts";
import type { Account, Holding } from "../accounts/account.ts";
import type { Market } from "../market.ts";
import type { State } from "../state.ts";

/** A deal between posting and acceptance. */
export interface Deal {
  readonly ref: Ref;
  readonly market: Market;
  readonly buyer: Account;
  readonly seller: Account;
  readonly postedBy: Side;
  readonly cleared: boolean;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
  /** Whether the rulebook has a sale reserve rights before acceptance. */
  readonly reserves: boolean;
  /** Its place in the order of acceptance. */
  priority: number;
  confirmed: boolean;
  withdrawalAskedBy: MemberId | null;
  protections: Partial<Record<Side, Protection>>;
  /** Each side names its own as it posts or confirms. Replaced, never changed. */
  beneficiaries: Readonly<Record<Side, Beneficiary>>;
}

export const partyOn = (deal: Deal, side: Side): Account => (side === "buy" ? deal.buyer : deal.seller);

export const dealsAt = (state: State): Deal[] =>
  [...state.deals.values()].filter(({ market }) => market.venue === state);

/** Commands about deals are routed only to venues that have them. */
export const otcOf = ({ rulebook }: State): OtcRules => defined(rulebook.otc, "a venue's OTC rules");

export const otcRules = (state: State, cleared: boolean): DealRules => otcOf(state)[cleared ? "cleared" : "nonCleared"];

/** The seller's rights are reserved from the moment it posts or confirms. */
const reservedBy = (deal: Deal): Quantity =>
  deal.reserves && (deal.confirmed || deal.postedBy === "sell") ? deal.quantity : 0;

type Agreed = Pick<Deal, "ref" | "market" | "buyer" | "seller" | "postedBy" | "cleared" | "quantity" | "priceGrosze">;

export const newDeal = (state: State, agreed: Agreed): Deal => ({
  ...agreed,
  reserves: otcOf(state).reservesRights,
  priority: 0,
  confirmed: false,
  withdrawalAskedBy: null,
  protections: {},
  beneficiaries: { buy: {}, sell: {} },
});

export const sellersHolding = ({ seller, market, beneficiaries }: Deal): Holding =>
  seller.holding(market, beneficiaries.sell.client);

function reserve(deal: Deal, sign: 1 | -1): void {
  if (deal.reserves) sellersHolding(deal).inDeals += sign * reservedBy(deal);
}

export function addDeal(state: State, deal: Deal): void {
  state.deals.set(deal.ref, deal);
  reserve(deal, 1);
}

export function changeDeal(
  deal: Deal,
  change: Partial<Pick<Deal, "quantity" | "priceGrosze" | "confirmed" | "beneficiaries">>,
): void {
  reserve(deal, -1);
  Object.assign(deal, change);
  reserve(deal, 1);
}

export const partiesOf = (deal: Deal): { ref: Ref; buyer: MemberId; seller: MemberId } => ({
  ref: deal.ref,
  buyer: deal.buyer.id,
  seller: deal.seller.id,
});

export function endDeal(state: State, deal: Deal, status: EndedDealStatus, reason: Reason): void {
  reserve(deal, -1);
  state.deals.delete(deal.ref);
  state.archive.set(deal.ref, {
    kind: "deal",
    instrument: deal.market.id,
    buyer: deal.buyer.id,
    seller: deal.seller.id,
    status,
  });
  state.emit({ type: "deal-ended", at: state.now, ...partiesOf(deal), status, reason });
}
