import { continuousMarket, MONDAY_MORNING } from "./support/markets.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

inBothLanguages(() => {
  test("the ticket says what would be refused, with figures and paragraph, before it is sent", async ({
    terminal: ui,
  }) => {
    await ui.startFrom(MONDAY_MORNING);
    await ui.fillTicket({ side: "sell", quantity: "1 000 001", price: "25" });
    await expect(ui.verdict).toContainText(
      ui.says("1,000,001 rights (1,000.001 MWh), and the free balance is 1,000,000", "1 000 001 praw"),
    );
    await expect(ui.verdict).toContainText("§ 27.3–4");
    await ui.fillTicket({ side: "buy", quantity: "1000", price: "25", validity: "ROD" });
    await expect(ui.verdict).toContainText("§ 20.2.c");
    await ui.fillTicket({ side: "buy", quantity: "1000", price: "25,105" });
    await expect(ui.ticket).toContainText(ui.says("two decimals at most", "najwyżej dwa miejsca"));
    const trigger = { instrument: "PMOZE", when: "ask<=", limit: "20" };
    await ui.fillTicket({ side: "buy", quantity: "1000", price: "25", trigger });
    await expect(ui.verdict).toContainText("§ 26.4");
    await expect(ui.messages).not.toContainText("§ 26.4");
    await ui.ticket.getByRole("button", { name: ui.t("ticket.send-anyway") }).click();
    await expect(ui.messages).toContainText("§ 26.4");
    await expect(ui.field("field.quantity")).toHaveValue("1000");
  });

  test("each validity ends as its rule says", async ({ page, terminal: ui }) => {
    await ui.startFrom(continuousMarket());
    const bid = { side: "buy", quantity: "20 000", price: "24" };
    const refs = {
      GTE: await ui.place(bid),
      GTD: await ui.place({ ...bid, validity: "GTD", until: "15.04.2026" }),
      ROD: await ui.place({ ...bid, validity: "ROD" }),
      SESSION: await ui.place({ ...bid, validity: "SESSION" }),
      TIMED: await ui.place({ ...bid, validity: "TIMED", until: "14.04.2026", time: "12:30" }),
      FOK: await ui.place({ ...bid, price: "25.10", validity: "FOK" }),
      FAK: await ui.place({ ...bid, price: "25.10", validity: "FAK" }),
    };
    await expect(ui.holding("PMOZE_A").first()).toHaveText(ui.says("1,015,000", "1 015 000"));
    await expect(ui.orders).toHaveCount(5);
    await expect(ui.verdict).toContainText(ui.says("5,000 rights", "5 000 praw"));
    await ui.button("amend.title", page, { ref: refs.TIMED }).click();
    await ui.field("field.quantity", page.locator("form.amend")).fill("10");
    await ui.jump("14.04.2026", "12:30");
    await expect(ui.orders).toHaveCount(4);
    await expect(ui.field("field.quantity", page.locator("form.amend"))).toHaveValue("10");
    await expect(page.locator("form.amend")).toContainText(ui.t("verdict.refused"));
    await ui.button("common.go-back").click();
    await ui.jump("15.04.2026", "13:30");
    await expect(ui.orders).toHaveText([new RegExp(refs.GTE)]);
    await ui.panel("messages").getByRole("region").press("End");
    await expect(ui.messages.getByRole("listitem").last()).toBeInViewport();
    for (const [validity, letter] of Object.entries({
      GTD: "b",
      ROD: "c",
      TIMED: "d",
      SESSION: "e",
      FAK: "f",
      FOK: "g",
    })) {
      await expect(
        ui.messages
          .getByRole("listitem")
          .filter({ hasText: `${refs[validity]} ` })
          .first(),
      ).toContainText(`§ 20.2.${letter}`);
    }
  });

  test("a Stop Loss watches another instrument", async ({ page, terminal: ui }) => {
    await ui.startFrom(continuousMarket());
    const trigger = { instrument: "PMOZE", when: "ask<=", limit: "20" };
    const stop = await ui.place({ side: "sell", quantity: "5 000", validity: "FAK", trigger });
    await expect(ui.row(stop)).toContainText(ui.says("PMOZE ask ≤ 20.00", "PMOZE sprz. ≤ 20,00"));
    await expect(ui.ticket.getByLabel("Stop Loss", { exact: true })).not.toBeChecked();
    await ui.seat("BETA");
    await expect(ui.row(stop)).toHaveCount(0);
    await page.getByTestId("instrument-PMOZE").click();
    await ui.place({ side: "sell", quantity: "1 000", price: "19.99" });
    await ui.seat("ALFA");
    await expect(ui.holding("PMOZE_A").first()).toHaveText(ui.says("995,000", "995 000"));
  });

  test("a click on a price fills the ticket, and the trade shows everywhere", async ({ page, terminal: ui }) => {
    await ui.startFrom(continuousMarket());
    const bids = page.getByTestId("book-buy").locator("tbody tr");
    await expect(bids).toHaveText([ui.says("230,00024.90", "230 00024,90")]);
    await ui.field("book.by-order").check();
    await expect(bids).toHaveCount(2);
    await page.getByTestId("book-sell").getByRole("button").last().click();
    await page.getByTestId("book-sell").getByRole("button").first().click();
    await page.getByTestId("instrument-PMOZE_A").click();
    await ui.field("field.quantity").focus();
    await expect(ui.field("field.quantity")).toHaveValue("15 000");
    await expect(ui.field("ticket.limit")).toHaveValue(ui.says("25.10", "25,10"));
    await expect(page.getByTestId("figures")).toContainText(
      ui.says("376.50 PLNWith VAT463.10 PLN", "376,50 PLNZ VAT463,10 PLN"),
    );
    await page.keyboard.press("Enter");
    await expect(ui.panel("trades").locator("tbody tr")).toContainText([ui.says("25.10", "25,10")]);
    await page.keyboard.press("Enter");
    await expect(page.getByTestId("candle")).toHaveText(ui.says("25.10–25.10 · 15 MWh", "25,10–25,10 · 15 MWh"));
    await ui.tab("fills");
    await expect(ui.panel("fills").locator("tbody tr")).toContainText([ui.says("376.5086.60", "376,5086,60")]);
    await expect(ui.panel("fills")).not.toContainText("BETA");
    // 10,000 from one bid and 15,000 from the next.
    await ui.place({ side: "sell", quantity: "25 000", price: "24.90" });
    await expect(ui.verdict).toContainText(
      ui.says("Filled 25 MWh in 2 trades", "Zrealizowano 25 MWh w 2 transakcjach"),
    );
  });

  test("an order far from the market, or for most of a balance, is asked about first", async ({
    page,
    terminal: ui,
  }) => {
    await ui.startFrom(continuousMarket());
    await ui.fillTicket({ side: "sell", quantity: "900 000", price: "251" });
    await ui.field("ticket.limit").press("Enter");
    await expect(ui.dialog).toContainText(
      ui.says("over 10% away from the market, at 25.00", "o ponad 10% od rynku (25,00)"),
    );
    await expect(ui.dialog).toContainText(ui.says("most of the 1,000,000", "większość stanu"));
    await page.keyboard.press("Enter");
    await expect(ui.dialog).toHaveCount(0);
    await ui.field("ticket.limit").press("Enter");
    await ui.button("caution.send").click();
    await expect(ui.orders).toHaveCount(1);
    await ui.fillTicket({ side: "buy", quantity: "1", price: "2" });
    await ui.field("ticket.limit").press("Enter");
    await expect(ui.dialog).toBeVisible();
    // As another window would: the question must not be answered for the next member.
    await page.locator("#seat").selectOption("BETA", { force: true });
    await expect(ui.dialog).toHaveCount(0);
  });
});
