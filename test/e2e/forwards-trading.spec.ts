import { Desk } from "./support/desk.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const AT = "2009-03-03T08:30:00";
const SCENARIO = {
  format: "sesja-scenario/1",
  rulebook: "rtee-2009",
  alongside: ["rpm-2010", "chp-2010"],
  start: AT,
  end: AT,
  members: ["ALFA", "BETA"].map((id) => ({
    id,
    name: `${id} Elektrownie i Ciepłownie`,
    cash: "90000000.00",
    tradingCompany: true,
    rights: Object.fromEntries(["PMOZE", "PMOZE_A", "PMGM", "PMEC", "PMMET"].map((each) => [each, 100_000_000])),
  })),
  steps: [
    {
      at: AT,
      do: "place",
      member: "BETA",
      ref: "s",
      instrument: "BASE_Y-10",
      side: "sell",
      quantity: 5,
      price: "190.00",
      validity: "GTE",
    },
  ],
};

inBothLanguages(() => {
  test("forwards trade beside green rights, and the operator keeps their calendar", async ({ terminal: ui, page }) => {
    await ui.startFrom(SCENARIO);
    await ui.place({ side: "buy", quantity: "2", price: "190" });
    await expect(ui.panel("trades")).toContainText(ui.says("190.00", "190,00"));
    await expect(ui.phase).toContainText(ui.t("phase.continuous"));
    await page.getByTestId("instrument-PMOZE_A").click();
    await expect(ui.phase).toContainText(ui.t("phase.pre-auction"));
    await page.getByTestId("instrument-BASE_W-11-09").click();
    for (const screen of ["drafts", "accounts", "results", "calendar", "otc"]) await ui.screen(screen);
    await expect(page.locator(".otc-form")).toContainText("rtee-2009");

    const desk = new Desk(ui);
    await desk.sit();
    await desk.act("l", { "series.name": "BASE_Y-13" });
    await desk.act("t", { "series.name": ["BASE_Y-13"], "series.last-day": "30.06.2012" });
    await desk.act("x", { "series.name": ["BASE_W-11-09"] });
    await desk.act("y", { "portfolio.shared-with": ["BETA"] });
    await desk.act("z", { "limit.contracts": "150" });
    await expect(desk.log).toContainText(ui.says("150 contracts", "150 kontraktów"));
    expect(await page.locator(".desk-members .scroll").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

    await ui.seat("ALFA");
    await ui.screen("trade");
    await expect(page.getByTestId("instrument-BASE_W-11-09")).toHaveCount(0);
    await page.getByTestId("instrument-BASE_Y-13").click();
    await ui.place({ side: "sell", quantity: "150", price: "210" });
  });
});
