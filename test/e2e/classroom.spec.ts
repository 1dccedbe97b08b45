import { csvLines, pdfPages } from "../support/host-exports.ts";
import { Desk } from "./support/desk.ts";
import { downloaded } from "./support/downloads.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, Terminal, test } from "./support/terminal.ts";

/** A browser of its own, without what a page over plain HTTP lacks, on a line that can lose the host's answers. */
async function trainee(browser, locale, address, faults) {
  const page = await (await browser.newContext({ locale, viewport: { width: 1366, height: 768 } })).newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  await page.addInitScript(() => {
    delete Crypto.prototype.randomUUID;
    delete Crypto.prototype.subtle;
    delete Navigator.prototype.clipboard;
  });
  const line = { state: "up", cut: () => {} };
  await page.routeWebSocket(/\/class$/, (socket) => {
    if (line.state === "down") return socket.close();
    const host = socket.connectToServer();
    socket.onMessage((text) => {
      if (line.state === "failing" && text.includes("commands.send")) line.state = "deaf";
      host.send(text);
    });
    host.onMessage((text) => line.state === "deaf" || socket.send(text));
    line.cut = () => Promise.all([host.close(), socket.close()]);
  });
  await page.goto(address);
  const ui = new Terminal(page, null, locale.slice(0, 2));
  const join = async (code, name) => {
    await ui.field("class.code").fill(code);
    await ui.field("join.name").fill(name);
    await page.keyboard.press("Enter");
  };
  return Object.assign(ui, { line, join });
}

test("an instructor runs a class in which one trainee drops and returns", async ({ terminal: ui, page, browser }) => {
  const faults = [];
  await ui.startFrom({
    start: "2026-04-14T11:30:00",
    end: "2026-04-14T12:00:00",
    members: [{ id: "HOUSE", name: "House Broker" }],
  });
  const desk = new Desk(ui);
  await page.keyboard.press("Shift+N");
  await ui.button("class.host").click();
  await expect(page.locator(".class-hosting")).toBeVisible();
  await page.keyboard.press("Shift+S");
  await ui.field("class.count").fill("2");
  await page.keyboard.press("Enter");
  await expect(ui.row("T02")).toContainText("not joined");
  await page.keyboard.press("q");
  await ui.field("class.reach").selectOption("network");
  await expect(ui.dialog).toContainText("Traffic is not encrypted");
  await ui.field("class.reach").selectOption("this-computer");
  await ui.field("class.port").fill("0");
  await page.keyboard.press("Enter");
  const address = await page.getByTestId("class-address").textContent();
  const [slips] = await pdfPages(await downloaded(page, () => page.keyboard.press("Shift+P")));
  const codes = slips.match(/(?<=Code )\w{4}-\w{4}/g);

  const seller = await trainee(browser, "en-GB", address, faults);
  const buyer = await trainee(browser, "pl-PL", address, faults);
  await buyer.join("AAAA-AAAA", "Kupująca");
  await expect(buyer.alert).toContainText("Żadne stanowisko nie ma takiego kodu");
  await expectSound(buyer.page);
  await buyer.join(codes[1].toLowerCase(), "Kupująca");
  await seller.join(codes[0], "Seller");
  await expect(page.locator(".class-seats")).toContainText("2 of 2 connected");
  await expect(seller.page.getByTestId("guest-seat")).toBeVisible();
  await seller.page.keyboard.press("Shift+T");
  for (const control of ["clock.run", "frame.close-workspace", "review.enter"])
    await expect(seller.button(control)).toHaveCount(0);
  await expect(seller.field("frame.seat")).toHaveCount(0);

  await seller.place({ side: "sell", quantity: "3000", price: "25.00" });
  await buyer.fillTicket({ side: "buy", quantity: "1000", price: "25,00" });
  buyer.line.state = "failing";
  await buyer.ticket.locator("button[type=submit]").click();
  await expect(ui.row("T02")).toContainText("+1,000");
  buyer.line.state = "down";
  await buyer.line.cut();
  await expect(buyer.alert).toContainText("Polecenia bez odpowiedzi: 1");
  await expect(ui.row("T02")).toContainText("away");
  await buyer.page.reload();
  buyer.line.state = "up";
  await expect(buyer.page.getByText("zostało wykonane jeden raz")).toBeVisible();
  await expect(buyer.messages).toContainText("Kupiono");

  await desk.act("h", { "halt.reason": "A drill" });
  await expect(buyer.page.getByTestId("halts")).toContainText("A drill");
  await desk.act("w", { "news.headline": "Wind is up" });
  await expect(seller.page.getByText("Wind is up").first()).toBeVisible();
  await page.keyboard.press("Escape");
  await ui.nextPhase("13:30");
  await expect(buyer.clock).toContainText("13:30");
  await expectSound(page);
  await buyer.button("debrief.title").click();
  await expect(buyer.page.getByTestId("debrief-prices")).toContainText("TGEozea25,00");

  await page.keyboard.press("e");
  const results = await downloaded(page, () => page.getByRole("menuitem", { name: ui.t("export.csv-en") }).click());
  expect(csvLines({ bytes: results }).slice(1)).toEqual([
    "T01,Seller,1,1,0,-1000,25.00,0.00",
    "T02,Kupująca,1,1,0,1000,25.00,0.00",
  ]);

  for (const key of ["Shift+Q", "Shift+V"]) {
    await page.keyboard.press(key);
    await expect(ui.dialog).toContainText("every trainee is cut off");
    await ui.button("common.go-back", ui.dialog).click();
  }
  await seller.page.reload();
  await expect(seller.page.getByTestId("guest-seat")).toHaveText("T01 · Seller");
  const themes = [page, seller.page].map((each) => each.locator("html").getAttribute("data-theme"));
  expect(new Set(await Promise.all(themes)).size).toBe(2);
  await ui.button("class.revoke", ui.row("T01")).click();
  await ui.button("class.revoke", ui.dialog).click();
  await expect(seller.alert).toContainText("Your code no longer works");
  await ui.button("frame.close-workspace").click();
  await ui.button("class.end", ui.dialog).click();
  await expect(ui.button("start.new")).toBeVisible();
  expect(faults).toEqual([]);
  await Promise.all([seller, buyer].map((each) => each.page.context().close()));
});
