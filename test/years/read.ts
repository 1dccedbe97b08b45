// All that the simulator reads of orders, books and reservations, which snapshots leave out or make too slowly.
import { HOURLY_SOURCES } from "../../shared/house/product.ts";
import { SIDES } from "../../shared/protocol/vocabulary.ts";

export const ordersOf = (state) =>
  [...state.orders.values()].map((order) => ({
    ...order.terms(),
    ref: order.ref,
    member: order.owner.id,
    status: order.status,
    basis: order.basis,
    priorityAt: order.status === "open" ? order.priorityAt : null,
  }));

export const dealsOf = (state) =>
  [...state.deals.values()].map((deal) => ({
    ...deal,
    instrument: deal.market.id,
    buyer: deal.buyer.id,
    seller: deal.seller.id,
  }));

export const holdingsOf = (account) => account.allHoldings();

export const reservedBy = (account) => account.buying.reservedGrosze;

/** A market's queues, each with its orders as they would be filled. */
export function queuesOf(market) {
  const sources = market.venue.rulebook.house?.market === "rte" ? [undefined, ...HOURLY_SOURCES] : [undefined];
  return sources.flatMap((settledOn) =>
    SIDES.map((side) => {
      const queue = market.side(side, settledOn);
      return { side, settledOn, quantity: queue.quantity, refs: [...queue.orders()].map(({ ref }) => ref) };
    }),
  );
}
