import { continuousMarket, order } from "./support/markets.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const own = (ref, price, more) => order("", "ALFA", ref, "buy", 5_000, price, more);
const statuses = (ui) => () => ui.orders.evaluateAll((rows) => rows.map((row) => row.dataset.status).join());

inBothLanguages(() => {
  test("an order is amended in place, told about its priority, and keeps its history", async ({
    page,
    terminal: ui,
  }) => {
    await ui.startFrom(continuousMarket(own("mine", "24.90"), order("", "BETA", "later", "buy", 7_000, "24.90")));
    await ui.field("book.by-order").check();
    const ownPlace = page.getByTestId("book-buy").locator("tr[data-own=true] td").first();
    const form = page.locator("form.amend");
    for (const [quantity, verdict, place] of [
      ["4 000", ui.says("keeps its place", "Zachowa miejsce"), "3."],
      ["6 000", ui.says("back of the queue", "na koniec kolejki"), "4."],
    ]) {
      await ui.button("amend.title", page, { ref: "mine" }).click();
      await ui.field("field.quantity", form).fill(quantity);
      await expect(form).toContainText(verdict);
      await page.keyboard.press("Enter");
      await expect(form).toHaveCount(0);
      await expect(ownPlace).toHaveText(place);
    }
    await ui.row("mine").getByRole("switch").click();
    await expect(ownPlace).toHaveCount(0);
    await ui.row("mine").getByRole("button", { name: "mine", exact: true }).click();
    await expect(ui.dialog.locator(".rule")).toHaveText(["§ 20.2.a", "§ 28.3", "§ 28.3", "§ 23"]);
  });

  test("orders are suspended, activated and cancelled in bulk, and a refused one stays local", async ({
    terminal: ui,
  }) => {
    const tooMany = order("", "ALFA", "too-many", "sell", 2_000_000, "26.00", { local: true });
    await ui.startFrom(continuousMarket(own("one", "24.00"), own("two", "24.10"), tooMany));
    await ui.button("orders.suspend").click();
    await ui.button("orders.suspend-all").click();
    await expect.poll(statuses(ui)).toBe("local,local,local");
    await ui.field("orders.select-all").check();
    await ui.button("orders.activate").click();
    await expect(ui.alert).toContainText(ui.says("2 of 3 done", "wykonano 2 z 3"));
    await expect.poll(statuses(ui)).toBe("local,open,open");
    await ui.row("one").getByRole("checkbox").uncheck();
    await ui.button("orders.cancel").click();
    await expect(ui.orders).toContainText(["one"]);
    await expect(ui.orders).toHaveCount(1);
  });
});

test("an order's whole life needs only the keyboard", async ({ page, terminal: ui }) => {
  await ui.startFrom(continuousMarket());
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(ui.ticket).toBeVisible();
  await press("s", "5", "m", "Tab", "2", "6", "ArrowUp", "Enter");
  await expect(ui.orders).toContainText(["Sell5,000026.01"]);
  await press("Escape", "m", "Enter", "Tab", "Shift+ArrowDown", "Enter");
  await expect(ui.orders).toContainText(["25.91"]);
  await expect(ui.orders).toBeFocused();
  await press("a");
  await expect.poll(statuses(ui)).toBe("local");
  await press("Space", "Shift+A");
  await expect.poll(statuses(ui)).toBe("open");
  await press("Delete");
  await expect(ui.orders).toHaveCount(0);
  await press("k", "ArrowRight", "ArrowDown", "Enter");
  await expect(ui.field("ticket.limit")).toHaveValue("25.20");
  await press("Escape", "l", "Enter");
  await expect.poll(statuses(ui)).toBe("local");
  // B starts a purchase, and does not pick BETA from the list of seats.
  await press("Escape", "u", "b", "5", "Tab", "Tab", "Enter");
  await expect.poll(statuses(ui)).toBe("local,local");
  await press("Escape", "2", "m");
  await expect(ui.orders.first()).toBeFocused();
  await press("+", "+", "+", "Shift+T");
  await expect(ui.field("clock.speed")).toHaveValue("10");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  await press("]");
  await expect(page.getByTestId("instrument-PMOZE-BIO")).toHaveAttribute("aria-pressed", "true");
  await press("n");
  await expect(ui.phase).toHaveText("Closed");
  await press("?");
  await expect(ui.dialog).toContainText("Activate or suspend");
});

test("a long list comes in pages, and cancelling all reaches every page", async ({ page, terminal: ui }) => {
  await ui.startFrom(continuousMarket(...Array.from({ length: 130 }, (_, index) => own(`o${index}`, "24.00"))));
  // Rows below the view are drawn when they are scrolled to, or reached by the arrows, however fast.
  await expect(ui.row("o129")).toBeVisible();
  await expect(ui.row("o119")).toHaveCount(0);
  await ui.row("o129").focus();
  for (let press = 0; press < 10; press++) await page.keyboard.press("ArrowDown");
  await ui.row("o129").scrollIntoViewIfNeeded();
  await expect(ui.row("o119")).toBeFocused();
  await ui.button("common.older", ui.panel("orders")).scrollIntoViewIfNeeded();
  await expect(ui.orders).toHaveCount(100);
  await ui.button("common.older", ui.panel("orders")).click();
  // The second click of a double click finds the next order in its place.
  await ui.button("orders.cancel-one", page, { ref: "o29" }).click();
  await expect(ui.orders.first()).toHaveAttribute("data-ref", "o28");
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await ui.button("orders.cancel").click();
  await expect(ui.dialog).toContainText("129");
  await ui.button("orders.cancel-all").click();
  await expect(page.getByRole("radio", { name: "Done 130" })).toBeVisible();
});

test("names from a file stay text", async ({ page, terminal: ui }) => {
  const ref = `<img src=x>{{quantity}}"'`;
  await ui.startFrom({ ...continuousMarket(own(ref, "24.00")), title: "<b>Title</b>" });
  await expect(ui.orders).toContainText([ref]);
  await expect(ui.messages).toContainText(ref);
  await expect(page.locator(".workspace-title")).toHaveText("<b>Title</b>");
});
