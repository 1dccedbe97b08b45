import type { Caution, Preview } from "../../../shared/protocol/preview.ts";
import type { Account } from "../../engine/accounts/account.ts";
import { collateralParts, dealBlock, totalOf } from "../../engine/house/blocks.ts";
import { basisAfter } from "../../engine/house/cover.ts";
import { fundsOf } from "../../engine/house/funds.ts";
import type { Market } from "../../engine/market.ts";
import type { Intent } from "../views/preview-intent.ts";

/** What an order or deal would block at a clearing house, and what that leaves. */
export function houseCoverOf(
  market: Market,
  owner: Account,
  intent: Intent,
): Pick<Preview, "freeAfter" | "collateral" | "cautions" | "block"> {
  const { venue } = market;
  const { terms, amended = null } = intent;
  const wanted = { ...terms, owner, market };
  const basis = basisAfter(wanted, amended?.status === "open" ? amended : null);
  if (terms.settledOn && basis.clearingGrosze === null) return { freeAfter: null, collateral: null, cautions: [] };
  const parts = collateralParts(wanted, basis);
  const deal = intent.deal && venue.deals.get(intent.deal.ref);
  const already =
    deal?.postedBy === terms.side ? dealBlock(deal, terms.side).collateral.totalGrosze : intent.reservedGrosze;
  const [needed, free] = [totalOf(parts), fundsOf(venue, owner).freeGrosze + already];
  const left = free - needed;
  const key = left < 0 ? "beyond-collateral" : "most-of-collateral";
  const cautions: Caution[] = needed > already && needed > left ? [{ key, needed, free: Math.max(0, free) }] : [];
  return { freeAfter: null, collateral: { neededGrosze: needed, leftGrosze: left }, cautions, block: parts };
}
