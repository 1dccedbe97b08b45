import { readFileSync } from "node:fs";
import { Desk } from "./support/desk.ts";
import { downloaded } from "./support/downloads.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const MONTH = JSON.parse(readFileSync(new URL("../../examples/clearing-house-invoices.json", import.meta.url), "utf8"));

inBothLanguages(() => {
  test("a member lodges allowances and prints its papers; the house decides, draws on a guarantee and corrects an invoice", async ({
    page,
    terminal: ui,
  }) => {
    const desk = new Desk(ui);
    const choose = (key) => page.getByRole("radio", { name: ui.t(key) }).check();
    const rowWith = (text) => page.locator(".accounts tbody tr").filter({ hasText: text }).first();
    const press = (key, row) => row.getByRole("button", { name: ui.t(key) }).click();
    const prints = async (row) => {
      const file = await downloaded(page, () => row.getByRole("button", { name: /PDF/ }).click());
      expect(file.subarray(0, 5).toString()).toBe("%PDF-");
    };
    const apply = async (form) => {
      await ui.field("pledge.form").selectOption(form);
      await ui.button("pledge.send").click();
      await expect(page.locator(".toast.good").last()).toContainText(ui.t("accounts.done", { act: form }));
    };
    const asAlfa = async () => {
      await ui.seat("ALFA");
      await ui.screen("accounts");
      await choose("accounts.collateral");
    };
    await ui.startFrom(MONTH);

    await asAlfa();
    await ui.field("pledge.tonnes").fill("12345");
    await ui.button("pledge.send").click();
    await prints(rowWith("EUA"));
    await ui.field("pledge.form").selectOption("bank-ask");
    await ui.field("pledge.bank").fill("Bank Obcy");
    await ui.button("pledge.send").click();
    await expect(page.locator(".house-apply")).toContainText(ui.t("reason.bank-answer-no", { bank: "Bank Obcy" }));
    await ui.field("pledge.form").selectOption("guarantee-apply");
    await ui.field("pledge.bank").fill("Bank Wzorcowy SA");
    await expect(page.getByTestId("verdict")).toHaveText(ui.says("Fill in: Amount.", "Uzupełnij: Kwota."));
    await ui.field("money.amount").fill("25000");
    await apply("guarantee-apply");
    await expect(rowWith("Bank Wzorcowy SA")).toContainText(ui.says("25,000.00", "25 000,00"));
    await ui.seat("GAMA");
    await apply("guarantee-declare");
    await ui.seat("BETA");
    await apply("collateral-return");

    await desk.sit();
    await ui.screen("collateral");
    await press("application.decide", rowWith(/ALFA.*EUA/));
    await desk.send();
    await choose("form.setBank");
    await desk.fill({ "pledge.bank": "Bank Obcy" });
    await desk.send();
    await expect(page.locator(".area-lower-right")).toContainText("Bank Obcy");
    await choose("form.allowancePrices");
    await desk.form.getByLabel("EUA", { exact: true }).fill("6,37");
    await desk.fill({ "pledge.eur-rate": "4,1234" });
    await desk.send();
    await press("pledge.draw", page.locator(".area-lower-right"));
    await desk.fill({ "money.amount": "10000" });
    await desk.send();
    await expect(desk.log).toContainText(ui.says("The house demanded 10,000.00", "Izba zażądała 10 000,00"));
    await expectSound(page);
    await ui.screen("clearing");
    await press("bill.correct", page.locator(".area-lower-right tbody tr").filter({ hasText: "ALFA" }).first());
    await desk.fill({ "bill.right-net": "3980,24", "bill.cause": "Rabat" });
    await desk.send();
    await expect(rowWith("FVK/")).toContainText(ui.says("-123.00", "-123,00"));
    await choose("form.setFees");
    await desk.fill({ "billed.annual": "7200" });
    await desk.send();

    await asAlfa();
    await press("pledge.allowances-transfer", rowWith("EUA"));
    await ui.button("pledge.send").click();
    await expect(rowWith("EUA")).toContainText(ui.t("pledge.counts-from", { from: "2013-02-06" }));
    await ui.jump("06.02.2013", "10:00");
    // 6.37 × 12,345 × 4.1234 × 0.65
    await expect(page.locator(".formula")).toContainText(ui.says("= 210,765.42", "= 210 765,42"));
    await ui.field("pledge.form").selectOption("joint-apply");
    for (const client of ["HUTA", "MLYN"]) await page.getByLabel(client, { exact: true }).check();
    await expectSound(page);
    await apply("joint-apply");
    await choose("accounts.invoices");
    await expect(rowWith(ui.t("billed.registration"))).toContainText(ui.says("33.06", "33,06"));
    await expect(page.locator(".area-left")).toContainText(ui.says("7,200.00", "7 200,00"));
    await prints(page.locator(".area-lower-right tbody tr").first());
    await choose("accounts.notices");
    await prints(rowWith("EUA"));

    await page.keyboard.press("Escape");
    await page.keyboard.press("Shift+V");
    await ui.button("review.tab.replay", page.getByRole("navigation")).click();
    await page.locator(".lists-card").getByRole("button", { name: "BETA" }).click();
    // The replay opens at the last trade, before the valuation that took the new FR: 6.00 × 5,000 × 4.05 × 0.70.
    await expect(page.locator(".house-explained")).toContainText(ui.says("Counted: 85,050.00", "Zaliczane: 85 050,00"));
  });
});
