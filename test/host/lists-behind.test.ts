import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { cutAt } from "../../electron/host/branch/cut.ts";
import { makeBranch } from "../../electron/host/branch/make-branch.ts";
import { sourceOf } from "../../electron/host/branch/source.ts";
import { reportDays } from "../../electron/host/review/report/report.ts";
import { ReviewedWorkspace } from "../../electron/host/review/reviewed-workspace.ts";
import { MOST_UNLISTED, TABLES_OF_ORDERS } from "../../electron/host/store/list-writer.ts";
import { PROJECTION_TABLES } from "../../electron/host/store/schema.ts";
import { Workspace } from "../../electron/host/workspace.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import { drain } from "../../shared/drain.ts";
import { projectionsOf, tamper, tempPath } from "../support/host-files.ts";
import { openWorkspace, problemOpening } from "../support/host-market.ts";
import { order, setupAt, TUESDAY } from "../support/host-terminal.ts";

const place = (member, ref, side, quantity) => ({ ...order(side, quantity, "25.00"), member, ref });
const send = (workspace, ...commands) =>
  workspace.commit(() => commands.map((each) => workspace.execute(each, "seat")));
const stored = ({ sql }, table) => sql.database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();

/** The sale is in the lists; the two purchases from it are in the journal alone. */
function behind() {
  const path = tempPath();
  Workspace.create(path, setupAt(`${TUESDAY}T11:30:00`), (made) =>
    made.execute(place("BETA", "s", "sell", 900), "seat"),
  ).close();
  const workspace = openWorkspace(path);
  send(workspace, place("ALFA", "b1", "buy", 100), place("ALFA", "b2", "buy", 200));
  expect([stored(workspace, "orders"), stored(workspace, "trades")]).toEqual([1, 0]);
  return workspace;
}

function crash(workspace) {
  workspace.sql.database.close();
  return workspace.path;
}

const filled = ({ sql }) => sql.records("SELECT record FROM orders").map((each) => [each.ref, each.filled]);
const FILLED = [
  ["s", 300],
  ["b1", 100],
  ["b2", 200],
];

test("lists catch up when they are read, with the next commit after that, and when they are far behind", () => {
  const workspace = behind();
  expect(filled(workspace)).toEqual(FILLED);
  send(workspace, place("ALFA", "b3", "buy", 1));
  send(workspace, place("ALFA", "b4", "buy", 1));
  expect(stored(workspace, "orders")).toBe(4);
  send(workspace, ...Array(MOST_UNLISTED - 1).fill({ do: "cancel", member: "ALFA", ref: "none" }));
  expect(stored(workspace, "orders")).toBe(5);
});

test("the market's lists wait for a trade, but not for orders, which leave them as they are", () => {
  const workspace = behind();
  const others = PROJECTION_TABLES.filter((table) => !TABLES_OF_ORDERS.includes(table));
  const read = () => others.map((table) => workspace.sql.rows(`SELECT * FROM ${table}`));
  send(workspace, place("ALFA", "b3", "buy", 0));
  const before = read();
  expect(stored(workspace, "trades")).toBe(2);
  const own = { member: "BETA", ref: "s2" };
  const acts = [
    { do: "modify", quantity: 5 },
    ...["suspend", "activate", "cancel", "cancel"].map((act) => ({ do: act })),
  ];
  send(workspace, place("BETA", "s2", "sell", 10), ...acts.map((act) => ({ ...act, ...own })));
  expect([read(), stored(workspace, "orders")]).toEqual([before, 3]);
  workspace.catchUpLists();
  expect([read(), stored(workspace, "orders")]).toEqual([before, 4]);
});

test("a failed commit leaves nothing in the lists, though it read them, and loses nothing from before it", () => {
  const workspace = behind();
  const failing = () => {
    workspace.execute(place("ALFA", "b3", "buy", 50), "seat");
    expect(filled(workspace)).toHaveLength(4);
    throw new Error("no luck");
  };
  expect(() => workspace.commit(failing)).toThrow("no luck");
  expect(filled(workspace)).toEqual(FILLED);
});

test("lists that cannot catch up on a full disk are not shown, and catch up once there is room", async () => {
  const workspace = behind();
  const { database } = workspace.sql;
  send(workspace, ...Array(100).fill({ do: "cancel", member: "ALFA", ref: "none" }));
  database.pragma(`max_page_count = ${database.pragma("page_count", { simple: true })}`);
  expect(() => filled(workspace)).toThrow("problem.disk-full");
  expect(database.pragma("synchronous", { simple: true })).toBe(2);
  database.pragma("max_page_count = 100000");
  expect(filled(workspace)).toEqual(FILLED);
  workspace.close();
  expect((await verifyPath(workspace.path)).sound).toBe(true);
});

test.each([
  ["as they were", "SELECT 1"],
  ["without an order that the rest needs", "DELETE FROM orders"],
])("after a crash, lists %s end as a clean close would have left them", (_name, sql) => {
  const closed = behind();
  closed.close();
  const path = crash(behind());
  tamper(path, sql);
  Workspace.open(path).close();
  expect(projectionsOf(path)).toEqual(projectionsOf(closed.path));
});

test("lists that a crash left behind are verified as far as they go, and their mark excuses nothing", async () => {
  const path = crash(behind());
  expect((await verifyPath(path)).sound).toBe(true);
  const changed = (sql) => {
    const copy = tempPath();
    copyFileSync(path, copy);
    tamper(copy, sql);
    return copy;
  };
  for (const [sql, kind] of [
    ["UPDATE orders SET record = json_set(record, '$.quantity', 600)", "cell-changed"],
    ["UPDATE settings SET value = '3' WHERE name = 'listed'", "cell-changed"],
    ["UPDATE settings SET value = '0' WHERE name = 'listed'; DELETE FROM orders; DELETE FROM notices", "row-removed"],
  ])
    expect((await verifyPath(changed(sql))).findings[0].kind, sql).toBe(kind);
  const cut = changed("DELETE FROM snapshots; DELETE FROM journal WHERE seq > 0");
  expect(problemOpening(cut)).toMatchObject({ key: "problem.chain-broken", figures: { seq: 1 } });
});

test("a report's days and a branch have what the crash kept from the lists", async () => {
  const workspace = behind();
  const later = instantIn("2026-05-14T09:00:00");
  workspace.commit(() => workspace.advance(later));
  const reviewed = await ReviewedWorkspace.open(crash(workspace), { onChange() {}, onProgress() {} });
  expect(reportDays(reviewed)).toEqual([TUESDAY]);
  const [source, path] = [sourceOf(reviewed.path, reviewed.sql, later), tempPath()];
  drain(makeBranch(source, cutAt(source, { at: later }), path));
  reviewed.close();
  expect((await verifyPath(path)).sound).toBe(true);
  expect(filled(openWorkspace(path))).toEqual(FILLED);
});
