import type { Caution, Preview } from "../../../shared/protocol/preview.ts";
import { type Account, freeRights } from "../../engine/accounts/account.ts";
import { collateralNeeded, freeCollateral } from "../../engine/accounts/collateral-cover.ts";
import { collateralOf } from "../../engine/money/ledger.ts";
import { type Deal, sellersHolding } from "../../engine/otc/deal.ts";
import type { State } from "../../engine/state.ts";
import { houseCoverOf } from "../house/preview.ts";
import { marketIn } from "./context.ts";
import type { Intent } from "./preview-intent.ts";

type Cover = Pick<Preview, "freeAfter" | "collateral" | "cautions" | "block">;

/** Over the other deals that would take their turn at acceptance before this one. */
function sumAhead(state: State, { deal: own }: Intent, amountOf: (deal: Deal) => number): number {
  let sum = 0;
  for (const deal of state.deals.values()) if (deal.ref !== own?.ref) sum += amountOf(deal);
  return sum;
}

function saleCover(state: State, account: Account, intent: Intent): Cover {
  const { instrument, quantity, client } = intent.terms;
  const holding = account.holding(marketIn(state, instrument), client);
  const held = holding.balance;
  const cautions: Caution[] = [];
  let free = freeRights(holding) + intent.reserved;
  // Such a sale reserves nothing, and meets the balance itself at acceptance.
  const checkedLater = intent.deal !== undefined && !state.rulebook.otc?.reservesRights;
  if (checkedLater)
    free = held - sumAhead(state, intent, (deal) => (sellersHolding(deal) === holding ? deal.quantity : 0));
  if (checkedLater && quantity > free)
    cautions.push({ key: "deal-lacks-rights", quantity, free: Math.max(0, free), instrument });
  else if (quantity > intent.reserved && quantity * 2 > held) {
    const figures = { quantity, held, instrument };
    cautions.push(
      client === undefined
        ? { key: "most-of-balance", ...figures }
        : { key: "most-of-client-balance", ...figures, client },
    );
  }
  return { freeAfter: free - quantity, collateral: null, cautions };
}

/** A deal is held against collateral itself at acceptance, where open orders give way to it. */
function freeForDeal(state: State, account: Account, intent: Intent): number {
  const needs = (deal: Deal): number =>
    deal.buyer === account && deal.confirmed && deal.cleared
      ? collateralNeeded(state, { ...deal, buyIn: deal.beneficiaries.buy.buyIn })
      : 0;
  return collateralOf(account) - sumAhead(state, intent, needs);
}

function purchaseCover(state: State, account: Account, intent: Intent): Cover {
  const { terms, deal, reservedGrosze } = intent;
  const market = marketIn(state, terms.instrument);
  // A buy-in's rights go to the suspended trade.
  const freeAfter =
    freeRights(account.holding(market, terms.client)) + (terms.buyIn === undefined ? terms.quantity : 0);
  if (!state.rulebook.cover.includes("collateral") || deal?.cleared === false)
    return { freeAfter, collateral: null, cautions: [] };
  const needed = collateralNeeded(state, { ...terms, market });
  const free = deal ? freeForDeal(state, account, intent) : freeCollateral(account) + reservedGrosze;
  const [left, reserved] = [free - needed, account.buying.reservedGrosze];
  const figures = { needed, free: Math.max(0, free) };
  const cautions: Caution[] = [];
  if (deal && left < 0) cautions.push({ key: "deal-lacks-collateral", ...figures });
  else if (deal && left < reserved) cautions.push({ key: "deal-displaces-orders", left, reserved });
  else if (needed > reservedGrosze && needed > left)
    cautions.push({ key: left < 0 ? "beyond-collateral" : "most-of-collateral", ...figures });
  return { freeAfter, collateral: { neededGrosze: needed, leftGrosze: left }, cautions };
}

/** A deal's form starts on the member's own account, and such a purchase does nothing for a shortfall. */
export function buyInCautions(state: State, account: Account, { terms, deal }: Intent): Caution[] {
  if (terms.side === "sell" || !deal?.cleared || terms.buyIn !== undefined) return [];
  const open = [...state.shortfalls.values()].find(
    ({ seller, instrument, outstanding, buyInRef }) =>
      seller === account.id &&
      instrument === terms.instrument &&
      outstanding > 0 &&
      (buyInRef === null || !(state.orders.has(buyInRef) || state.deals.has(buyInRef))),
  );
  return open ? [{ key: "not-a-buy-in", number: open.number, outstanding: open.outstanding }] : [];
}

/** What an order or deal would draw on, what that leaves, and whether to ask first. */
export const coverOf = (state: State, account: Account, intent: Intent): Cover => {
  const market = marketIn(state, intent.terms.instrument);
  const { venue, series } = market;
  if (venue.rulebook.house) return houseCoverOf(market, account, intent);
  if (series) return { freeAfter: null, collateral: null, cautions: [] };
  return (intent.terms.side === "sell" ? saleCover : purchaseCover)(venue, account, intent);
};
