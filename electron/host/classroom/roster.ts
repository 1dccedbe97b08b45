import type { ClassroomView, ClassSeat } from "../../../shared/protocol/classroom.ts";
import type { Notice } from "../../../shared/records/notices.ts";
import type { Account } from "../../engine/accounts/account.ts";
import type { DeskExportContext } from "../exports/context.ts";
import { type ColumnOf, type Table, tableOf } from "../exports/table.ts";
import type { Sql } from "../store/sql.ts";
import type { WorkspaceContext } from "../views/context.ts";
import { endedOrders } from "../views/order-counts.ts";
import { readSeats } from "./seats.ts";
import { standingOf } from "./standings.ts";

type Refusals = Pick<ClassSeat, "refusals" | "lastRefusal">;

/** Counted as far as a notice's id, and from there on next time. A failed commit replaces the accounts, and so these. */
const counted = new WeakMap<Account, Refusals & { upTo: number }>();

function refusalsOf(sql: Sql, account: Account): Refusals {
  const { upTo, ...before } = counted.get(account) ?? { upTo: 0, refusals: 0, lastRefusal: null };
  const { last = upTo } = sql.row<{ last: number }>("SELECT coalesce(max(id), 0) AS last FROM notices") ?? {};
  const fresh = sql.records<Notice>(
    "SELECT record FROM notices WHERE member = ? AND id > ? AND record ->> 'tone' = 'refusal' ORDER BY id",
    account.id,
    upTo,
  );
  const lastRefusal = (fresh.at(-1)?.reason as ClassSeat["lastRefusal"] | undefined) ?? before.lastRefusal;
  const now = { refusals: before.refusals + fresh.length, lastRefusal };
  counted.set(account, { ...now, upTo: last });
  return now;
}

export function classroomView(context: WorkspaceContext): ClassroomView {
  const { running, state, sql } = context;
  const { listener, present } = running.classroom;
  const seats = new Map(readSeats(sql).map((seat) => [seat.member, seat]));
  const row = (account: Account): ClassSeat => ({
    member: account.id,
    code: seats.get(account.id)?.access?.code ?? null,
    trainee: seats.get(account.id)?.trainee ?? null,
    connected: present.has(account.id),
    orders: account.orders.size + endedOrders({ sql, account }),
    liveOrders: account.orders.size,
    // A member's refusals are its own business, unless it is a trainee's seat.
    ...(seats.has(account.id) ? refusalsOf(sql, account) : { refusals: 0, lastRefusal: null }),
    ...standingOf(context, account.id),
  });
  return {
    listening: listener && { addresses: listener.addresses, network: listener.network, encrypted: listener.encrypted },
    seats: [...state.accounts.values()].filter(({ setup }) => !setup.simulated).map(row),
  };
}

/** Every seat that has had a code. The codes themselves are left out, since results get passed around. */
export function classResults(context: DeskExportContext): Table {
  const { t, sql } = context;
  const enrolled = new Set(readSeats(sql).map(({ member }) => member));
  const seats = classroomView(context).seats.filter(({ member }) => enrolled.has(member));
  const traded = [...new Set(seats.flatMap(({ positions }) => Object.keys(positions)))].sort();
  return tableOf(t("table.desk-class"), seats, [
    { heading: t("class.seat"), type: "text", value: (row) => row.member },
    { heading: t("class.trainee"), type: "text", value: (row) => row.trainee },
    { heading: t("class.orders"), type: "integer", value: (row) => row.orders, total: true },
    { heading: t("class.trades"), type: "integer", value: (row) => row.trades, total: true },
    { heading: t("class.refusals"), type: "integer", value: (row) => row.refusals, total: true },
    ...traded.map(
      (instrument): ColumnOf<ClassSeat> => ({
        heading: t("class.position", { instrument }),
        type: "integer",
        value: (row) => row.positions[instrument] ?? 0,
      }),
    ),
    { heading: t("class.turnover"), type: "grosze", value: (row) => BigInt(row.turnoverGrosze) },
    { heading: t("class.result"), type: "grosze", value: (row) => row.resultGrosze },
  ]);
}
