import { expect, test, vi } from "vitest";
import { journalOf } from "../support/host-files.ts";
import { A, order, problem, TUESDAY, terminalAt } from "../support/host-terminal.ts";

async function tradingTerminal() {
  const terminal = await terminalAt(`${TUESDAY}T11:30:00`);
  await terminal.act("BETA", order("sell", 5000, "25.00"));
  await terminal.sit("ALFA");
  await terminal.jump(`${TUESDAY}T12:15:00`);
  const { workspace } = terminal.host.running;
  return { ...terminal, workspace, database: workspace.sql.database, before: workspace.exchange.snapshot() };
}

/** A deferred constraint lets every write through and fails the COMMIT itself. */
function failCommitsTo(database, table, change = "INSERT") {
  vi.spyOn(console, "error").mockImplementation(() => {});
  database.exec(`
    CREATE TEMP TABLE parent (id INTEGER PRIMARY KEY);
    CREATE TEMP TABLE child (id REFERENCES parent DEFERRABLE INITIALLY DEFERRED);
    CREATE TEMP TRIGGER spoil AFTER ${change} ON ${table} BEGIN INSERT INTO child VALUES (1); END`);
}

test("a full disk acknowledges nothing, pauses the clock and leaves it where it stood", async () => {
  const { request, view, send, workspace, database, before, path } = await tradingTerminal();
  await request("clock.set", { mode: "running" });
  database.pragma(`max_page_count = ${database.pragma("page_count", { simple: true })}`);
  const commands = Array(300).fill(order("buy", 10, "25.00"));
  const group = await Promise.allSettled([send(order("buy", 7, "25.00")), request("commands.send", { commands })]);
  expect(group).toMatchObject(Array(2).fill({ status: "rejected", reason: problem("disk-full", { path }) }));
  expect(workspace.exchange.snapshot()).toEqual(before);
  expect(view("clock").mode).toBe("paused");
  expect(view("app").problem.key).toBe("problem.disk-full");
  expect(view("fills", { page: 0 }).rows).toEqual([]);

  database.pragma("max_page_count = 100000");
  expect(await send(order("buy", 1000, "25.00"))).toEqual({ ref: "O-2", refusal: null });
  expect(view("book", { instrument: A, by: "level" }).sell.quantity).toBe(4000);
  await request("workspace.close");
  expect(journalOf(path).map(({ origin }) => origin)).toEqual(["setup", "seat", "seat"]);
});

test("when COMMIT itself fails, memory is what a reopening finds", async () => {
  const { host, send, reopen, workspace, database, before } = await tradingTerminal();
  failCommitsTo(database, "journal");
  await expect(send(order("buy", 5000, "25.00"))).rejects.toMatchObject(problem("internal"));
  expect(workspace.exchange.snapshot()).toEqual(before);
  await reopen();
  expect(host.running.workspace.exchange.snapshot()).toEqual(before);
});

test("a jump that cannot be recorded fails", async () => {
  const { jump, time, database } = await tradingTerminal();
  failCommitsTo(database, "journal");
  await expect(jump(`${TUESDAY}T14:00:00`)).rejects.toMatchObject(problem("internal"));
  expect(time()).toBe(`${TUESDAY}T12:15:00`);
});

test("a change of seat that cannot be recorded does not happen", async () => {
  const { sit, view, database } = await tradingTerminal();
  failCommitsTo(database, "settings", "UPDATE");
  await expect(sit("BETA")).rejects.toMatchObject(problem("internal"));
  expect(view("app").workspace.seat).toBe("ALFA");
  database.exec("DROP TRIGGER spoil");
});
