import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compareFile } from "../../electron/cli/compare.ts";
import { comparing, pairsIn } from "../../electron/compare/compare.ts";
import { inWords } from "../../electron/compare/in-words.ts";
import { parseScenario } from "../../electron/scenario/read-scenario.ts";
import { compareRules } from "../../shared/compare/compare-rules.ts";
import { drain } from "../../shared/drain.ts";
import { translatorFor } from "../../shared/messages/translator.ts";
import { SECTIONS } from "../../shared/protocol/compare.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { ROOT, sesja } from "../support/host-cli.ts";
import { A, deal, MONDAY, order, problem, startTerminal, TUESDAY } from "../support/host-terminal.ts";

const translator = translatorFor("en");
const path = (name) => join(ROOT, "examples", `${name}.json`);
const example = (name) => JSON.parse(readFileSync(path(name), "utf8"));
const written = (rulebook, members, steps) => ({
  format: "sesja-scenario/1",
  rulebook,
  start: `${MONDAY}T09:00:00`,
  end: `${TUESDAY}T17:00:00`,
  members,
  steps,
});

function under(other, json, adapt = true) {
  const scenario = parseScenario("test.json", JSON.stringify(json));
  const { summary, pairs } = drain(comparing(scenario, [scenario.rulebook, other], adapt, translator));
  const codes = pairs.steps.map(({ right }) => right.code ?? "ok");
  return { ...summary, pairs, codes, different: SECTIONS.flatMap((section) => pairsIn(pairs, section, false)) };
}

test("2026 against 2010: the tie, the resale and the buyer's deal differ, and the deal by OTC code does not", () => {
  const { pairs, codes } = under("rpm-2010", example("two-rulebooks"));
  expect(codes).toEqual(["ok", "ok", "not-allowed", "unknown-ref", "ok", "ok", "insufficient-rights", "ok"]);
  expect(pairs.fixings).toMatchObject([
    { left: { price: "25.00" }, right: { price: "26.00" }, differences: ["price"] },
  ]);
  expect(pairs.trades.map(({ subject, differences }) => [subject.buyRef, ...differences])).toEqual([
    ["by-seller"],
    ["by-buyer", "presence"],
    ["bid", "price"],
    ["lift", "presence"],
  ]);
  expect(pairs.balances.filter(({ subject }) => subject.member === "GAMA")).toMatchObject([
    { left: { rights: 290_000 }, right: { rights: 200_000 }, differences: ["rights"] },
    // 200 MWh at 60.00 with VAT at 23% is 14,760.00.
    { left: null, right: { collateral: "999985240.00" }, differences: [] },
  ]);
});

test("as written, the OTC code is unknown and no buyer has money", () => {
  const { codes, adaptations } = under("rpm-2010", example("two-rulebooks"), false);
  expect([codes[0], codes[5], adaptations]).toEqual(["unknown-counterparty", "insufficient-collateral", []]);
});

test("a green week runs the same on CHP stand-ins, its certificate included", () => {
  const { different, adaptations, counts } = under("chp-2010", example("week-with-a-shortfall"));
  expect([different, counts.trades.rows]).toEqual([[], 2]);
  expect(adaptations).toEqual(["chp-2010 has no PMOZE_A, so PMGM stands in for it."]);
});

test("an instrument with no stand-in is refused, and never merged into another's table", () => {
  const at = `${TUESDAY}T10:00:00`;
  const steps = ["PMOZE-BIO", A].map((instrument) => ({
    ...order("sell", 5, "25.00"),
    at,
    member: "A",
    ref: instrument,
    instrument,
  }));
  const { codes, pairs, adaptations } = under(
    "rpm-2010",
    written("rpm-2026", [{ id: "A", cash: "1", rights: { "PMOZE-BIO": 9, [A]: 5 } }], steps),
  );
  expect(codes).toEqual(["unknown-instrument", "ok"]);
  expect(pairs.balances.map(({ right }) => right?.rights ?? right?.collateral)).toEqual([5, undefined, "1.00"]);
  expect(adaptations).toEqual([expect.stringContaining("has no PMOZE-BIO: holdings of it are left out")]);
});

test("a counterparty named by id gets its code of the moment, or a new one that is nobody else's", () => {
  const at = `${MONDAY}T10:00:00`;
  const post = (ref, counterparty) => ({
    ...deal("sell", 1, "25.00", counterparty, { cleared: true }),
    at,
    member: "A",
    ref,
  });
  const members = [{ id: "A", rights: { [A]: 9 } }, { id: "B" }, { id: "C", otcCode: "B" }];
  const steps = [
    post("to-b", "B"),
    { at, do: "otc-confirm", member: "B", ref: "to-b" },
    { at, do: "set-member", member: "C", otcCode: "C-2" },
    post("to-c", "C"),
    { at, do: "otc-confirm", member: "C", ref: "to-c" },
    post("to-nobody", "Z"),
  ];
  expect(under("rpm-2026", written("rpm-2010", members, steps)).codes).toEqual([
    "ok",
    "ok",
    "ok",
    "ok",
    "ok",
    "unknown-counterparty",
  ]);
});

test("the host compares without a workspace, in slices and pages, and names a bad file's fault", async () => {
  const { request } = startTerminal();
  const start = (json) =>
    request("compare.start", {
      fileName: "x.json",
      base64: btoa(JSON.stringify(json)),
      rulebooks: ["rpm-2026", "rpm-2010"],
      adapt: true,
      language: "pl",
    });
  const steps = Array.from({ length: 150 }, (_, ref) => ({
    ...order("buy", 1, "25.00", { validity: "SESSION" }),
    at: `${TUESDAY}T10:00:00`,
    member: "A",
    ref: `r${ref}`,
  }));
  const scenario = written("rpm-2026", [{ id: "A" }], steps);
  const idle = parseScenario("x.json", JSON.stringify({ ...scenario, steps: [], end: "2045-01-01T00:00:00" }));
  const work = comparing(idle, ["rpm-2026", "rpm-2010"], true, translator);
  expect(work.next().value).toBeLessThan(0.001);

  const { job } = await start(scenario);
  let summary = null;
  while (!summary) ({ summary } = await request("compare.continue", { job }));
  expect(summary.counts.steps).toEqual({ rows: 150, different: 150 });
  const rows = (page) => request("compare.rows", { job, section: "steps", all: false, page });
  expect([await rows(0), await rows(1)].map(({ rows, more }) => [rows.length, more])).toEqual([
    [100, true],
    [50, false],
  ]);
  expect((await rows(1)).rows[0]).toMatchObject({
    subject: "#101 · wt. 12 maja 10:00 · A · Zlecenie r100",
    sides: [{ why: null }, { facts: [{ text: "odmowa", differs: true }] }],
  });
  await request("compare.end", { job });
  await expect(rows(0)).rejects.toMatchObject(problem("comparison-ended"));
  expect(await start({ ...scenario, end: "soon" })).toEqual({
    faults: [expect.stringMatching(/^x\.json: line 1, end: /)],
  });
});

test("sesja compare marks what differs, and refuses to compare a rulebook with itself", () => {
  const { stdout, status } = sesja(["compare", path("two-rulebooks"), "rpm-2010"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/≠ {2}Tue 14 Apr · PMOZE_A .*«at 25\.00».*«at 26\.00»/)]);
  expect(() => compareFile(path("two-rulebooks"), "rpm-2026", undefined, { lang: "en" })).toThrow("with itself");
});

test("the rules page follows the data, and a paragraph's number is no difference", () => {
  const different = (left, right) =>
    compareRules([left, right], translator).flatMap(({ label, differs }) => (differs ? label : []));
  const green = RULEBOOKS["rpm-2010"];
  expect(different(green, RULEBOOKS["chp-2010"]).sort()).toEqual([
    "Certificates are issued for",
    "PMEC",
    "PMGM",
    "PMMET",
    "PMOZE",
    "PMOZE_A",
    "Session indices",
  ]);
  expect(different(green, { ...green, haltHours: 6, otc: { ...green.otc, paperForm: false } })).toEqual([
    "Paper form",
    "A halt lasts",
  ]);
});

test("forwards are compared in contracts, and never with certificates", () => {
  const { pairs } = under("kdpw-2013", example("margin-default"));
  const facts = (section, pair) => inWords(translator, section, pair).sides[0].facts.map(({ text }) => text);
  expect(facts("trades", pairs.trades[0])).toContainEqual(expect.stringMatching(/^2.contracts$/));
  expect(pairs.balances.find(({ subject }) => subject.member === "GAMA").left).toEqual({ position: -1 });
  const comparedWith = (name, other) => () => compareFile(path(name), other, undefined, { lang: "en" });
  expect(comparedWith("margin-default", "rpm-2026")).toThrow(
    "rpm-2026 has none. It can run under rtee-2009, kdpw-2013.",
  );
  expect(comparedWith("two-rulebooks", "kdpw-2013")).toThrow("property rights, and kdpw-2013 has none");
});
