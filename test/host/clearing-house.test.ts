import { expect, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { draftsAt, row } from "../support/host-drafts.ts";
import { csvLines, exportTable } from "../support/host-exports.ts";
import { order } from "../support/host-terminal.ts";
import { COEFFICIENTS, MARCH } from "../support/house-desk.ts";

test("a workspace keeps each member's deposits to itself, exports them, reopens and verifies", async () => {
  const terminal = await draftsAt("2013-01-14T10:00:00", {
    rulebook: "kdpw-2013",
    parameters: COEFFICIENTS,
    instruments: [{ id: MARCH, referencePrice: "170.00" }],
    members: [
      { id: "ALFA", cash: "50000.00" },
      { id: "BETA", cash: "77777.00" },
    ],
  });
  const { act, jump, sit, view, request } = terminal;
  const place = (member, side, price, more) => act(member, order(side, 1, price, { instrument: MARCH, ...more }));
  const exported = async (name) => csvLines(await exportTable(request, name));
  await place("BETA", "sell", "172.00");
  await place("ALFA", "buy", "172.00");
  await place("BETA", "buy", undefined, { settledOn: "index" });
  await place("ALFA", "sell", undefined, { settledOn: "index" });
  expect(view("trades", { instrument: MARCH, page: 0 }).rows).toHaveLength(1);
  expect((await exported("house-blocks")).at(-1)).toMatch(/,743\.000,172\.00,170\.00,41390\.98$/);
  await jump("2013-01-15T10:00:00");
  const ref = await place("ALFA", "buy", "172.00");
  await terminal.reopen();
  await terminal.settle();

  // Deposits of 743 × 9 × 1.23 = 8,225.01, and an order of (168 × 172 + 2,972) × 1.23 = 39,197.64.
  expect((await exported("house-account")).at(-1)).toBe("Free for new orders,2577.35");
  expect(view("preview", { command: { do: "modify", ref, price: "171.00" } }).collateral).toEqual({
    neededGrosze: 3899100,
    leftGrosze: 278399,
  });
  expect((await exported("house-prices"))[1]).toBe("BASE_M-03-13,trading,172.00,last trades,2013-01-14");
  const lengths = [];
  for (const name of ["house-plan", "house-supplementary", "house-coefficients"])
    lengths.push((await exported(name)).length);
  expect(lengths).toEqual([8, 3, 27]);
  await terminal.add([row("sell", 1, 18000, { instrument: MARCH })]);
  expect(JSON.stringify((await terminal.checked()).rows[0])).toContain("house-order-short");

  const seen = ["house.account", "house.prices", "house.notices", "desk.house"].map((name) => view(name));
  expect(JSON.stringify([seen, view("messages", { page: 0 })])).not.toMatch(/BETA|7777700/);
  await expect(exported("desk-deposits")).rejects.toThrow();
  await sit(null);
  expect((await exported("desk-deposits"))[2]).toMatch(/^BETA,77777\.00,0\.00,8225\.01,/);
  expect(await exported("house-prices")).toHaveLength(2);
  await request("workspace.close");
  expect((await verifyPath(terminal.path)).findings).toEqual([]);
});

test("an index-settled trade has no part in a member's mean price", async () => {
  const { act, jump, view } = await draftsAt("2013-01-14T09:00:00", {
    rulebook: "kdpw-2013",
    instruments: [{ id: MARCH, referencePrice: "170.00" }],
    members: ["ALFA", "BETA"].map((id) => ({ id, cash: "900000.00" })),
  });
  for (const [quantity, price, more] of [
    [1, "172.00"],
    [3, undefined, { settledOn: "index" }],
    [2, "175.00"],
  ]) {
    await act("BETA", order("sell", quantity, price, { instrument: MARCH, ...more }));
    await act("ALFA", order("buy", quantity, price, { instrument: MARCH, ...more }));
  }
  await jump("2013-01-14T15:00:00");
  // (172 + 2 × 175) / 3, over 743 hours; the clearing price becomes 174.00 too.
  expect(view("dayResults", { date: "2013-01-14", page: 0 }).lines).toMatchObject([
    { count: 2, quantity: "3", meanGrosze: 174_00, valueGrosze: `${743 * 522_00}` },
    { count: 1, quantity: "3", meanGrosze: null, valueGrosze: `${743 * 510_00}`, settledOn: "index" },
  ]);
  expect(view("debrief", { page: 0 }).lines).toMatchObject([
    { count: 3, meanGrosze: 174_00, benchmark: { priceGrosze: 174_00, gainGrosze: "0" } },
  ]);
});

test("before any close, a series shows the earlier one's price that secures it, and a far-off order is questioned", async () => {
  const { view } = await draftsAt("2013-01-14T10:00:00", {
    rulebook: "kdpw-2013",
    instruments: [{ id: "BASE_M-02-13" }, { id: MARCH, referencePrice: "170.00" }, { id: "BASE_M-04-13" }],
    members: [{ id: "ALFA", cash: "9000000.00" }],
  });
  const instrument = "BASE_M-04-13";
  const priceOf = (series) => view("instruments").find(({ id }) => id === series).series.settlementGrosze;
  expect([priceOf("BASE_M-02-13"), priceOf(instrument)]).toEqual([null, 17000]);
  expect(view("preview", { command: order("buy", 1, "1700.00", { instrument }) }).cautions).toEqual([
    { key: "far-from-market", price: 170000, reference: 17000 },
  ]);
});
