import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { branch } from "../../electron/cli/branch.ts";
import { verifyPath } from "../../electron/cli/verify.ts";
import { cutAt } from "../../electron/host/branch/cut.ts";
import { makeBranch } from "../../electron/host/branch/make-branch.ts";
import { sourceOf } from "../../electron/host/branch/source.ts";
import { ENTRIES_BETWEEN_SNAPSHOTS } from "../../electron/host/store/snapshots.ts";
import { Workspace } from "../../electron/host/workspace.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import { drain } from "../../shared/drain.ts";
import { simulatedMembers } from "../../shared/example-members.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { draftsAt, row } from "../support/host-drafts.ts";
import { journalOf, madeOnce, projectionsOf, tamper, tempFolder, tempPath } from "../support/host-files.ts";
import { openWorkspace } from "../support/host-market.ts";
import { review } from "../support/host-review.ts";
import {
  MONDAY,
  order,
  PEOPLE,
  problem,
  SIMULATED,
  setupAt,
  startTerminal,
  TUESDAY,
  terminalAt,
} from "../support/host-terminal.ts";

const on = (time) => `${TUESDAY}T${time}`;
const at = (time) => ({ at: instantIn(on(time)) });
const rewind = ({ request }, point) => request("branch.make", { point, language: "en" });
const head = ({ host }) => host.running.workspace.head;
const withTraders = () => terminalAt(on("10:50:00"), { members: [...PEOPLE, ...SIMULATED] });

/** Its one milestone comes at 10:10, between ALFA's orders "early" and "late". */
const longWorkspace = madeOnce((path) =>
  Workspace.create(path, setupAt(on("10:00:00")), (workspace) => {
    const send = (command) => workspace.execute({ member: "ALFA", ...command }, "seat");
    send({ ...order("buy", 10, "20.00"), ref: "early" });
    workspace.advance(at("10:10").at);
    while (workspace.head.seq <= ENTRIES_BETWEEN_SNAPSHOTS) send({ do: "cancel", ref: "none" });
    workspace.advance(at("10:20").at);
    send({ ...order("buy", 10, "21.00"), ref: "late" });
  }).close(),
);

test("a branch has the original's past and, given the same commands, its future", async () => {
  const terminal = await withTraders();
  const { host, path, request, send, jump, view, time } = terminal;
  await jump(on("10:57:00"));
  await send(order("sell", 5000, "10.00"));
  const before = { head: { ...head(terminal) }, state: host.running.workspace.exchange.snapshot() };
  const future = async () => {
    await send(order("buy", 90_000, "99.00"));
    await jump(on("11:05:00"));
    return { ...head(terminal) };
  };
  const end = await future();
  const { commands, phases } = await request("branch.moments");
  expect(commands.map(({ notice }) => notice.headline.figures.quantity)).toEqual([90_000, 5000]);
  expect(phases).toEqual([
    { name: "continuous", ...at("11:01") },
    { name: "fixing", ...at("10:59") },
    { name: "start", ...at("10:50") },
  ]);
  const point = { beforeEntry: commands[0].seq };
  const trades = new Set(view("fills", { page: 0 }).rows.map(({ number }) => number)).size;
  expect(trades).toBeGreaterThan(0);
  expect(await request("branch.preview", { point, language: "en" })).toMatchObject({
    entries: { kept: before.head.seq + 1, left: end.seq - before.head.seq },
    commands: { kept: 1, left: 1 },
    trades: { kept: 0, left: trades },
  });

  await rewind(terminal, point);
  const branched = view("app").workspace;
  expect(branched).toMatchObject({
    title: "Sesja, from 2026-05-12 10.57",
    origin: { path, seq: before.head.seq, hash: before.head.hash.toString("hex"), ...at("10:57") },
  });
  expect([time(), head(terminal), view("fills", { page: 0 }).rows]).toEqual([on("10:57:00"), before.head, []]);
  expect(host.running.workspace.exchange.snapshot()).toEqual(before.state);
  expect(await future()).toEqual(end);

  await request("branch.back");
  expect([view("app").workspace.path, time(), head(terminal)]).toEqual([path, on("11:05:00"), end]);
  await expect(request("branch.back")).rejects.toMatchObject(problem("not-a-branch"));
  await request("workspace.close");
  expect(projectionsOf(branched.path)).toEqual(projectionsOf(path));
  expect(await verifyPath(branched.path, before.head.hash.toString("hex"))).toMatchObject({ sound: true });
});

test("a branch from the replay leaves the file's bytes alone, and takes all of the instant's own doings", async () => {
  const terminal = await withTraders();
  const { path, request, jump, view } = terminal;
  await jump(on("11:02:00"));
  const commands = Array.from({ length: 50 }, (_, second) =>
    order("buy", 1, "1.00", { validity: "TIMED", until: on(`11:02:${second + 10}`) }),
  );
  await request("commands.send", { commands });
  await jump(on("11:03:00"));
  const end = { ...head(terminal) };
  await request("workspace.close");
  const journal = journalOf(path);
  // An expiry that a simulated trader follows within the same instant.
  const entry = journal.find(
    ({ at: time, origin }, seq) =>
      origin === "clock" && journal[seq + 1]?.origin === "simulation" && journal[seq + 1].at === time,
  );
  const bytes = readFileSync(path);
  await review(terminal, path);
  await rewind(terminal, { afterEntry: entry.seq, clock: entry.at });
  await jump(on("11:03:00"));
  expect(head(terminal)).toEqual(end);
  await request("branch.back");
  expect(view("app").review.path).toBe(path);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test.each(["rpm-2026", "rpm-2010"])("under %s, copied lists are those that the events make", async (rulebook) => {
  const members = simulatedMembers(RULEBOOKS[rulebook]);
  const terminal = await terminalAt(`${MONDAY}T13:00:00`, { rulebook, members });
  const { request, jump, view } = terminal;
  // The traders are off for most of it, to keep this short. Their orders rest, and trade two days later.
  const tradeBetween = async (from, until) => {
    await request("simulation.switch", { on: false });
    await jump(from);
    await request("simulation.switch", { on: true });
    await jump(until);
  };
  await jump(`${MONDAY}T13:25:00`);
  await tradeBetween(on("10:50:00"), on("11:10:00"));
  await tradeBetween("2026-05-14T10:55:00", "2026-05-14T11:10:00");
  await rewind(terminal, { at: instantIn("2026-05-14T11:03:00") });
  const { path } = view("app").workspace;
  await request("workspace.close");
  const { trades, orders } = projectionsOf(path);
  const isEarlier = (time) => time < at("23:00").at;
  expect(trades.some(({ record }) => isEarlier(JSON.parse(record).at))).toBe(true);
  const carried = orders.map(({ record }) => JSON.parse(record)).filter(({ placedAt }) => isEarlier(placedAt));
  expect(carried.some(({ changedAt }) => !isEarlier(changedAt))).toBe(true);
  expect(await verifyPath(path)).toMatchObject({ sound: true });
});

test("a time is taken before what a person sent at it, and a seat admitted later is given up", async () => {
  const terminal = await terminalAt(on("10:00:00"));
  const { request, send, sit, jump, view } = terminal;
  await send(order("buy", 10, "20.00"));
  await jump(on("10:30:00"));
  await sit(null);
  await request("desk.send", { command: { do: "add-member", member: "NOWA" } });
  expect((await request("branch.moments")).commands.map(({ act }) => act)).toEqual(["add-member"]);
  await sit("NOWA");
  await request("clock.set", { speed: 30 });
  for (const outside of [at("09:59:59"), at("10:30:01")])
    await expect(rewind(terminal, outside)).rejects.toMatchObject(problem("moment-outside"));
  await expect(rewind(terminal, { beforeEntry: 99 })).rejects.toMatchObject(problem("no-such-moment"));
  await rewind(terminal, at("10:00"));
  expect(view("app").workspace.seat).toBe("ALFA");
  expect(view("clock")).toMatchObject({ mode: "paused", speed: 30 });
  expect(view("orders", { group: "live", page: 0 }).rows).toEqual([]);
});

test("baskets keep their rows, and only the plans and activations that stood at the moment", async () => {
  const terminal = await draftsAt(on("10:00:00"));
  const { request, add, jump, info, orders } = terminal;
  await add([row("buy", 10, 2000), row("buy", 20, 2100)]);
  await jump(on("10:10:00"));
  await request("basket.schedule", { basket: 1, when: "continuous" });
  await jump(on("11:05:00"));
  const end = { ...head(terminal) };
  expect(orders("live")).toHaveLength(2);

  await rewind(terminal, at("10:30"));
  expect([orders("live"), info().activation, info().count]).toEqual([[], null, 2]);
  await jump(on("11:05:00"));
  expect(head(terminal)).toEqual(end);

  await rewind(terminal, at("11:02"));
  await terminal.activate();
  expect(orders("live")).toHaveLength(2);

  await rewind(terminal, at("10:05"));
  await jump(on("11:05:00"));
  expect(orders("live")).toEqual([]);
  await terminal.activate();
  expect(orders("live")).toHaveLength(2);
});

test("the command line takes the snapshots of the past alone, and never overwrites", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const path = longWorkspace();
  const bytes = readFileSync(path);
  const folder = tempFolder();
  const make = (name, time) => branch(path, join(folder, name), { at: time, lang: "en" });
  await make("before.sesja", on("10:05"));
  await make("after.sesja", `${TUESDAY} 10:15`);
  expect(log.mock.calls[0][0]).toMatch(/Tue 12 May 10:05, with \d of the original's 5,003 entries/);
  log.mockRestore();
  await expect(make("after.sesja", on("10:05"))).rejects.toMatchObject(problem("file-exists"));
  await expect(make("bad.sesja", "10:05")).rejects.toThrow("--at 10:05");
  expect(readdirSync(folder)).toEqual(["after.sesja", "before.sesja"]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  for (const name of ["before.sesja", "after.sesja"])
    expect(await verifyPath(join(folder, name))).toMatchObject({ sound: true });
  const milestones = (name) => openWorkspace(join(folder, name)).sql.rows("SELECT seq FROM snapshots WHERE milestone");
  expect([milestones("before.sesja"), milestones("after.sesja")]).toEqual([[], [{ seq: 5000 }]]);
});

test("nothing is left by a cancelled branch, a damaged original, or a name taken meanwhile", async () => {
  const terminal = startTerminal();
  const path = longWorkspace();
  await terminal.request("workspace.open", { path });
  const making = rewind(terminal, at("10:15"));
  while (!terminal.view("branching")) await setImmediate();
  await terminal.request("branch.cancel");
  expect(await making).toBe(false);
  expect(readdirSync(terminal.host.home.folder)).toEqual(["preferences.json"]);
  await terminal.request("workspace.close");

  tamper(path, "UPDATE journal SET events = '[]' WHERE seq = 10");
  const source = sourceOf(path, openWorkspace(path).sql);
  const target = tempPath();
  expect(() => drain(makeBranch(source, cutAt(source, at("10:15")), target))).toThrow("problem.chain-broken");
  const work = makeBranch(source, cutAt(source, at("10:05")), target);
  work.next();
  writeFileSync(target, "mine");
  expect(() => drain(work)).toThrow("problem.file-exists");
  expect([readdirSync(dirname(target)), readFileSync(target, "utf8")]).toEqual([[basename(target)], "mine"]);
});

test("the way back finds an original that was moved along with its branch", async () => {
  const terminal = await terminalAt(on("10:00:00"));
  const { path, request, view } = terminal;
  await rewind(terminal, at("10:00"));
  const files = [path, view("app").workspace.path];
  await request("workspace.close");
  const folder = tempFolder();
  const moved = files.map((file) => join(folder, basename(file)));
  for (const [index, file] of files.entries()) renameSync(file, moved[index]);
  await request("workspace.open", { path: moved[1] });
  await request("branch.back");
  expect(view("app").workspace.path).toBe(moved[0]);
});
