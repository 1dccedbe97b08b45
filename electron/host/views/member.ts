import { chargesOf, valueGrosze } from "../../../shared/money/arithmetic.ts";
import { unitKWhOf } from "../../../shared/money/units.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { DealRow, FillRow, NumberedNotice, OrderGroup } from "../../../shared/protocol/member.ts";
import { type MemberId, marketOf, type Side } from "../../../shared/protocol/vocabulary.ts";
import type { DealRecord } from "../../../shared/records/deal-record.ts";
import { reasonForBuyer, reasonForSeller } from "../../../shared/records/notices.ts";
import type { OrderRecord } from "../../../shared/records/order-record.ts";
import { freeRights } from "../../engine/accounts/account.ts";
import { endsAt } from "../../engine/orders/validity.ts";
import { pageOf, pageWindow, type SeatContext, type SeatViews } from "./context.ts";
import { pageOfGrowingList } from "./growing-list.ts";
import { type Listing, pageOfList } from "./listing.ts";
import { orderCounts } from "./order-counts.ts";

const HISTORY_SHOWN = 500;
const NUMBERED_NOTICE = "json_set(record, '$.id', id) AS record";

function dealRow(deal: DealRecord, member: MemberId): DealRow {
  const { buy, sell } = deal.protections;
  return {
    ...deal,
    valueGrosze: valueGrosze(deal.priceGrosze, deal.quantity * unitKWhOf(deal)),
    protections: { buy: deal.buyer === member ? buy : undefined, sell: deal.seller === member ? sell : undefined },
    beneficiaries: {
      buy: deal.buyer === member ? deal.beneficiaries.buy : undefined,
      sell: deal.seller === member ? deal.beneficiaries.sell : undefined,
    },
    endReason: deal.endReason && (deal.seller === member ? reasonForSeller : reasonForBuyer)(deal.endReason),
  };
}

function fillRow(trade: EventOf<"trade"> & { side: Side }): FillRow {
  const { number, at, kind, instrument, side, priceGrosze, quantity } = trade;
  const [ref, other] = side === "buy" ? [trade.buyRef, trade.seller] : [trade.sellRef, trade.buyer];
  return {
    number,
    at,
    kind,
    instrument,
    side,
    ref,
    priceGrosze,
    quantity,
    counterparty: marketOf(kind) === "otc" ? other : null,
    client: (side === "buy" ? trade.buyerClient : trade.sellerClient) ?? null,
    ...(trade.contractMWh !== undefined && {
      contractMWh: trade.contractMWh,
      portfolio: side === "buy" ? trade.buyerPortfolio : trade.sellerPortfolio,
    }),
    ...(trade.settledOn && { settledOn: trade.settledOn }),
    ...chargesOf(trade),
  };
}

/** Newest first: ended orders by when they ended, and the other groups by when they were placed. */
export function orderList({ sql, state, account }: SeatContext, group: OrderGroup | "all"): Listing<OrderRecord> {
  const key = group === "done" ? "ended_seq" : "id";
  const filters: Record<string, string> = { all: "TRUE", done: "ended_seq IS NOT NULL", live: "ended_seq IS NULL" };
  const filter = filters[group] ?? "ended_seq IS NULL AND status = ?";
  return {
    read: (window) =>
      sql.rows(
        `SELECT ${key} AS key, record FROM orders WHERE member = ? AND ${filter} AND ${key} <= ?
         ORDER BY ${key} DESC, id DESC LIMIT ? OFFSET ?`,
        account.id,
        ...(group in filters ? [] : [group]),
        ...window,
      ),
    rowOf(record: OrderRecord) {
      // A retimed day moves an order's end without an event of the order's own.
      const live = state.orders.get(record.ref);
      return live ? { ...record, endsAt: endsAt(live) } : record;
    },
  };
}

/** `first` and `last` are trade numbers. */
export const fillList = (
  { sql, account }: SeatContext,
  { first = 0, last = Number.MAX_SAFE_INTEGER, withOtc = true } = {},
): Listing<FillRow> => ({
  read: ([upTo, ...window]) =>
    sql.rows(
      `SELECT number AS key, json_set(record, '$.side', side) AS record FROM fills JOIN trades USING (number)
       WHERE member = ? AND (? OR market = 'session') AND number BETWEEN ? AND ?
       ORDER BY number DESC, side DESC LIMIT ? OFFSET ?`,
      account.id,
      Number(withOtc),
      first,
      Math.min(last, upTo),
      ...window,
    ),
  rowOf: fillRow,
});

export const dealList = ({ sql, account: { id } }: SeatContext): Listing<DealRow> => ({
  read: (window) =>
    sql.rows(
      "SELECT id AS key, record FROM deals WHERE (buyer = ? OR seller = ?) AND id <= ? ORDER BY id DESC LIMIT ? OFFSET ?",
      id,
      id,
      ...window,
    ),
  rowOf: (deal: DealRecord) => dealRow(deal, id),
});

export const messageList = ({ sql, account }: SeatContext): Listing<NumberedNotice> => ({
  read: (window) =>
    sql.rows(
      `SELECT id AS key, ${NUMBERED_NOTICE} FROM notices WHERE member = ? AND id <= ?
       UNION ALL SELECT id, ${NUMBERED_NOTICE} FROM notices WHERE member = '' AND id <= ?
       ORDER BY key DESC LIMIT ? OFFSET ?`,
      account.id,
      window[0],
      ...window,
    ),
  rowOf: (notice: NumberedNotice) => notice,
});

export const MEMBER_VIEWS = {
  holdings: ({ state, account }) =>
    [...state.markets.values()]
      .filter(({ series }) => !series)
      .map((market) => {
        const holding = account.holding(market);
        const { balance: held, inOrders, inDeals, pending, bought } = holding;
        return {
          instrument: market.id,
          held,
          inOrders,
          inDeals,
          free: Math.max(0, freeRights(holding)),
          pending,
          bought,
        };
      }),

  orders: (context, { group, page }) => ({
    ...pageOfList(orderList(context, group), page),
    counts: orderCounts(context),
  }),

  fills: (context, { page }) => pageOfGrowingList(context.account, "fills", fillList(context), page),

  deals: (context, { page }) => pageOfList(dealList(context), page),

  inbox({ sql, account: { id } }) {
    const deals = sql.records<DealRecord>(
      "SELECT record FROM deals WHERE awaits = ? ORDER BY id LIMIT ? OFFSET ?",
      id,
      ...pageWindow(0),
    );
    return pageOf(deals.map((deal) => dealRow(deal, id)));
  },

  history: ({ sql, account }, { ref }) =>
    sql
      .records<NumberedNotice>(
        `SELECT ${NUMBERED_NOTICE} FROM notices WHERE ref = ? AND +member = ? ORDER BY id DESC LIMIT ?`,
        ref,
        account.id,
        HISTORY_SHOWN,
      )
      .reverse(),

  messages: (context, { page }) => pageOfGrowingList(context.account, "messages", messageList(context), page),
} satisfies Partial<SeatViews>;
