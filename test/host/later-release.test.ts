import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Workspace } from "../../electron/host/workspace.ts";
import { journalOf, rechain, tamper, tempPath } from "../support/host-files.ts";
import { openWorkspace, problemOpening } from "../support/host-market.ts";
import { A, order, problem, setupAt, startTerminal, TUESDAY } from "../support/host-terminal.ts";

/** A record as an earlier release with other rules would have left it in a crash: a sound chain, and no snapshot. */
function recordedOtherwise(change) {
  const path = tempPath();
  Workspace.create(path, setupAt(`${TUESDAY}T11:30:00`), (workspace) => {
    workspace.execute({ ...order("sell", 900, "25.00"), member: "BETA", ref: "s" }, "seat");
    workspace.execute({ ...order("buy", 400, "26.00"), member: "ALFA", ref: "b" }, "seat");
    workspace.advance(workspace.exchange.nextDueAt());
    workspace.execute({ do: "cancel", member: "BETA", ref: "s" }, "seat");
  }).close();
  tamper(path, `${change}; DELETE FROM settings`);
  return rechain(path);
}

const inEntry = (seq, events) => `UPDATE journal SET events = ${events} WHERE seq = ${seq}`;
const AT_THE_BUYERS_PRICE = inEntry(2, "json_set(events, '$[1].priceGrosze', 2600)");

test.each([
  ["another price", AT_THE_BUYERS_PRICE, 2],
  ["an event fewer", inEntry(2, "json_remove(events, '$[1]')"), 2],
  ["a step of the timetable at another time", "UPDATE journal SET at = at - 1 WHERE seq = 3", 3],
  ["no such step", "DELETE FROM journal WHERE seq = 3", 3],
])("trading does not go on from a record with %s", (_name, change, seq) => {
  const path = recordedOtherwise(change);
  const before = journalOf(path);
  expect(problemOpening(path)).toEqual({ key: "problem.rerun-differs", figures: { path, seq } });
  expect(journalOf(path)).toEqual(before);
});

test.each([
  ["another citation", inEntry(1, "json_set(events, '$[0].reason.rule', '§ 1')")],
  ["a field fewer", inEntry(2, "json_remove(events, '$[1].aggressor')")],
])("it goes on from one with %s", (_name, change) => {
  expect(openWorkspace(recordedOtherwise(change)).exchange.state.tradeCount).toBe(1);
});

test("such a record opens whole for review, says why, and a branch from before the entry trades on", async () => {
  const path = recordedOtherwise(AT_THE_BUYERS_PRICE);
  const differs = problem("rerun-differs", { path, seq: 2 });
  const { host, request, view, act } = startTerminal();
  await request("workspace.open", { path });
  const bytes = readFileSync(path);
  await host.reviewed.read();
  expect(view("app")).toMatchObject({ ...differs, review: { damage: null, noTrading: differs.problem } });
  expect(view("review.trade", { event: 3 }).trade.priceGrosze).toBe(2600);
  await expect(request("review.leave")).rejects.toMatchObject(differs);
  await expect(request("branch.make", { point: { beforeEntry: 4 }, language: "en" })).rejects.toMatchObject(
    problem("rerun-differs"),
  );
  await request("branch.make", { point: { beforeEntry: 2 }, language: "en" });
  await act("ALFA", order("buy", 400, "26.00"));
  expect(view("trades", { instrument: A, page: 0 }).rows).toMatchObject([{ priceGrosze: 2500 }]);
  expect(view("app").problem).toBeNull();
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test("an opening that is given up part-way lets the file go", () => {
  const path = recordedOtherwise("SELECT 1");
  const opening = Workspace.opening(path);
  expect(opening.next().value).toEqual({ done: 1, total: 4 });
  opening.return();
  expect(openWorkspace(path).sql.rows("SELECT number FROM trades")).toEqual([{ number: 1 }]);
});
