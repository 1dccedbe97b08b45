import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportScenario } from "../../electron/cli/scenario.ts";
import { Exchange } from "../../electron/engine/exchange.ts";
import { DOCUMENT_BUILDERS } from "../../electron/host/exports/index.ts";
import { contextOf } from "../../electron/host/views/context.ts";
import { playScenario, setupOf } from "../../electron/scenario/play-scenario.ts";
import { readScenario } from "../../electron/scenario/read-scenario.ts";
import { saveScenario } from "../../electron/scenario/save-scenario.ts";
import { translatorFor } from "../../shared/messages/translator.ts";
import { csvLines, exportTable, finishExport, pdfPages } from "../support/host-exports.ts";
import { tempFolder } from "../support/host-files.ts";
import { review } from "../support/host-review.ts";
import { startTerminal } from "../support/host-terminal.ts";
import { HOUSE_BUSINESS } from "../support/house-business.ts";

const date = "2013-02-05";

function saved() {
  const folder = tempFolder();
  const [file, path] = [join(folder, "house.json"), join(folder, "house.sesja")];
  writeFileSync(file, JSON.stringify(HOUSE_BUSINESS));
  saveScenario(readScenario(file), path);
  return { folder, file, path };
}

async function opened() {
  const terminal = startTerminal();
  await terminal.request("workspace.open", { path: saved().path });
  await terminal.settle();
  return terminal;
}

const application = (member, number) => [member, "house-application", { member, number }];
const invoice = (number) => ["ALFA", "house-invoice", { member: "ALFA", number }];
const notice = (number) => ["ALFA", "house-notice", { number }];
const PAPERS = [
  [...application("BETA", 1), "5,000", "uznanie Uprawnień"],
  [...application("BETA", 2), "PL-121-7-0-55", "zwrot Uprawnień"],
  [...application("BETA", 3), "250,000.00 PLN", "przyjęcie gwarancji"],
  [...application("BETA", 4), "return of a guarantee", "zwrot gwarancji"],
  [...application("ALFA", 1), "MLYN", "wspólne rozliczenie"],
  [...application("ALFA", 2), "end joint settlement", "zakończenie wspólnego"],
  // 672 MWh × 0.04 × 1.23
  [...invoice("FV/2013/00001"), "33.06 PLN", "styczeń 2013"],
  [...invoice("FVK/2013/00012"), "-8.46 PLN", "Rabat"],
  [...invoice("FV/2013/00016"), "2,263.20 PLN", "H08_2013-02-06"],
  [...notice(1), "0.65", "0,65"],
  [...notice(2), "N · business days", "bez zmian"],
  [...notice(3), "6.50", "Niewystandaryzowany"],
  ["ALFA", "tender-application", { number: 1 }, "175.00", "175,00"],
  // An hour of 10, March's 743 twice, a tender of 3 × 72 and a schedule of 2 × 24.
  ["ALFA", "daily-statement", { date }, "1,760 MWh", "1 760 MWh"],
  ["ALFA", "confirmations", { date }, "On the poDeeK index", "216 MWh"],
  ["ALFA", "debrief", { date }, "poDeeK", "TENDER-1"],
];

// Read before layout, which other tests cover: 32 PDFs would take seconds.
test("every paper of the clearing house is whole in both languages", async () => {
  const context = contextOf((await opened()).host.running);
  const unrolled = (_key, value) => {
    return typeof value === "bigint" ? String(value) : value?.next ? [...value] : value;
  };
  for (const [member, name, input, ...expected] of PAPERS)
    for (const [place, language] of ["en", "pl"].entries()) {
      const seat = { ...context, ...translatorFor(language), account: context.state.accounts.get(member) };
      const text = JSON.stringify(DOCUMENT_BUILDERS[name](seat, input), unrolled).replace(/\s/g, " ");
      expect.soft(text, name).toContain(expected[place]);
      expect.soft(text, name).not.toMatch(/\{\{|undefined|NaN/);
    }
});

test("results give a schedule's and a tender's volume in MWh, also after their delivery", async () => {
  const terminal = await opened();
  const { sit, jump, request, view } = terminal;
  await jump("2013-02-12T10:00:00");
  await sit("ALFA");
  const published = csvLines(await exportTable(request, "public-results", { date })).join("\n");
  expect(published).toMatch(/NS-1,.*,48\.000,/);
  expect(published).toMatch(/OTC,TENDER-1,.*,216\.000,,1,1,0/);
  expect(published).toMatch(/H08_2013-02-06,,poDeeK,184\.00,.*,10\.000,1840\.00/);
  const { lines, balance } = view("dayResults", { date, page: 0 });
  expect(lines.find(({ kind }) => kind === "tender")).toMatchObject({ quantity: "3", contractMWh: 72 });
  // Like any contract, they are paid for on delivery.
  expect(balance.purchasesGrosze).toBe("0");
  // March was bought at its clearing price, and once more on the index, at a nominal 170.01.
  expect(csvLines(await exportTable(request, "debrief-prices", { date }))[1]).toMatch(/^BASE_M-03-13,.*,0\.00$/);
  await review(terminal);
  const report = await finishExport(request, await request("report.export", { format: "pdf", language: "en", date }));
  expect((await pdfPages(report.bytes)).join(" ")).toContain("On the poDeeK index");
});

test("a workspace exported as a scenario runs to the same trades and invoices", async () => {
  const { folder, file, path } = saved();
  const out = join(folder, "exported.json");
  await exportScenario(path, { out });
  const [original, again] = [file, out].map((each) => {
    const scenario = readScenario(each);
    const events = [...playScenario(scenario, new Exchange(setupOf(scenario)))].flatMap((entry) => entry.events);
    return events.filter(({ type }) => type === "trade" || type === "house-invoice");
  });
  expect(original).toHaveLength(7 + 24);
  expect(again).toEqual(original);
});
