import { MEMBERS, order } from "./support/markets.ts";
import { axeFindings } from "./support/soundness.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const MORNING = "2026-04-13T10:00:00";
const MONDAY_EVENING = {
  start: "2026-04-13T09:00:00",
  end: "2026-04-13T20:00:00",
  members: MEMBERS,
  steps: [
    order(MORNING, "BETA", "b1", "buy", 500_000, "25.50"),
    order(MORNING, "ALFA", "ticket", "buy", 1000, "24.00", { local: true }),
  ],
};

function sheetOf({ page }) {
  const { keyboard } = page;
  const filled = page.locator('.sheet tbody tr:has([data-column="instrument"]:not(:empty))');
  return {
    column: (name) => filled.locator(`[data-column="${name}"]`),
    cell: (row, name) => page.locator(`.sheet tr[data-row="${row - 1}"] [data-column="${name}"]`),
    async press(...keys) {
      for (const key of keys) await keyboard.press(key);
    },
    async type(...cells) {
      for (const [index, text] of cells.entries()) {
        await keyboard.type(text);
        await keyboard.press(index === cells.length - 1 ? "Enter" : "Tab");
      }
    },
    async paste(text) {
      await page.evaluate((given) => navigator.clipboard.writeText(given), text);
      await keyboard.press("Control+v");
    },
  };
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

inBothLanguages(() => {
  test("a basket is prepared the evening before, goes as entry opens, and its refused row is put right", async ({
    terminal,
    page,
  }) => {
    const { says, dialog } = terminal;
    const { column, cell, press, type, paste } = sheetOf(terminal);
    const prices = (...texts) => texts.map((text) => says(text, text.replace(".", ",")));
    const broker = { ...MEMBERS[0], clients: [{ id: "JOTA", name: "Jota Energia" }] };
    await terminal.startFrom({ ...MONDAY_EVENING, members: MEMBERS.with(0, broker) });
    await press("2");
    await expect(cell(1, "side")).toBeVisible();
    await press("Enter", "ArrowRight");
    await type("s", "400m", "25,1");
    await expect(page.locator('tr[data-row="0"] td')).toContainText(["PMOZE_A", says("Sell", "Sprzedaż"), "400"]);
    await expect(cell(1, "value")).toHaveText(says("10,040.00", "10 040,00"));
    await paste("sprzedaż\t700 000\t25,30 zł\r\nK\tlots\t24,00\r\n");
    await expect(column("verdict")).toHaveText(
      [
        says("Would be accepted. Fills 400 MWh", "Zostanie przyjęte. Na fixingu 400 MWh"),
        says("the free balance is 600,000", "wolne saldo to 600 000"),
        says("“lots” is not a number", "„lots” nie jest liczbą"),
      ].map((text) => new RegExp(text.replaceAll(" ", "\\s"))),
    );
    await expect(page.locator(".what-if tbody td")).toHaveText([
      /–/,
      ...prices("25.50"),
      "400",
      /400\sMWh · 10.200.00/,
    ]);

    await press("F8");
    await type("90m");
    await expect(cell(3, "mwh")).toHaveText("90");
    await press("ArrowUp", "End");
    await type("j");
    await expect(cell(3, "client")).toHaveText("JOTA");
    await press("ArrowUp", "Control+g");
    await terminal.field("drafts.spread-to", dialog).fill("23,80");
    await terminal.field("drafts.spread-count", dialog).fill("3");
    await press("Enter");
    await expect(column("mwh")).toHaveText(["400", "700", "30", "30", "30"]);
    await expect(column("client")).toHaveText(["", "", "JOTA", "JOTA", "JOTA"]);
    // The rows can arrive a moment before the reply that closes the dialog.
    await expect(dialog).toBeHidden();
    await press("Control+k");
    await type("-0,05");
    await expect(column("price")).toHaveText(prices("25.10", "25.30", "23.95", "23.85", "23.75"));
    await expect(dialog).toBeHidden();
    await press("Control+d");
    await expect(column("price")).toHaveCount(8);
    await press("Control+z", "Control+z");
    await expect(column("price")).toHaveText(prices("25.10", "25.30", "24.00", "23.90", "23.80"));
    await press("Control+y");
    await expect(cell(3, "price")).toHaveText(prices("23.95"));

    await press("Shift+F9");
    await expect(dialog).toContainText(says("Tue 14 Apr 09:30", "wt. 14 kwi 09:30"));
    await expect(dialog).toContainText(says("Row 2. Would be refused.", "Wiersz 2. Zostanie odrzucone."));
    await press("Enter");
    await expect(dialog).toHaveCount(0);
    await expect(terminal.button("drafts.call-off")).toBeVisible();
    await terminal.seat("BETA");
    await expect(column("price")).toHaveCount(0);
    await terminal.jump("14.04.2026", "10:00");
    await terminal.seat("ALFA");
    await expect(page.locator(".activation")).toContainText(
      says("09:30: 4 accepted, 1 refused", "09:30: przyjęte 4, odrzucone 1"),
    );
    await expect(cell(2, "verdict")).toContainText(says("Refused; stays local.", "Odrzucone; nadal lokalne."));
    await cell(2, "quantity").click();
    await type("600m");
    await expect(cell(2, "verdict")).toContainText(says("Would be accepted.", "Zostanie przyjęte."));
    await press("F9", "Enter");
    await expect(column("verdict")).toContainText(Array(5).fill(says("Sent: on market.", "Wysłane: rynkowe.")));

    await press("Escape", "1");
    await expect(terminal.orders).toHaveCount(6);
    await terminal.showOrders("local");
    await terminal.button("drafts.link-local").click();
    await expect(column("verdict")).toHaveText([says(/ticket.*Would be accepted/, /ticket.*Zostanie przyjęte/)]);
  });
});

test("an imported basket is scrolled, copied and noticed when it comes again", async ({ terminal, page }) => {
  const { cell, press, paste, column } = sheetOf(terminal);
  const lines = Array.from({ length: 2500 }, (_, index) => `PMOZE_A;buy;${index + 1};24,00;GTE`);
  const buffer = Buffer.from(["Instrument;Side;Quantity;Price;Validity", ...lines].join("\n"));
  const pick = () =>
    page.locator(".drafts input[type=file]").setInputFiles({ name: "Ladder.csv", mimeType: "text/csv", buffer });
  await terminal.startFrom(MONDAY_EVENING);
  await terminal.screen("drafts");
  await pick();
  await terminal.button("import.orders", terminal.dialog, { count: 2500 }).click();
  await expect(page.locator(".basket-tabs [aria-current]")).toHaveText("Ladder2,500");
  await cell(1, "quantity").click();
  await press("Control+Shift+ArrowDown", "Control+c");
  await expect(cell(2500, "verdict")).toContainText("Would be accepted.");
  expect(await page.locator(".sheet tr").count()).toBeLessThan(40);
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(lines.map((_, index) => index + 1).join("\n"));
  await pick();
  await expect(terminal.dialog).toContainText("already imported into “Ladder”");
  await press("Escape", "Control+b");
  await page.keyboard.type("Second\n");
  await expect(page.locator(".basket-tabs [aria-current]")).toHaveText("Second0");
  await paste("Cena\tIlość (MWh)\tStrona\tInstrument\tWażność\n25,10\t1,5\tkupno\tPMOZE\tdzienne");
  await expect(column("quantity")).toHaveText(["1,500"]);
  await expect(column("client")).toHaveCount(0);
  await press("F2");
  expect(await axeFindings(page, "main")).toEqual([]);
});
