import { expect, test } from "vitest";
import { ACCOUNTS_TABLES } from "../../electron/host/accounts/schema.ts";
import { checkHistory } from "../../electron/host/check-history.ts";
import { DELIVERY_PROJECTIONS } from "../../electron/host/delivery/projections.ts";
import { Workspace } from "../../electron/host/workspace.ts";
import { outside, projectionsOf, tamper, tempPath } from "../support/host-files.ts";
import { openWorkspace, savedMarket } from "../support/host-market.ts";
import { deal, MONDAY, order, setupAt, TUESDAY, terminalAt } from "../support/host-terminal.ts";

const SNAPSHOTS = [
  ["its snapshot", "SELECT 1"],
  ["no snapshot", "DELETE FROM snapshots"],
  ["a snapshot cut short", "UPDATE snapshots SET state = substr(state, 1, 50)"],
  ["a snapshot with a changed figure", "UPDATE snapshots SET state = json_set(state, '$.tradeCount', 9999)"],
  ["a snapshot of another version", "UPDATE snapshots SET version = 99, state = '{}'"],
];

test.each(SNAPSHOTS)("with %s, a workspace opens in the same state and knows its ended refs", (_name, sql) => {
  const { path, state } = savedMarket();
  const endedDeal = JSON.parse(projectionsOf(path).deals[0].record);
  tamper(path, sql);
  const { exchange } = openWorkspace(path);
  exchange.advance(state.now);
  expect(state.orders.ref.length).toBeGreaterThan(10);
  expect(exchange.snapshot()).toEqual(state);
  expect([
    exchange.check({ do: "cancel", member: "ALFA", ref: "gone" }),
    exchange.check({ do: "cancel", member: "BETA", ref: "gone" }),
    exchange.check({ ...order("buy", 1, "20.00"), member: "BETA", ref: "gone" }),
    exchange.check({ do: "otc-cancel", member: endedDeal.buyer, ref: endedDeal.ref }),
  ]).toMatchObject([
    { key: "order-ended", figures: { status: "cancelled" } },
    { key: "unknown-ref" },
    { key: "duplicate-ref" },
    { key: "deal-ended", figures: { status: endedDeal.status } },
  ]);
});

test("a replay from a milestone does not take refs that ended later for already used", async () => {
  const path = tempPath();
  const workspace = Workspace.create(path, setupAt(`${TUESDAY}T10:00:00`), (created) => {
    for (let number = 0; number < 2600; number++) {
      const own = { member: "ALFA", ref: `r${number}` };
      created.execute({ ...order("buy", 1000, "20.00"), ...own }, "seat");
      if (number % 50 > 0) created.execute({ do: "cancel", ...own }, "seat");
    }
  });
  const state = workspace.exchange.snapshot();
  expect(workspace.exchange.check({ do: "cancel", member: "ALFA", ref: "r1" }).key).toBe("order-ended");
  workspace.close();
  tamper(path, "DELETE FROM snapshots WHERE milestone = 0; UPDATE journal SET origin = 'clock' WHERE seq = 4500");
  expect(outside(path, (database) => database.prepare("SELECT seq FROM snapshots").pluck().all())).toEqual([5000]);
  const reopened = openWorkspace(path);
  expect(reopened.exchange.snapshot()).toEqual(state);
  await expect(checkHistory(reopened)).rejects.toMatchObject({ problem: { figures: { seq: 4500 } } });
});

test("a deep book is saved between its milestones too, so a crash never leaves much to run again", () => {
  const workspace = Workspace.create(tempPath(), setupAt(`${TUESDAY}T10:00:00`));
  const send = (count) =>
    workspace.commit(() => {
      for (let sent = 0; sent < count; sent++)
        workspace.execute({ ...order("buy", 1, "20.00"), member: "ALFA", ref: `r${workspace.head.seq}` }, "seat");
    });
  for (const count of [5001, 5000, 1]) send(count);
  expect(workspace.sql.rows("SELECT seq, milestone FROM snapshots")).toEqual([
    { seq: 5000, milestone: 1 },
    { seq: 10_001, milestone: 0 },
  ]);
  const state = workspace.exchange.snapshot();
  workspace.sql.database.close();
  expect(openWorkspace(workspace.path).exchange.snapshot()).toEqual(state);
});

test.each([
  ["of another version", "UPDATE settings SET value = '0' WHERE name = 'projections'; DELETE FROM trades"],
  ["missing", "DROP TABLE candles"],
])("lists that are %s are rebuilt exactly", (_name, sql) => {
  const { path } = savedMarket(`${TUESDAY}T15:00:00`);
  const before = projectionsOf(path);
  // The operator does nothing in this market; its lists are rebuilt in desk.test.ts.
  // Nor does any money move; accounts.test.ts rebuilds those lists, and delivery-year.test.ts verifies its own.
  const unused = [...ACCOUNTS_TABLES, ...DELIVERY_PROJECTIONS, "settlement_prices", "hourly_prices"];
  for (const [table, rows] of Object.entries(before))
    if (!table.startsWith("desk_") && !unused.includes(table)) expect(rows).not.toHaveLength(0);
  tamper(path, sql);
  Workspace.open(path).close();
  expect(projectionsOf(path)).toEqual(before);
});

test("the clock, the seat and the switches come back, paused", async () => {
  const { request, view, jump, time, reopen, act } = await terminalAt(`${MONDAY}T10:00:00`);
  const ref = await act("BETA", deal("sell", 1000, "25.00", "ALFA"));
  await jump(`${MONDAY}T10:47:13`);
  await request("simulation.switch", { on: false });
  await request("clock.set", { mode: "running", speed: 60 });
  await reopen();
  expect(time()).toBe(`${MONDAY}T10:47:13`);
  expect(view("clock")).toMatchObject({ mode: "paused", speed: 60 });
  expect(view("app").workspace).toMatchObject({ seat: "BETA", simulationOn: false });
  expect(view("deals", { page: 0 }).rows).toMatchObject([{ ref, status: "posted" }]);
});
