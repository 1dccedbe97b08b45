import type { Beneficiary } from "../../../shared/protocol/events.ts";
import type { MemberSetup, Setup } from "../../../shared/protocol/setup.ts";
import type { MemberId, PortfolioId } from "../../../shared/protocol/vocabulary.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import { clearingVenues } from "../../engine/clearing/model.ts";
import { Exchange } from "../../engine/exchange.ts";
import { type OrderKind, saveOrders } from "../../engine/orders/saved-orders.ts";
import type { Snapshot } from "../../engine/snapshot.ts";

export type Draw = "lower" | "higher";

const AMPLE_CASH = "1000000000000.00";

/** A contract must have a portfolio, but which is its member's secret. */
const standIn = ({ portfolio }: Beneficiary, member: string): PortfolioId | undefined =>
  portfolio === undefined ? undefined : member;

const asShown = (kind: OrderKind): OrderKind => ({
  ...kind,
  end: null,
  terms: {
    ...kind.terms,
    validity: "GTE",
    until: null,
    client: undefined,
    buyIn: undefined,
    portfolio: standIn(kind.terms, kind.member),
  },
});

/**
 * Gives a maker of copies of the exchange that hold only what one member may know, so that nothing worked out on them
 * can give a secret away. Others are ample in everything and have only the orders that the table shows, which never
 * end. The seed is left out: a copy's draws all fall the way that is asked for.
 */
export function marketCopier(exchange: Exchange, member: MemberId): (draw: Draw) => Exchange {
  const { setup: real, common } = exchange.state;
  const rights = Object.fromEntries(common.rights.map(({ id }) => [id, LIMITS.holding]));
  const members = [...exchange.state.accounts.values()].map(
    ({ setup: each }): MemberSetup =>
      each.id === member
        ? each
        : {
            id: each.id,
            rights,
            cash: AMPLE_CASH,
            portfolios: each.portfolios?.filter(({ sharedWith }) => sharedWith === member),
          },
  );
  const setup: Setup = { ...real, members, draw: "lower" };
  const whole = exchange.snapshot();
  const ample = new Exchange(setup).snapshot().accounts;
  const orders = saveOrders(
    common.orders.values().filter(({ owner, status }) => owner.id === member || status === "open"),
  );
  const snapshot: Snapshot = {
    ...whole,
    clearingBooks: Object.fromEntries(
      clearingVenues(exchange.state).map(([, model]) => [
        model.name,
        model.seenBy(whole.clearingBooks[model.name], member),
      ]),
    ),
    accounts: whole.accounts.map((account, place) => (account.id === member ? account : (ample[place] ?? account))),
    orders: { ...orders, kinds: orders.kinds.map((kind) => (kind.member === member ? kind : asShown(kind))) },
    shortfalls: whole.shortfalls
      .filter(({ seller }) => seller === member)
      .map((shortfall) => (shortfall.buyer === member ? shortfall : { ...shortfall, buyerClient: null })),
    deals: whole.deals
      .filter(({ buyer, seller }) => buyer === member || seller === member)
      .map((deal) => {
        const { buy, sell } = deal.protections;
        const protections = { ...(deal.buyer === member && { buy }), ...(deal.seller === member && { sell }) };
        const own = (side: "buy" | "sell", party: MemberId) =>
          party === member ? deal.beneficiaries[side] : { portfolio: standIn(deal.beneficiaries[side], party) };
        return { ...deal, protections, beneficiaries: { buy: own("buy", deal.buyer), sell: own("sell", deal.seller) } };
      }),
  };
  // The small parts are cloned in case the engine keeps and changes one; it builds its own orders.
  return (draw) =>
    new Exchange({ ...setup, draw }, new Map(), {
      ...structuredClone({ ...snapshot, orders: null }),
      orders: snapshot.orders,
    });
}
