import { readFileSync } from "node:fs";
import { Desk } from "./support/desk.ts";
import { order } from "./support/markets.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const CALLED = JSON.parse(readFileSync(new URL("../../examples/clearing-house-call.json", import.meta.url), "utf8"));
const onIndex = (member, side) =>
  order("2013-01-25T13:00:00", member, member, side, 1, undefined, { instrument: "BASE_Y-14", settledOn: "index" });
const steps = [...CALLED.steps, onIndex("BETA", "buy"), onIndex("GAMA", "sell")].sort((a, b) =>
  a.at.localeCompare(b.at),
);

inBothLanguages(() => {
  test("a member sees what it blocks and owes, misses a call, pays up, and has its close-out withdrawn", async ({
    page,
    terminal: ui,
  }) => {
    const desk = new Desk(ui);
    const tab = (name) => page.getByRole("radio", { name: ui.t(`accounts.${name}`) }).check();
    const alerts = page.getByTestId("house-alerts");
    const formulas = page.locator(".formula");
    await ui.startFrom({ ...CALLED, steps });

    await ui.seat("BETA");
    await ui.panel("instruments").getByText("BASE_M-03-13").click();
    await ui.ticket.locator("[name=quantity]").fill("2");
    await ui.ticket.locator("[name=price]").fill("155");
    // (336 × 155 + 3 × 1,486 × 1.2 + 1,486 × 4) × 1.23
    const blocked = page.getByTestId("would-block");
    await expect(blocked).toHaveText(ui.says("77,949.53 PLN", "77 949,53 PLN"));
    await expect(ui.ticket).toContainText(ui.says("11,293.60", "11 293,60"));
    await blocked.getByRole("button").click();
    await expect(ui.dialog).toContainText(ui.says("152.00 clearing price", "152,00 kurs rozliczeniowy"));
    await page.keyboard.press("Escape");
    await ui.field("house.settled-on", ui.ticket).selectOption("index");
    // (336 × 152 + 1,486 × 4) × 1.23
    await expect(blocked).toHaveText(ui.says("70,129.68 PLN", "70 129,68 PLN"));
    await expect(ui.row(await ui.send())).toContainText("poDeeK");
    await ui.screen("results");
    await page.getByRole("button", { name: ui.says("Fri 25 Jan", "pt. 25 sty") }).click();
    await expect(page.getByRole("cell", { name: "poDeeK", exact: true })).toBeVisible();

    await ui.seat("ALFA");
    await ui.screen("accounts");
    await expect(alerts).toContainText(ui.says("lacks 7,634.84 PLN", "brakuje 7 634,84 PLN"));
    await expect(formulas.first()).toContainText(ui.says("52,284.84", "52 284,84"));
    await ui.button("house.line.settlement").click();
    await expect(formulas).toContainText(ui.says("= 55,350.00", "= 55 350,00"));
    await expect(page.locator(".area-lower-right tbody tr").nth(2)).toContainText(ui.says("-11,070.00", "-11 070,00"));
    await expectSound(page);
    await tab("prices");
    await page.getByRole("button", { name: "BASE_M-04-13" }).click();
    await expect(formulas).toContainText(ui.says("takes the price of BASE_M-03-13", "przyjmuje kurs BASE_M-03-13"));

    await ui.jump("28.01.2013", "12:30");
    await tab("deposits");
    await expect(alerts).toContainText(ui.says("Being closed out", "Zamykanie pozycji"));
    await ui.field("money.amount").fill("8000");
    await ui.button("money.deposit").click();
    await expect(alerts).not.toContainText(ui.t("house.call"));
    await ui.button("house.request-withdrawal").click();
    await expect(alerts).toContainText(ui.t("house.close-out.asked"));

    await desk.sit();
    await desk.open("Shift+R");
    await expect(ui.row("ALFA")).toContainText(ui.t("house.close-out.asked"));
    await expectSound(page);
    await desk.send();
    await expect(ui.row("ALFA")).toContainText(ui.t("house.covered"));
    await desk.open("Shift+A", { "house.product": ["M-BASE"] });
    await desk.form.getByLabel("FK2", { exact: true }).fill("7,5");
    await desk.send();
    await expect(ui.row("M-BASE").locator("td").nth(3)).toHaveText(ui.says("7.50", "7,50"));
    await expect(ui.row("M-BASE").locator("td").first()).toHaveText(ui.says("1.10*", "1,10*"));
    await expectSound(page);

    await page.keyboard.press("Escape");
    await page.keyboard.press("Shift+V");
    await ui.button("review.tab.replay", page.getByRole("navigation")).click();
    const recorded = page.locator(".lists-card");
    await expect(recorded.locator('[data-ref="ALFA"]')).toBeVisible();
    await page.keyboard.press("}");
    await expect(recorded.locator('[data-ref="ALFA"]')).toContainText(ui.says("7,634.84 by", "7 634,84 do"));
    await recorded.getByRole("button", { name: "ALFA" }).click();
    await expect(recorded.locator(".formula").first()).toContainText(ui.says("52,284.84", "52 284,84"));
  });
});
