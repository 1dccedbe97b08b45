import { readFileSync } from "node:fs";
import { translatorFor } from "../../shared/messages/translator.ts";
import { pdfPages } from "../support/host-exports.ts";
import { continuousMarket, order } from "./support/markets.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, test } from "./support/terminal.ts";

test("a trainee is debriefed in English, and rewinds to try again in Polish", async ({ page, terminal: ui }) => {
  const press = (key) => page.keyboard.press(key);
  // 15 MWh at 25.10 and 5 at 25.20 bought, and 30 at 24.90 sold: an index of 24.99, and a cost of 2.70 on each side.
  await ui.startFrom(
    continuousMarket(
      order(null, "ALFA", "mine", "buy", 20_000, "25.20"),
      order(null, "ALFA", "sold", "sell", 30_000, "24.90"),
      order(null, "ALFA", "short", "sell", 5_000_000, "24.90"),
      order(null, "ALFA", "low", "buy", 1000, "20.00", { validity: "ROD" }),
    ),
  );
  const prices = page.getByTestId("debrief-prices");
  await press("Shift+B");
  await expect(prices).toContainText("not yet known");
  await expect(page.locator("[data-jump]")).toBeVisible();
  await press("Shift+N");
  await ui.nextPhase("13:30");
  await ui.button("debrief.title").click();
  await expect(prices).toContainText("24.99");
  await expect(page.getByTestId("debrief-total")).toHaveText("Against the index -5.40 PLN");
  await expect(page.locator(".fill-chart [data-side]")).toHaveCount(2);
  await expect(page.locator(".debrief-orders")).toContainText("expired");
  await expectSound(page);
  const [download] = await Promise.all([page.waitForEvent("download"), press("d")]);
  expect((await pdfPages(readFileSync(await download.path()))).join()).toContain("-5.40 PLN");

  await press("Shift+L");
  ui.t = translatorFor("pl").t;
  await expect(page.locator(".debrief-refusals")).toContainText("Za mało PMOZE_A");
  await page.getByRole("button", { name: "Lekcja: Pokrycie w prawach" }).click();
  await expect(page.getByRole("heading", { name: "Pokrycie w prawach" })).toBeVisible();
  await page.getByRole("navigation").getByRole("button", { name: "Omówienie" }).click();
  await ui.button("debrief.rewind", page.locator(".debrief-refusals")).click();
  await expect(page.getByTestId("branch-commands").locator("td")).toHaveText(["2", "2"]);
  await press("Enter");
  const origin = page.getByRole("complementary", { name: "Odgałęzienie" });
  await expect(origin).toContainText("„prepared”");
  await expect(ui.clock).toContainText("12:00:00");
  await expect(page.locator(".workspace-title")).toHaveText("prepared, od 2026-04-14 12.00");
  await expect(ui.messages).not.toContainText("Za mało");

  await press("Shift+F");
  await expect(ui.dialog.getByRole("radio", { name: /sold/, checked: true })).toBeFocused();
  await expectSound(page);
  await ui.field("field.warsaw-time", ui.dialog).fill("12:30");
  await expect(ui.dialog).toContainText("Wybierz chwilę z zakresu");
  await ui.dialog.getByRole("radio", { name: /Minuta przed fixingiem/ }).check();
  await press("Enter");
  await expect(ui.clock).toContainText("10:59:00");
  await expect(page.locator(".workspace-title")).toHaveText("prepared, od 2026-04-14 10.59");
  await press("\\");
  await expect(ui.clock).toContainText("12:00:00");
  await ui.button("rewind.back").click();
  await expect(ui.clock).toContainText("13:30:00");
  await expect(origin).toBeHidden();

  await press("Shift+V");
  const shown = await page.getByTestId("replay-time").textContent();
  await press("Shift+F");
  await ui.button("rewind.go", ui.dialog).click();
  await expect(origin).toBeVisible();
  await expect(ui.clock).toContainText(shown);
});
