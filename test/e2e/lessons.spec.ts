import { exampleLesson } from "../support/lessons.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, test } from "./support/terminal.ts";

async function openList(terminal) {
  await terminal.start();
  await terminal.button("learn.start").click();
  const { page } = terminal;
  const panel = page.locator(".lesson-panel");
  return {
    panel,
    row: (id) => page.locator(`[data-lesson="${id}"]`),
    expectGoal: (id, status) => expect(panel.locator(`[data-goal="${id}"]`)).toHaveAttribute("data-status", status),
  };
}

test("a lesson is failed, tried again with a hint, and passed after a power cut", async ({ terminal, page }) => {
  const { panel, row, expectGoal } = await openList(terminal);
  await row("units").click();
  await expectSound(page);
  await page.keyboard.press("s");
  await expect(panel).toContainText("Buy exactly that much");

  await terminal.place({ side: "buy", quantity: "1250", price: "25.40" });
  await expect(panel).toContainText("Not passed this time.");
  await expect(panel).toContainText("1,250 MWh is 1,250,000 rights.");
  await panel.getByRole("button", { name: "Rewind to before the slip" }).click();
  await expect(terminal.dialog.getByRole("radio", { name: /1,250 rights/ })).toBeChecked();
  await page.keyboard.press("Escape");
  await panel.getByRole("button", { name: "Try again" }).click();
  await expectGoal("no-slip", "guarded");

  await panel.getByRole("button", { name: "Hint (3)" }).click();
  await expect(panel).toContainText("Value = rights ÷ 1,000 × price.");
  const answer = async (text) => {
    await panel.getByRole("textbox").fill(text);
    await page.keyboard.press("Enter");
  };
  await answer("12,550");
  await expect(panel).toContainText("No. Tries left: 2.");
  await answer("12.55");
  await expectGoal("best-offer", "met");
  await terminal.place({ side: "buy", quantity: "1250 MWh", price: "25.40" });
  await expectGoal("bought", "holding");
  await expectSound(page);

  await terminal.sesja.kill();
  await openList(terminal);
  await expect(row("units")).toContainText("under way");
  await terminal.button("lessons.continue").click();
  await expect(panel).toContainText("Value = rights");
  await panel.getByRole("button", { name: "Go on to the end, Tue 12 May 11:45" }).click();
  await answer("39,036.88");
  await expect(panel).toContainText("Passed.");
  await expect(panel).toContainText("§ 17, Appendix 2");
  await panel.getByRole("button", { name: "Next lesson" }).click();
  await expect(panel.getByRole("heading")).toHaveText("Local orders");
  await terminal.button("lesson.all").click();
  await expect(row("units")).toContainText("passed");
});

test.describe("pl-PL", () => {
  test.use({ locale: "pl-PL" });

  test("a lesson follows the trainee across screens, and a trainer adds a file", async ({ terminal, page }) => {
    const { panel, row, expectGoal } = await openList(terminal);
    const add = (files) => page.locator("input[type=file]").setInputFiles(files);
    await add({ name: "zepsuta.json", mimeType: "application/json", buffer: Buffer.from('{\n"format": 1}') });
    await expect(terminal.alert).toContainText("zepsuta.json: wiersz 2, format: oczekiwano");
    // Shift+S is also the desk's key for adding seats.
    const atTheDesk = exampleLesson({
      seat: null,
      goals: [{ id: "told", text: "Ogłoś", why: "Cisza", happens: { command: "news" } }],
      solution: [{ do: "news", headline: "Komunikat" }],
      mistakes: [{ fails: "told", steps: [] }],
    });
    const dataTransfer = await page.evaluateHandle((text) => {
      const carried = new DataTransfer();
      carried.items.add(new File([text], "operator.json"));
      return carried;
    }, JSON.stringify(atTheDesk));
    await row("week").dispatchEvent("drop", { dataTransfer });
    await expect(row("best-offer")).toContainText("własna");
    await row("best-offer").dblclick();
    await expect(panel).toBeVisible();
    await page.keyboard.press("Shift+S");
    await expect(panel).toContainText("type 100");
    await expect(terminal.dialog).toHaveCount(0);
    await terminal.button("lesson.all").click();

    await row("shortfall").dblclick();
    await terminal.screen("otc");
    await terminal.button("otc.confirm", page.getByRole("form", { name: "D-2" })).click();
    await expect(panel).toContainText("Tym razem niezaliczona.");
    await expect(panel).toContainText("odkupienie musi być rozliczane");
    await page.keyboard.press("Shift+Y");
    await expectGoal("nothing-else", "guarded");
    await page.keyboard.press("Shift+S");
    await expect(panel).toContainText("Sprawa pokazuje swój termin.");

    await terminal.screen("otc");
    const offer = page.getByRole("form", { name: "D-3" });
    await terminal.field("client.for", offer).selectOption({ index: 1 });
    await terminal.button("otc.confirm", offer).click();
    await expect(offer).toBeHidden();
    await expectSound(page);
    await page.keyboard.press("Shift+J");
    await expectGoal("made-up", "met");
    await page.keyboard.press("Shift+E");
    await expect(panel.getByRole("textbox")).toBeFocused();
    await page.keyboard.type("122,00 zł\n");
    await expect(panel).toContainText("Zaliczona.");
    await expect(panel).toContainText("3.10.1.7, 3.10.1.8");
  });
});
