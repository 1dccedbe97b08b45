import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { passTime } from "../../electron/host/pass-time.ts";
import { Workspace } from "../../electron/host/workspace.ts";
import { readScenario } from "../../electron/scenario/read-scenario.ts";
import { saveScenario } from "../../electron/scenario/save-scenario.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import { sesja } from "../support/host-cli.ts";
import { journalOf, madeOnce, outside, rechain, tamper, tempFolder, tempPath } from "../support/host-files.ts";
import { savedMarket } from "../support/host-market.ts";
import { order, setupAt, TUESDAY } from "../support/host-terminal.ts";

const NOON = `${TUESDAY}T12:00:00`;
const step = (member, ref, ...terms) => ({ at: NOON, member, ref, ...order(...terms) });

/** Entries 1 to 4 are these orders; the timetable's follow. */
const small = (price = "25.00") => ({
  ...setupAt(NOON),
  end: `${TUESDAY}T15:00:00`,
  steps: [
    step("ALFA", "s1", "sell", 1000, price),
    step("BETA", "s2", "sell", 2000, "25.50"),
    step("CETUS", "b1", "buy", 1500, "26.00"),
    step("CETUS", "b2", "buy", 700, "24.00"),
  ],
});

const saved = madeOnce((path) => saveScenario(small(), path));

function savedFrom(scenario) {
  const path = tempPath();
  saveScenario(scenario, path);
  return path;
}

function copyOf(path, sql) {
  const copy = tempPath();
  copyFileSync(path, copy);
  tamper(copy, `PRAGMA synchronous = OFF; ${sql}`);
  return copy;
}

const firstFinding = async (path, head) => (await verifyPath(path, head)).findings[0];
const renumber = (where, to) =>
  `UPDATE journal SET seq = -1000 - (${to}) WHERE ${where}; UPDATE journal SET seq = -1000 - seq WHERE seq < -500;`;
const swap = (columns) => `CREATE TEMP TABLE was AS SELECT * FROM journal;
  UPDATE journal SET (${columns}) = (SELECT ${columns} FROM was WHERE was.seq = 6 - journal.seq) WHERE seq IN (2, 4)`;

test("a sound workspace passes, with every list compared and the rest named", async () => {
  const { path } = savedMarket();
  const result = await verifyPath(path);
  const last = journalOf(path).at(-1);
  expect(result).toMatchObject({ sound: true, findings: [], head: { seq: last.seq, hash: last.hash.toString("hex") } });
  const rows = outside(path, (database) =>
    result.lists.reduce((sum, table) => sum + database.prepare(`SELECT count(*) FROM ${table}`).pluck().get(), 0),
  );
  const counts = Object.fromEntries(result.checks.map(({ name, count }) => [name, count]));
  expect(counts).toMatchObject({ chain: last.seq + 1, rerun: last.seq + 1, snapshots: 1, lists: rows });
  expect(result.outside).toEqual(["settings"]);
});

test("the first entry changed, removed, reordered or inserted is named as that", async () => {
  const path = saved();
  const last = journalOf(path).length - 1;
  const forged = (seq) =>
    `INSERT INTO journal SELECT ${seq}, at, origin, '{}', '[]', randomblob(32) FROM journal LIMIT 1`;
  for (const [sql, kind, seq, figures = {}] of [
    ["UPDATE journal SET command = replace(command, '25.50', '25.40')", "changed", 2],
    ["UPDATE journal SET command = 'nonsense' WHERE seq = 0", "changed", 0],
    ["UPDATE journal SET events = '[]' WHERE seq IN (3, 5)", "changed", 3],
    ["UPDATE journal SET at = at + 1 WHERE seq = 4", "changed", 4],
    ["UPDATE journal SET origin = 'seat' WHERE seq = 1", "changed", 1],
    [`UPDATE journal SET hash = zeroblob(32) WHERE seq = ${last}`, "changed", last],
    ["DELETE FROM journal WHERE seq IN (2, 3)", "removed", 2],
    ["DELETE FROM journal WHERE seq = 0", "removed", 0],
    ["DELETE FROM journal", "removed", 0],
    ["DELETE FROM journal WHERE seq >= 4", "removed", 4],
    [`DELETE FROM journal WHERE seq IN (2, 3); ${renumber("seq > 3", "seq - 2")}`, "removed", 2],
    [renumber("seq IN (2, 3)", "5 - seq"), "reordered", 2, { place: 3 }],
    [renumber(`seq >= ${last - 1}`, `${2 * last - 1} - seq`), "reordered", last - 1, { place: last }],
    [renumber("seq >= 2", `iif(seq = ${last}, 2, seq + 1)`), "reordered", 2, { place: 3 }],
    [renumber("seq >= 2", `iif(seq = 2, ${last}, seq - 1)`), "reordered", 2, { place: last }],
    ["UPDATE journal SET seq = 99 WHERE seq = 2", "reordered", 2, { place: 99 }],
    [`UPDATE journal SET seq = -1 WHERE seq = ${last}`, "reordered", last, { place: -1 }],
    [swap("command, events"), "reordered", 2, { place: 4 }],
    [renumber("seq >= 2", "seq + 1") + forged(2), "inserted", 2],
    [forged(-1), "inserted", -1],
  ])
    expect(await firstFinding(copyOf(path, sql)), sql).toEqual({ kind, seq, figures });
});

describe("a forger who recomputes the chain", () => {
  test("is caught by the re-run", async () => {
    const path = saved();
    for (const [sql, seq, figures] of [
      [
        `UPDATE journal SET events = replace(events, '"priceGrosze":2550', '"priceGrosze":2590') WHERE seq = 3`,
        3,
        { place: "events[2].priceGrosze", stored: "2590", expected: "2550" },
      ],
      ["UPDATE journal SET command = replace(command, '25.50', '25.40')", 2, { stored: "2550", expected: "2540" }],
      ["DELETE FROM journal WHERE seq = 1", 2, {}],
      ["DELETE FROM journal WHERE seq = 5", 5, { place: "at" }],
      ["UPDATE journal SET at = 9e15 WHERE seq = 4", 4, { place: "at" }],
      ["UPDATE journal SET at = at - 1 WHERE seq = 4", 4, { place: "at" }],
      ["UPDATE journal SET origin = 'clock' WHERE seq = 4", 4, { place: "origin" }],
      [`UPDATE journal SET command = '{"do":"constructor"}' WHERE seq = 4`, 4, { place: "command" }],
      ["UPDATE journal SET command = '{' WHERE seq = 0", 0, { place: "command" }],
      [renumber("seq IN (2, 3)", "5 - seq"), 2, {}],
    ])
      expect(await firstFinding(rechain(copyOf(path, sql))), sql).toMatchObject({ kind: "rewritten", seq, figures });
  });

  test("is caught by the lists when the end is cut off", async () => {
    const cut = rechain(copyOf(saved(), "DELETE FROM journal WHERE seq >= 4"));
    expect(await firstFinding(cut)).toMatchObject({ kind: "row-added", figures: { table: "orders", last: 3 } });
  });

  test("and redoes everything is caught only by a noted head, which outlasts honest growth", async () => {
    const path = saved();
    const { head } = await verifyPath(path);
    const forgery = savedFrom(small("24.90"));
    expect((await verifyPath(forgery)).sound).toBe(true);
    expect(await verifyPath(forgery, head.hash)).toMatchObject({ sound: false, findings: [{ kind: "head-unknown" }] });
    const workspace = Workspace.open(path);
    workspace.commit(() => passTime(workspace, instantIn("2026-05-14T12:00:00"), false));
    workspace.close();
    const grown = await verifyPath(path, head.hash);
    expect(grown.head.seq).toBeGreaterThan(head.seq);
    expect([grown.sound, grown.checks.at(-1)]).toEqual([true, { name: "head", outcome: "passed", count: head.seq }]);
    const broken = await verifyPath(copyOf(path, "UPDATE journal SET at = 0 WHERE seq = 1"), head.hash);
    expect(broken.checks.at(-1).outcome).toBe("skipped");
  });
});

test("a change to any column of any table is found, and so is a row taken out", async () => {
  const path = savedFrom(readScenario("test/fixtures/every-table.json"));
  const { sound, lists } = await verifyPath(path);
  expect(sound).toBe(true);
  const CHANGES = {
    INTEGER: (name) => `coalesce(${name}, 0) + 100000`,
    TEXT: (name) => `coalesce(${name}, '') || ' '`,
  };
  const editsOf = (database, table) => {
    if (!database.prepare(`SELECT 1 FROM ${table}`).get()) return [];
    const columns = database.pragma(`table_info(${table})`);
    const key = columns.flatMap(({ name, pk }) => (pk ? `"${name}"` : [])).join() || "rowid";
    const row = `WHERE (${key}) = (SELECT ${key} FROM ${table} LIMIT 1)`;
    const updates = columns.map(
      ({ name, type }) => `UPDATE ${table} SET "${name}" = ${CHANGES[type]?.(`"${name}"`) ?? "x'00'"} ${row}`,
    );
    // A missing snapshot only makes opening slower.
    return table === "snapshots" ? updates : [...updates, `DELETE FROM ${table} ${row}`];
  };
  const tables = outside(path, (database) => ["snapshots", ...lists].map((table) => [table, editsOf(database, table)]));
  expect(tables.filter(([, edits]) => edits.length > 0).length).toBeGreaterThanOrEqual(10);
  // Each table has a finding of its own, so one copy takes one edit of every table.
  for (let round = 0; tables.some(([, edits]) => edits[round]); round++) {
    const edited = tables.filter(([, edits]) => edits[round]);
    const sql = edited.map(([, edits]) => edits[round]).join(";");
    const { findings } = await verifyPath(copyOf(path, sql));
    expect(
      findings.map(({ kind, figures }) => figures.table ?? `${kind}s`),
      sql,
    ).toEqual(edited.map(([table]) => table));
  }
});

const listsMarked = (change) => `UPDATE settings SET value = value ${change} WHERE name = 'projections'`;

test("an older Sesja's lists are passed over, and said to be", async () => {
  const older = copyOf(saved(), `DROP TABLE trades; ${listsMarked("- 1")}`);
  const { sound, checks, lists } = await verifyPath(older);
  expect([sound, checks.at(-1), lists]).toEqual([true, { name: "lists", outcome: "outdated", count: 0 }, []]);
});

test("changes to definitions, and a version that is missing or still to come, are found", async () => {
  const path = saved();
  for (const [sql, kinds] of [
    ["DROP TABLE journal", ["structure"]],
    ["DROP TABLE fills", ["structure"]],
    ["ALTER TABLE trades ADD COLUMN more TEXT", ["structure"]],
    ["CREATE TRIGGER later AFTER INSERT ON settings BEGIN DELETE FROM trades; END", ["structure"]],
    ["UPDATE snapshots SET milestone = 1", ["snapshot"]],
    ["UPDATE snapshots SET version = version + 1", ["snapshot"]],
    ["UPDATE snapshots SET version = version - 1", []],
    [`DELETE FROM trades; ${listsMarked("+ 1")}`, ["row-removed", "lists-version"]],
    ["DELETE FROM trades; DELETE FROM settings", ["row-removed", "lists-version"]],
    ["DELETE FROM settings; DELETE FROM snapshots; CREATE TABLE notes (text)", []],
  ])
    expect(
      (await verifyPath(copyOf(path, sql))).findings.map(({ kind }) => kind),
      sql,
    ).toEqual(kinds);
});

test("a read-only file left by a crash is verified with its log, and nothing in its folder changes", async () => {
  const path = saved();
  const workspace = Workspace.open(path);
  workspace.commit(() => workspace.execute({ do: "cancel", member: "CETUS", ref: "b2" }, "seat"));
  const crashed = tempPath();
  for (const suffix of ["", "-wal"]) {
    copyFileSync(path + suffix, crashed + suffix);
    chmodSync(crashed + suffix, 0o444);
  }
  const { seq } = workspace.head;
  workspace.close();
  const folder = dirname(crashed);
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "base64")]);
  const before = contents();
  expect(await verifyPath(crashed)).toMatchObject({ sound: true, head: { seq } });
  expect(contents()).toEqual(before);
});

test("no copy is left behind, and one that a crash left long ago is removed", async () => {
  const [path, folder] = [saved(), tempFolder()];
  const kept = ["sesja-review-notes-of-mine", "sesja-review-young1"];
  for (const name of [...kept, "sesja-review-stale1"]) {
    mkdirSync(`${folder}/${name}`);
    if (!name.includes("young")) utimesSync(`${folder}/${name}`, 0, 0);
  }
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, folder);
  onTestFinished(() => vi.unstubAllEnvs());
  await verifyPath(path);
  await expect(verifyPath(`${path}.absent`)).rejects.toThrow();
  expect(readdirSync(folder).sort()).toEqual(kept);
});

test("the command exits 0, 1 or 2", async () => {
  const path = saved();
  const hash = journalOf(path)[3].hash.toString("hex");
  const sound = sesja(["verify", path, "--head", hash.toUpperCase()]);
  expect([sound.status, sound.stdout]).toEqual([0, expect.stringMatching(/is sound[\s\S]*hash of entry 3:/)]);
  expect(sound.stdout).toContain("\nThe clock, the seat, members' baskets and classroom codes are outside the record");
  const removed = sesja(["verify", copyOf(path, "DELETE FROM journal WHERE seq = 2"), "--json"]);
  expect([removed.status, JSON.parse(removed.stdout).findings[0].message]).toEqual([1, "Entry 2 was removed."]);
  truncateSync(path, 10_000);
  expect(await firstFinding(path)).toMatchObject({ kind: "damaged" });
  writeFileSync(path, "{}");
  expect(sesja(["verify", path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a Sesja workspace"),
  });
});
