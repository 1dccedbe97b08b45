import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLE, sesja } from "../support/host-cli.ts";
import { journalOf, tempPath } from "../support/host-files.ts";
import { startTerminal } from "../support/host-terminal.ts";

function exampleWith(change) {
  const file = tempPath("changed.json");
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(EXAMPLE, "utf8")), ...change }));
  return file;
}

test("--json prints one line for each file, in order, and nothing else", () => {
  const { status, stdout, stderr } = sesja(["run", EXAMPLE, exampleWith({ title: "Empty", steps: [] }), "--json"]);
  const [example, empty, ...rest] = stdout.split("\n");
  expect([status, stderr, rest]).toEqual([0, "", [""]]);
  expect(JSON.parse(empty)).toMatchObject({ title: "Empty", trades: [] });
  const ok = { ok: true };
  expect(JSON.parse(example)).toMatchObject({
    steps: [ok, ok, ok, { ok: false, code: "insufficient-rights", rule: "§ 27.3–4" }, ok],
    trades: [
      { at: "2026-05-11T13:30:00", kind: "otc-cleared", value: "5400.00", vat: "1242.00", gross: "6642.00" },
      { at: "2026-05-12T11:31:00", price: "25.90", quantity: 100_000, sellRef: "sale" },
      { at: "2026-05-12T11:31:00", price: "25.90", quantity: 200_000, sellRef: "deal-SL" },
    ],
    orders: { bid: { status: "expired", quantity: 100_000, filled: 300_000 } },
    deals: { deal: { status: "accepted" } },
    indices: [
      { name: "TGEozeaTP", price: "27.00" },
      { name: "TGEozea", price: "25.90", quantity: 300_000 },
    ],
    accounts: { ALFA: { rights: { PMOZE_A: 0 } }, BETA: { rights: { PMOZE_A: 600_000 } } },
  });
});

test("the readable account gives figures and paragraphs, in either language, and no control characters", () => {
  const english = sesja(["run", exampleWith({ title: "Red\u001b[31m" })]);
  expect(english.status).toBe(0);
  expect(english.stdout).toMatch(/^Red\ufffd\[31m\n/);
  expect(english.stdout).toMatch(/11:30:00 {2}Step 4: BETA too-much: .*800,000.*700,000.*\[§ 27\.3–4\]/);
  expect(english.stdout).toMatch(/BETA +0 +600,000 +0/);
  expect(sesja(["run", EXAMPLE, "--lang", "pl"]).stdout).toMatch(/Krok 4.*800\s000/);
});

test("every bad file is named, nothing runs, and the exit code is 2", () => {
  const [missing, wrong] = [tempPath("missing.json"), exampleWith({ draw: "up" })];
  expect(sesja(["run", EXAMPLE, missing, wrong, "--json"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `${missing}: there is no such file\n${wrong}: line 1, draw: expected "lower", "higher" or a whole number, but found "up"\n`,
  });
});

test.each([
  [["run"], "missing required argument"],
  [["run", EXAMPLE, EXAMPLE, "--workspace", "unused.sesja"], "give it one scenario file"],
  [["serve", "--port", "70000"], "from 0 to 65535"],
])("wrong arguments (%#) are explained, with exit code 2", (args, text) => {
  expect(sesja(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
});

test("--workspace saves a run that the terminal opens, and never overwrites", async () => {
  const path = tempPath();
  expect(sesja(["run", EXAMPLE, "--workspace", path]).status).toBe(0);
  expect(sesja(["run", EXAMPLE, "--workspace", path])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("already exists"),
  });
  const { request, view, time } = startTerminal();
  await request("workspace.open", { path });
  expect(time()).toBe("2026-05-12T15:00:00");
  expect(view("fills", { page: 0 }).rows).toMatchObject([
    { ref: "deal-SL", side: "sell" },
    { ref: "deal", counterparty: "BETA" },
  ]);
});

test("the computer's time zone and locale change nothing, even across a change of clocks", () => {
  const file = exampleWith({ start: "2026-03-27T09:00:00" });
  const [warsaw, far] = [
    { TZ: "Europe/Warsaw", LC_ALL: "C" },
    { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
  ].map((env) => {
    const path = tempPath();
    return { stdout: sesja(["run", file, "--workspace", path], env).stdout, head: journalOf(path).at(-1) };
  });
  expect(warsaw.stdout).toContain("11:31:00");
  expect(far).toEqual(warsaw);
});

test.skipIf(!existsSync("/dev/full"))("output that finds the disk full is said to be cut short", () => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = sesja(["run", EXAMPLE], {}, { stdio: ["ignore", full, "pipe"] });
  closeSync(full);
  expect([status, stderr]).toEqual([2, "The output could not be written in full (ENOSPC).\n"]);
});
