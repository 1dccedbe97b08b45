import type { OrderGroup } from "../../../shared/protocol/member.ts";
import type { Account } from "../../engine/accounts/account.ts";
import type { SeatContext } from "./context.ts";

interface Ended {
  count: number;
  lastSeq: number | null;
}

/** A failed commit replaces the accounts, and these go with them. */
const counted = new WeakMap<Account, Ended>();

/** An ended order stays so, and only those ended since the last count are read. */
export function endedOrders({ sql, account }: Pick<SeatContext, "sql" | "account">): number {
  const before = counted.get(account) ?? { count: 0, lastSeq: null };
  const since = sql.row<Ended>(
    "SELECT count(*) AS count, max(ended_seq) AS lastSeq FROM orders WHERE member = ? AND ended_seq > ?",
    account.id,
    before.lastSeq ?? -1,
  );
  const count = before.count + (since?.count ?? 0);
  counted.set(account, { count, lastSeq: since?.lastSeq ?? before.lastSeq });
  return count;
}

/** The open orders, usually by far the most, are what is left, so that a change never has them all counted. */
export function orderCounts(context: SeatContext): Record<OrderGroup, number> {
  const { sql, account } = context;
  const countOf = (status: "local" | "waiting"): number =>
    sql.row<{ count: number }>(
      "SELECT count(*) AS count FROM orders WHERE member = ? AND ended_seq IS NULL AND status = ?",
      account.id,
      status,
    )?.count ?? 0;
  const [live, local, waiting] = [account.orders.size, countOf("local"), countOf("waiting")];
  return { live, open: live - local - waiting, local, waiting, done: endedOrders(context) };
}
