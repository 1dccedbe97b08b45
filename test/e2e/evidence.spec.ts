import { copyFileSync, readFileSync } from "node:fs";
import { pdfPages } from "../support/host-exports.ts";
import { tamper } from "../support/host-files.ts";
import { downloaded } from "./support/downloads.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

inBothLanguages(() => {
  test("a reviewer checks an outside log, verifies records, keeps a case and hands over a report", async ({
    page,
    terminal: ui,
  }) => {
    const { says, sesja } = ui;
    // Polish is the longer, and so the likelier to overflow.
    const inPolish = says(false, true);
    const press = (key) => page.keyboard.press(key);
    const verdict = page.locator(".verdict-band");
    const path = sesja.workspaceFrom(JSON.parse(readFileSync("examples/suspicious-session.json", "utf8")));
    const [before, changed] = [readFileSync(path), path.replace("prepared", "changed")];
    copyFileSync(path, changed);
    tamper(changed, "UPDATE journal SET origin = 'seat' WHERE seq = 9");
    const review = async (file, tab) => {
      await ui.field("start.path").fill(file);
      await ui.button("review.open").click();
      await ui.button(`review.tab.${tab}`).click();
    };
    const load = async (key, file, count) => {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(key)]);
      await chooser.setFiles(`examples/${file}`);
      await ui.button("logs.take", ui.dialog, { count }).click();
      await expect(ui.dialog).toBeHidden();
    };
    const download = (...keys) =>
      downloaded(page, async () => {
        for (const key of keys) await press(key);
      });

    await ui.start();
    await ui.button("logs.start").click();
    await load("i", "order-log.csv", 10);
    await expect(page.locator(".log-notes")).toContainText(
      says("assumed to hold enough", "przyjęto, że każdy ma dość praw"),
    );
    await load("Shift+I", "trade-list.csv", 5);
    await expect(verdict).toContainText(says("Differences from the rules: 2.", "Rozbieżności z zasadami: 2."));
    const first = page.locator(".differences tbody").first();
    await expect(first).toContainText("§ 32.1");
    await expect(first.locator("mark")).toHaveText(says(["25.75", "25.60"], ["25,75", "25,60"]));
    if (inPolish) await expectSound(page);
    await press("e");
    expect((await download("ArrowDown", "Enter")).toString()).toMatch(/;25,75;100000;.*§ 32\.1\r\n.*;25,60;100000;/);
    await press("Shift+W");
    await expect(page.locator(".workspace-title")).toHaveText("order-log");
    await press("v");
    await expect(verdict).toHaveText(says("The record is sound.", "Zapis jest nienaruszony."));
    const otherHash = await page.locator("#head-hash").textContent();
    await press("Shift+Q");

    await review(changed, "integrity");
    await ui.button("verify.start").click();
    await expect(verdict).toContainText(says("Entry 9 was changed", "Wpis 9 został zmieniony"));
    if (inPolish) await expectSound(page);
    await press("Shift+Q");

    await review(path, "alerts");
    const note = says("Asked BETA's desk; no answer.", "Zapytano biuro BETA, brak odpowiedzi.");
    await expect(page.getByRole("textbox", { name: ui.t("cases.note") })).toBeVisible();
    await press("!");
    await press("c");
    await page.keyboard.insertText(note.slice(0, -3));
    await page.keyboard.type(note.slice(-3));
    await expect(page.getByTestId("case-saved")).toHaveText(ui.t("cases.saved"));
    await sesja.kill();
    await ui.start();
    await review(path, "alerts");
    await expect(page.getByRole("textbox", { name: ui.t("cases.note") })).toHaveValue(note);
    await expect(page.locator(".case-tag")).toHaveText(says("Escalated", "Przekazana dalej"));

    await press("Shift+H");
    const hash = await page.locator("#head-hash").textContent();
    for (const [noted, text] of [
      [otherHash, says("No entry has the noted hash", "Żaden wpis nie ma zanotowanego skrótu")],
      [hash, says("It is the hash of entry 17", "To skrót wpisu 17")],
    ]) {
      await ui.field("verify.noted").fill(noted);
      await expect(verdict).toBeHidden();
      await press("Enter");
      await expect(page.locator("main")).toContainText(text);
    }
    await press("Escape");
    const paper = (await pdfPages(await download("d"))).join(" ");
    for (const text of [says("Session report", "Raport z sesji"), hash, note]) expect(paper).toContain(text);
    expect((await download("Shift+D")).subarray(0, 2).toString()).toBe("PK");
    expect(JSON.parse(await download("Shift+S")).steps.map(({ ref }) => ref)).toContain("layer1");
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
