import type { DeskDeal, DeskStatement, DeskTrade } from "../../../shared/protocol/desk.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { NumberedNotice } from "../../../shared/protocol/member.ts";
import type { DealRecord } from "../../../shared/records/deal-record.ts";
import type { OrderRecord } from "../../../shared/records/order-record.ts";
import { purchaseAccountOf } from "../../engine/money/ledger.ts";
import type { State } from "../../engine/state.ts";
import type { WorkspaceContext } from "../views/context.ts";
import type { Listing } from "../views/listing.ts";
import { isDeskRef } from "./desk-records.ts";

export const newestFirst =
  ({ sql }: WorkspaceContext, from: string, key = "id", record = "record"): Listing<never>["read"] =>
  (window) =>
    sql.rows(
      `SELECT ${key} AS key, ${record} AS record FROM ${from} WHERE ${key} <= ? ORDER BY ${key} DESC LIMIT ? OFFSET ?`,
      ...window,
    );

export const closeOutList = (context: WorkspaceContext): Listing<OrderRecord> => ({
  // A cross join keeps the short table outermost.
  read: newestFirst(context, "desk_refs CROSS JOIN orders USING (ref)"),
  rowOf: (order: OrderRecord) => order,
});

export const deskDealList = (context: WorkspaceContext): Listing<DeskDeal> => ({
  read: newestFirst(context, "deals"),
  rowOf: ({ protections: _stops, beneficiaries: _clients, ...deal }: DealRecord) => ({
    ...deal,
    paper: isDeskRef(context.sql, deal.ref),
  }),
});

export const deskTradeList = (context: WorkspaceContext): Listing<DeskTrade> => ({
  read: newestFirst(context, "trades", "number"),
  rowOf({ number, at, kind, instrument, priceGrosze, quantity, valueGrosze, buyer, seller }: EventOf<"trade">) {
    return { number, at, kind, instrument, priceGrosze, quantity, valueGrosze, buyer, seller };
  },
});

export const deskLog = (context: WorkspaceContext): Listing<NumberedNotice> => ({
  read: newestFirst(context, "desk_notices", "id", "json_set(record, '$.id', id)"),
  rowOf: (notice: NumberedNotice) => notice,
});

/** A deposit toward an unpaid week is no event of the statement's own, so the engine's copy is the current one. */
function currentStatement(state: State, stored: Omit<DeskStatement, "uncoveredGrosze">): DeskStatement {
  const account = state.accounts.get(stored.member);
  let cash = account ? purchaseAccountOf(account) : 0;
  for (const { week, netGrosze, paidInGrosze, outstandingGrosze } of account?.books.statements ?? []) {
    const debt = netGrosze < 0 ? outstandingGrosze : 0;
    if (week === stored.week)
      return { ...stored, paidInGrosze, uncoveredGrosze: Math.max(0, debt - Math.max(0, cash)) };
    cash -= debt;
  }
  return { ...stored, uncoveredGrosze: 0 };
}

export const statementList = (context: WorkspaceContext): Listing<DeskStatement> => ({
  read: newestFirst(
    context,
    "statements",
    "id",
    "json_set(json_remove(record, '$.lines', '$.reason'), '$.member', member)",
  ),
  rowOf: (stored: DeskStatement) => currentStatement(context.state, stored),
});
