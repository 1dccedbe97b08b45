import { readFileSync } from "node:fs";
import { pdfPages } from "../support/host-exports.ts";
import { Desk } from "./support/desk.ts";
import { order } from "./support/markets.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

async function openTab(ui, tab) {
  await ui.screen("accounts");
  await ui.page.getByRole("radio", { name: new RegExp(`^${ui.t(`accounts.${tab}`)}`) }).check();
}

const figure = (page, name) => page.locator(`[data-figure=${name}] td`);
const form = (ui, key) => ui.page.getByRole("form", { name: ui.t(key) });

inBothLanguages(() => {
  test("a 2010 week goes from a deposit to Thursday's payout", async ({ page, terminal: ui }) => {
    const pln = (english) => ui.says(english, english.replaceAll(",", " ").replace(".", ","));
    await ui.start();
    await ui.button("start.new").click();
    await ui.field("new.rulebook").selectOption("rpm-2010");
    await page.getByLabel(`${ui.t("new.cash")} 2`).fill("0");
    await ui.field("new.simulated").uncheck();
    await ui.button("new.create").click();
    await ui.seat("BETA");
    await page.keyboard.press("r");
    await expect(ui.dialog).toContainText(
      ui.says("collateral for its value with VAT", "zabezpieczenie na jego wartość z VAT"),
    );
    await expect(ui.dialog).not.toContainText("SESSION");
    await page.keyboard.press("Escape");

    // Monday: the deposit is no collateral until the bank reports it.
    await ui.fillTicket({ side: "buy", quantity: "100m", price: "270" });
    await expect(ui.verdict).toContainText(ui.says("Annex 1, 5.4", "Zał. 1, 5.4"));
    await expect(ui.field("client.for")).toHaveCount(0);
    await ui.ticket.getByLabel("Stop Loss", { exact: true }).check();
    await expect(ui.field("ticket.trigger-when").locator("option")).toHaveCount(2);
    await expect(ui.field("ticket.trigger-instrument")).toHaveCount(0);
    await page.getByTestId("free-collateral").click();
    await expect(ui.field("money.amount")).toBeVisible();
    await page.keyboard.press("a");
    await page.keyboard.type("50 000\n");
    await expect(page.locator("[data-figure=unreported]")).toContainText(
      new RegExp(`18:30${pln("50,000.00")}`.replace(" ", "\\s")),
    );
    await expect(figure(page, "collateral")).toHaveText(pln("0.00"));

    // Tuesday: ALFA sells for a client, and BETA is asked before it uses most of its collateral.
    await ui.jump("11.05.2010", "11:30");
    await ui.screen("trade");
    await ui.seat("ALFA");
    await ui.field("client.for").selectOption({ index: 1 });
    const sale = await ui.place({ side: "sell", quantity: "100m", price: "270" });
    await expect(ui.row(sale)).toContainText("JOTA");
    await ui.seat("BETA");
    await ui.fillTicket({ side: "buy", quantity: "100m", price: "270" });
    await expect(page.getByTestId("figures").locator("dd")).toHaveText(
      ["27,000.00", "14.64", "32,940.00", "17,060.00"].map((amount) => `${pln(amount)} PLN`),
    );
    await ui.ticket.locator("[type=submit]").click();
    await ui.button("caution.send", ui.dialog).click();
    await expect(page.locator(".arriving")).toContainText(
      ui.says("+100,000 from Tue 11 May 16:00", "+100 000 od: wt. 11 maja 16:00"),
    );

    // Wednesday: the seller posts by id, and a confirmed deal cannot be withdrawn.
    await ui.jump("12.05.2010", "10:00");
    await ui.seat("ALFA");
    await ui.screen("otc");
    await expect(ui.field("side.buy", ui.ticket)).toHaveCount(0);
    await ui.field("otc.counterparty-id").fill("BETA");
    await ui.field("field.quantity").fill("20m");
    await ui.field("column.price").fill("275");
    const deal = await ui.send();
    await ui.seat("BETA");
    await expect(page.locator(".proposal")).toContainText(pln("10,335.36"));
    await ui.button("otc.confirm").click();
    await expect(ui.row(deal)).toHaveAttribute("data-status", "confirmed");
    await expect(ui.row(deal).getByRole("button")).toHaveCount(1);

    // Next Monday: 32,940.00 and 6,710.00 for rights, 14.64 and 2.93 in fees.
    await ui.jump("17.05.2010", "13:00");
    await openTab(ui, "settlement");
    await expect(page.getByTestId("week-amount")).toHaveText(`${pln("39,667.57")} PLN`);
    const download = page.waitForEvent("download");
    await page
      .getByRole("row", { name: ui.t("invoice.purchase") })
      .getByRole("button")
      .click();
    const [invoice] = await pdfPages(readFileSync(await (await download).path()));
    for (const text of [ui.says("SIMULATION", "SYMULACJA"), "Beta Obrót Energią", pln("39,650.00")])
      expect(invoice).toContain(text);
    await ui.button("week.pay-in", page, { due: 3_966_757 }).click();
    await expect(ui.field("money.amount")).toBeFocused();
    await page.keyboard.press("Enter");
    await figure(page, "payable").getByRole("button").click();
    await expect(page.getByTestId("ledger-total")).toHaveText(`-${pln("39,667.57")} PLN`);

    await ui.jump("20.05.2010", "12:59");
    await openTab(ui, "settlement");
    await expect(page.locator(".standing")).toContainText(ui.says("that much had been paid in", "i tyle wpłacono"));
    await ui.seat("ALFA");
    await openTab(ui, "money");
    await expect(figure(page, "receivable")).toHaveText(pln("39,632.43"));
    await expect(figure(page, "collateral")).toHaveText(pln("2,100,000.00"));
    await ui.jump("20.05.2010", "13:00");
    await expect(figure(page, "collateral")).toHaveText(pln("2,139,632.43"));
  });
});

test("under chp-2010 a shortfall is made up in the session and by an extra deal, and its buyer's week goes unpaid", async ({
  page,
  terminal: ui,
}) => {
  const at = "2010-05-13T12:00:00";
  const instrument = "PMGM";
  await ui.startFrom({
    rulebook: "chp-2010",
    start: at,
    end: at,
    members: [
      { id: "ALFA", cash: "1000.00", clients: [{ id: "JOTA", rights: { PMGM: 10_000 } }] },
      { id: "BETA", cash: "4000.00" },
      { id: "CETUS", rights: { PMGM: 50_000 } },
    ],
    steps: [
      order(at, "ALFA", "s", "sell", 10_000, "270.00", { instrument, client: "JOTA" }),
      order(at, "BETA", "b", "buy", 10_000, "270.00", { instrument }),
      order(at, "CETUS", "c", "sell", 1000, "280.00", { instrument }),
      { at, do: "adjust", member: "BETA", cash: "-1000.00" },
    ],
  });
  const desk = new Desk(ui);
  const standing = page.locator(".headline-figures dd");
  await desk.sit();
  await desk.act("s", { "desk.trade-number": "1", "desk.missing": "4000" });

  await ui.seat("ALFA");
  await expect(page.getByRole("navigation").locator(".badge")).toHaveText("1");
  await openTab(ui, "shortfalls");
  await expect(standing).toHaveText(["4,000", "Mon 17 May", "10,000 @ 270.00", "3,294.00", "0.00"]);
  await ui.button("case.buy-in-order").click();
  await expect(ui.field("ticket.limit")).toBeFocused();
  await page.keyboard.type("280");
  await expect(page.getByTestId("figures")).toContainText("Collateral, with VAT48.80 PLN");
  await ui.field("ticket.validity").selectOption("FAK");
  await ui.send();
  await ui.screen("accounts");
  await expect(standing.first()).toHaveText("3,000");
  await ui.field("case.seller").selectOption("CETUS");
  await ui.field("column.price").fill("275");
  await ui.button("case.ask-go").click();
  await expect(page.locator(".ways")).toContainText("on Fri 14 May. The Board decides");

  await desk.sit();
  await desk.open("m");
  await expect(ui.field("new.name", desk.form)).toBeVisible();
  await expect(page.locator("main")).not.toContainText("OTC code");
  await desk.act("d");
  await ui.jump("14.05.2010", "10:00");
  await ui.seat("CETUS");
  await ui.button("case.sell").click();
  await ui.button("caution.send", ui.dialog).click();
  await expect(page.locator(".case-made")).toBeVisible();
  await ui.seat("ALFA");
  // 10.00 more on 1 MWh and 5.00 more on 3, with VAT; the sale of the other 6 MWh is released.
  await expect(page.locator(".standing")).toContainText("30.50 PLN with VAT, falls on the seller; 1,976.40 PLN");
  await ui.seat("BETA");
  await expect(page.locator(".standing")).toContainText("10,000 rights (10 MWh) of PMGM delivered");

  await ui.jump("19.05.2010", "13:00");
  await openTab(ui, "settlement");
  await expect(page.locator(".standing")).toContainText("294.00 PLN is overdue");
  await expect(ui.button("week.pay-in", page, { due: 29_400 })).toBeVisible();
});

test.describe("pl-PL", () => {
  test.use({ locale: "pl-PL" });
  test("under rpm-2026 a broker opens a client account, moves rights, and redeems some", async ({
    page,
    terminal: ui,
  }) => {
    const at = "2026-04-14T12:00:00";
    const certificate = { source: "wind", from: "2009-02-15", to: "2009-03-15", quantity: 7000 };
    await ui.startFrom({
      start: at,
      end: at,
      members: [{ id: "ALFA", brokerage: true, rights: { PMOZE_A: 100_000 } }],
      steps: [{ at, do: "issue-certificate", member: "ALFA", ...certificate }],
    });
    await ui.screen("accounts");
    await expect(page.locator(".accounts > .toolbar label")).toHaveText(["Rejestr", "Braki praw"]);
    await expect(page.getByRole("row", { name: /SP\/2026\/00001/ })).toContainText("to PMOZE;");
    await ui.field("new.id").fill("<b>K</b>");
    await ui.button("register.open-client").click();
    const movement = form(ui, "register.form");
    const move = async (act, quantity) => {
      await ui.field(`register.${act}`, movement).check();
      await (quantity ? ui.field("field.quantity").fill(quantity) : ui.button("accounts.all").click());
      await movement.locator("[type=submit]").click();
      if (act === "redeem") await ui.button("caution.send", ui.dialog).click();
      await expect(ui.field("field.quantity")).toHaveValue("");
    };
    await ui.field("register.to").selectOption({ label: "Klient <b>K</b>" });
    await move("transfer", "10m");
    await move("block", "30m");
    await move("redeem", "12m");
    await move("unblock");
    const rows = page.locator(".area-right tbody tr");
    await expect(rows.nth(1).locator(".number")).toHaveText(["60 000", "0", "18 000", "0"]);
    await expect(rows.nth(4).locator(".number")).toHaveText(["0", "0", "10 000", "0"]);
    await ui.field("register.redeem", movement).check();
    await ui.field("field.quantity").fill("1");
    await expect(movement).toContainText("§ 4, § 11");
  });
});
