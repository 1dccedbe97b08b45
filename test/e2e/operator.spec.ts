import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pdfPages } from "../support/host-exports.ts";
import { Desk } from "./support/desk.ts";
import { continuousMarket, order } from "./support/markets.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const EXAMPLES = join(import.meta.dirname, "../../examples");

/** An example's day up to a moment, with the operator's steps left for the test to take. */
function until(name, end) {
  const scenario = JSON.parse(readFileSync(join(EXAMPLES, `${name}.json`), "utf8"));
  return { ...scenario, end, steps: scenario.steps.filter((step) => step.at <= end && step.do !== "set-day") };
}

async function switchTo(ui, scenario, name) {
  await ui.button("frame.close-workspace").click();
  await ui.field("start.path").fill(ui.sesja.workspaceFrom(scenario, name));
  await ui.page.keyboard.press("Enter");
}

async function lateSession(ui, desk) {
  const { page } = ui;
  // Orders from the eve, which wait for the fixing.
  const eve = "2011-05-25T10:00:00";
  const steps = [order(eve, "BETA", "s", "sell", 1000, "274.00"), order(eve, "ALFA", "b", "buy", 1000, "274.00")];
  await ui.startFrom({ ...until("late-session-2011", "2011-05-26T09:15:00"), start: eve, steps });
  await desk.sit();
  await desk.act("k", {
    "calendar.session": ["hours"],
    "day.opens": "11:35",
    "day.fixing": "12:00",
    "day.continuous": "12:01",
  });
  await expect(page.locator("[data-date='2011-05-26']")).toContainText(/11:35–13:30.*12:00/);
  await ui.nextPhase("11:35:00");
  await ui.nextPhase("12:00:00");
  await page.keyboard.press("3");
  await expect(page.locator(".desk-trades tbody tr")).toContainText(/12:00:00FixingBETAALFA/);
}

async function halt(ui, desk) {
  const notice = ui.page.getByTestId("halts");
  await desk.open("h", {
    "halt.reason": "<b>Flood</b>",
    "halt.length": ["until"],
    "field.date": "27.05.2011",
    "field.warsaw-time": "9:00",
  });
  await expect(desk.verdict).toContainText(ui.says("12 hours at most", "najwyżej 12"));
  await desk.fill({ "halt.length": ["board"] });
  await desk.send();
  await ui.seat("ALFA");
  await ui.screen("results");
  await expect(notice).toContainText(
    ui.says(
      /All trading is halted until Fri 27 May 09:00.*Board.*<b>Flood<\/b>/,
      /Wszystkie notowania.*27 maja 09:00.*Zarząd.*<b>Flood<\/b>/,
    ),
  );
  await desk.sit();
  await desk.act("Shift+H");
  await expect(notice).toBeEmpty();
}

async function paperForm(ui, desk) {
  const { page } = ui;
  await ui.seat("BETA");
  await ui.screen("otc");
  await ui.field("otc.counterparty-id").fill("ALFA");
  const download = page.waitForEvent("download");
  await ui.button("act.otc-paper").click();
  const sheets = await pdfPages(readFileSync(await (await download).path()));
  expect(sheets[1]).toMatch(
    ui.says(/Buyer's copy.*Buyer \(member id\) ALFA/, /Egzemplarz kupującego.*Kupujący \(identyfikator\) ALFA/),
  );

  await desk.sit();
  const copy = {
    "desk.seller": ["BETA"],
    "desk.buyer": ["ALFA"],
    "column.instrument": ["PMOZE_A"],
    "column.price": "260",
    "field.quantity": "5 MWh",
  };
  const newest = page.locator("tr[data-ref^='P-']").first();
  for (const [price, status] of [
    ["206", "removed"],
    ["260,00", "confirmed"],
  ]) {
    await desk.act("g", copy);
    await newest.getByRole("button").click();
    await desk.fill({ ...copy, "column.price": price });
    await desk.send({ warned: status === "removed" });
    await expect(newest).toContainText(ui.t(`status.${status}`));
  }
  await expect(desk.log).toContainText(ui.says("differ in the price.", "różnią się co do ceny."));
}

async function postponedOtc(ui, desk) {
  const { page } = ui;
  await desk.open("k", { "calendar.otc": ["hours"], "day.kinds": ["non-cleared"] });
  await expect(desk.verdict).toContainText(ui.says("would be removed: 1", "zostaną usunięte: 1"));
  await desk.send({ warned: true });
  const thursday = page.locator("[data-date='2013-03-14']");
  await ui.button("calendar.change", thursday, { date: "2013-03-14" }).click();
  await desk.fill({
    "calendar.otc": ["hours"],
    "day.posting": "14:30",
    "day.acceptance": "14:45",
    "day.kinds": ["cleared"],
  });
  await desk.send();
  await expect(thursday).toContainText(ui.says("14:30–14:45Cleared only", "14:30–14:45Tylko rozliczane"));
  await ui.jump("14.03.2013", "14:30");
  await ui.seat("BETA");
  for (const [field, text] of [
    ["otc.counterparty-id", "ALFA"],
    ["field.quantity", "300 MWh"],
    ["column.price", "250"],
  ])
    await ui.field(field, ui.ticket).fill(text);
  const again = await ui.send();
  await ui.seat("ALFA");
  await ui.button("otc.confirm").click();
  await ui.nextPhase("14:45:00");
  for (const [ref, status] of [
    ["cleared", "removed"],
    ["direct", "accepted"],
    [again, "accepted"],
  ])
    await expect(ui.row(ref)).toHaveAttribute("data-status", status);
}

async function unpaidWeek(ui, desk) {
  await desk.sit();
  await ui.jump("20.03.2013", "12:00");
  await ui.page.keyboard.press("3");
  // 300 MWh at 250.00 is 92,250.00 with VAT, against the 200,000.00 that ALFA began with.
  const payer = ui.page.locator("tr[data-ref='2013-03-11 ALFA']");
  await expect(payer).toContainText(ui.says("92,250.00 PLN not paid in", "nie wpłacono 92 250,00 PLN"));
  await desk.act("c", { "desk.change": "-150 000" });
  await ui.jump("20.03.2013", "13:00");
  await ui.screen("clearing");
  await expect(payer).toContainText(ui.says("42,250.00 PLN overdue", "zaległość 42 250,00 PLN"));
  await payer.getByRole("button").click();
  await desk.send({ warned: true });
  await expect(ui.row("ALFA")).toContainText(ui.says("barred", "poza obrotem"));
}

async function comparison(ui) {
  const { page, dialog } = ui;
  await ui.button("frame.close-workspace").click();
  await ui.button("compare.title").click();
  await ui.field("compare.only-differences").check();
  await expect(dialog.getByRole("row", { name: ui.t("fact.poster") })).toContainText(
    ui.says(/≠.*either party.*§ 37\.1.*the seller/, /≠.*dowolna strona.*§ 37\.1.*sprzedający/),
  );
  await expect(dialog.getByRole("row", { name: ui.t("fact.halt") })).toHaveCount(0);
  await ui.field("compare.scenario").check();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "bad.json", mimeType: "text/plain", buffer: Buffer.from("{") });
  await expect(ui.alert).toContainText("bad.json: line 1");
  await page.locator("input[type=file]").setInputFiles(join(EXAMPLES, "two-rulebooks.json"));
  await expect(dialog.locator("tbody tr")).toHaveCount(3);
  await dialog.getByRole("radio", { name: ui.t("compare.fixings") }).check();
  await expect(dialog.locator("mark")).toHaveText(ui.says(["at 25.00", "at 26.00"], ["po 25,00", "po 26,00"]));
}

inBothLanguages(() => {
  test("the two disrupted days, a halt, paper forms and an unpaid week from the desk; then two rulebooks compared", async ({
    terminal: ui,
  }) => {
    const desk = new Desk(ui);
    await lateSession(ui, desk);
    await halt(ui, desk);
    await switchTo(ui, until("postponed-otc-2013", "2013-03-13T13:00:00"), "2013");
    await paperForm(ui, desk);
    await postponedOtc(ui, desk);
    await unpaidWeek(ui, desk);
    await comparison(ui);
  });
});

test("an extra deal is permitted, and a member is added, given a certificate, closed out and found short", async ({
  page,
  terminal: ui,
}) => {
  const desk = new Desk(ui);
  const request = { do: "extra-deal-request", member: "BETA", shortfall: 1, counterparty: "ALFA", quantity: 1000 };
  await ui.startFrom(
    continuousMarket(
      order("", "ALFA", "lift", "buy", 1000, "25.10"),
      { do: "shortfall", trade: 1 },
      { ...request, price: "26.00", date: "2026-04-17" },
    ),
  );
  await desk.sit();
  await expect(page.locator(".badge")).toHaveText("1");
  await desk.act("d");
  await expect(page.locator(".desk-shortfalls")).toContainText("permitted for Fri 17 Apr");
  await desk.open("a", { "new.id": "DELTA", "new.otcCode": "B-02", "new.name": "Delta Wind" });
  await expect(desk.verdict).toContainText("belongs to BETA. § 37.1");
  await desk.fill({ "new.otcCode": "D-04" });
  await desk.send();
  await expect(ui.field("frame.seat")).toContainText("DELTA · Delta Wind");
  await desk.open("i", {
    "desk.member": ["DELTA"],
    "desk.generated-from": "15.02.2009",
    "desk.generated-to": "15.03.2009",
    "field.quantity": "7m",
  });
  await expect(desk.verdict).toContainText(/Sorts into PMOZE:.*crosses Sun 1 Mar 2009/);
  await desk.send();
  await desk.act("b", { "desk.change": "15 000" });
  await expect(page.locator(".desk-accounts tbody tr")).toContainText([
    "Own accountPMOZE007,0000",
    "Own accountPMOZE_A15,000000",
  ]);
  await desk.act("m", { "member.closingOut": true });
  await desk.act("o", { "field.quantity": "15 000", "column.limit": "24.90" });
  await expect(page.locator("tr[data-ref^='C-']")).toContainText("DELTAPMOZE_ASell015,00024.90RODfilled");
  await desk.act("v", { "column.vat": "8" });
  await expect(desk.log).toContainText("VAT is 8%");
  await page.locator(".desk-trades tr[data-ref='2']").getByRole("button").click();
  await desk.send();
  await expect(page.locator(".desk-shortfalls tr[data-ref='2']")).toContainText("DELTABETAPMOZE_A10,000306.27");
});
