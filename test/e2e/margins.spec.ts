import { join } from "node:path";
import { Desk } from "./support/desk.ts";
import { expectSound } from "./support/soundness.ts";
import { expect, inBothLanguages, test } from "./support/terminal.ts";

const [Y10, Y11, Q2] = ["BASE_Y-10", "BASE_Y-11", "BASE_Q-2-10"];
const START = "2009-12-28T09:00:00";
const offer = (member, ref, instrument, side, quantity, price) => ({
  at: START,
  do: "place",
  ...{ member, ref, instrument, side, quantity, price, validity: "GTE" },
});

/** GAMA is long a year that is about to be delivered. 2011 is offered at 200.00, and bid only at 160.00. */
const MARKET = {
  rulebook: "rtee-2009",
  start: START,
  end: START,
  members: [{ id: "ALFA", cash: "150000.00" }, ...["BETA", "GAMA"].map((id) => ({ id, cash: "9000000.00" }))],
  instruments: [Y11, Y10, Q2].map((id) => ({ id, referencePrice: "200.00" })),
  steps: [
    offer("BETA", "s1", Y10, "sell", 1, "190.00"),
    offer("GAMA", "b1", Y10, "buy", 1, "190.00"),
    offer("BETA", "s2", Y11, "sell", 3, "200.00"),
    offer("BETA", "b2", Y11, "buy", 2, "160.00"),
    // The grid operator suspends GAMA while nobody bids for its quarter.
    offer("BETA", "s3", Q2, "sell", 1, "200.00"),
    offer("GAMA", "b3", Q2, "buy", 1, "200.00"),
    { at: START, do: "grid-suspension", member: "GAMA", suspended: true },
    offer("BETA", "b4", Q2, "buy", 1, "200.00"),
  ],
};

inBothLanguages(() => {
  test("a trade brings a call, and a second call left unpaid ends in the fund", async ({ page, terminal: ui }) => {
    const { keyboard } = page;
    const desk = new Desk(ui);
    const notice = page.locator(".duties-notice");
    const formulas = page.locator(".formula-parts");
    const tab = (name) => page.getByRole("radio", { name: ui.t(`forwards.tab.${name}`) }).check();
    /** An amount as the language writes it. */
    const pln = (english) => ui.says(english, english.replaceAll(",", " ").replace(".", ","));
    const pay = async (amount) => {
      await keyboard.press("$");
      await expect(ui.field("money.amount")).toBeFocused();
      await expect(ui.field("money.amount")).toHaveValue(pln(amount));
      await keyboard.press("Enter");
      await expect(notice).toBeEmpty();
    };
    await page.emulateMedia({ colorScheme: ui.says("dark", "light") });
    await ui.startFrom(MARKET);
    await desk.sit();
    await desk.open("Shift+X");
    await desk.send({ warned: true });
    await expect(desk.log).toContainText(
      ui.says("closed 1 × BASE_Q-2-10 at 200.00", "zamknęła 1 × BASE_Q-2-10 po 200,00"),
    );
    await desk.act("Shift+Z", { "desk.member": ["GAMA"] });

    await ui.seat("ALFA");
    await page.getByTestId(`instrument-${Y11}`).click();
    await ui.fillTicket({ side: "buy", quantity: "2", price: "200" });
    await ui.field("ticket.limit").press("Enter");
    await expect(ui.dialog).toContainText(pln("25,200.00"));
    await ui.button("caution.send").click();

    await ui.screen("forwards");
    await tab("positions");
    await expect(page.locator(".area-right tbody tr").first()).toContainText("+2");
    await tab("what-if");
    // 2 × 8,760 × 190.00 × 5% and 2 × 8,760 × 10.00, less 150,000.00.
    await expect(page.locator(".area-left")).toContainText(pln("191,640.00"));
    await expectSound(page);

    await ui.jump("28.12.2009", "14:00");
    await expect(notice).toContainText(pln("25,200.00"));
    await expect(notice).toContainText(ui.says("Pay before Tue 29 Dec 08:00", "Wpłać przed wt. 29 gru 08:00"));
    await ui.screen("trade");
    await pay("25200.00");
    await expect(formulas.first()).toHaveText(
      ui.says(
        "2 open contracts × 8,760 hours × 200.00 settlement price × 5% risk factor = 175,200.00 PLN",
        "2 otwarte kontrakty × 8 760 godziny × 200,00 kurs rozliczeniowy × 5% wsp. ryzyka = 175 200,00 PLN",
      ),
    );

    // Tuesday settles between the quotes, at 180.00.
    await ui.jump("30.12.2009", "08:00");
    await expect(notice).toContainText(pln("332,880.00"));
    await expect(notice).toContainText(ui.says("Barred from forwards", "Brak dostępu do RTEE"));
    await expectSound(page);

    await desk.sit();
    await ui.screen("margins");
    await expect(ui.row("ALFA")).toContainText(
      ui.says("barred, to pay by Thu 31 Dec", "niedopuszczony, termin czw. 31 gru"),
    );
    const chooser = page.waitForEvent("filechooser");
    await keyboard.press("Shift+Y");
    await (await chooser).setFiles(join(import.meta.dirname, "../../examples/irdn24.csv"));
    await ui.button("irdn24.import-values", ui.dialog, { count: 14 }).click();
    await expect(ui.dialog).toBeHidden();

    // Closed out at 160.00, ALFA has lost 700,800.00: more than its 175,200.00 and the whole fund of 300,000.00.
    await ui.jump("04.01.2010", "14:00");
    await expect(desk.log).toContainText(
      ui.says("The exchange closed 2 × BASE_Y-11 at 160.00", "Giełda zamknęła 2 × BASE_Y-11 po 160,00"),
    );
    await expect(page.locator(".desk-fund tr", { hasText: "ALFA" })).toContainText(pln("225,600.00"));
    await expectSound(page);
    await desk.open("Shift+Z", { "desk.member": ["ALFA"] });
    await desk.send({ warned: true });
    await expect(ui.row("ALFA")).toContainText(ui.t("margin-desk.grid"));

    await ui.seat("GAMA");
    await expect(notice).toContainText(ui.says("Pay by the end of Wed 6 Jan", "Wpłać do końca dnia śr. 6 sty"));
    await pay("100000.00");
    await expect(page.locator(".area-right")).toContainText("ALFA");
    await tab("margins");
    // The imported index for 5 January prices the nearest days; the second quarter stands in for the third.
    await expect(formulas.first()).toContainText(`${pln("191.10")} IRDN24`);
    await page
      .locator(".area-lower-right")
      .getByRole("button", { name: ui.says("Thu 1 Jul", "czw. 1 lip"), exact: true })
      .click();
    await expect(formulas.last()).toContainText(`${pln("200.00")} BASE_Q-2-10`);
    await expect(page.locator(".margin-day")).toContainText(ui.t("reason.priced-earlier"));

    // GAMA's 100,000.00 is all that the fund holds, so it alone is called, and all of that can be drawn.
    await desk.sit();
    await desk.act("Shift+D", { "margin-desk.total-called": "30000" });
    await expect(desk.verdict).toContainText(pln("30,000.00"));
    await desk.open("Shift+J");
    await desk.send({ warned: true });
    await expect(desk.verdict).toContainText(pln("100,000.00"));
    // Of 135,600.00 more, 125,600.00 covers the rest of ALFA's loss.
    await desk.act("c", { "desk.member": ["ALFA"], "desk.change": "135600" });
    await desk.act("Shift+R");
    await expect(desk.verdict).toContainText(pln("10,000.00"));
    await desk.act("Shift+A", { "margin-desk.risk-factor": "7,5" });
    await expect(page.locator(".desk-contents")).toContainText(pln("7.5%"));
    await desk.open("Shift+I");
    await desk.form.getByLabel("IRDN24", { exact: true }).fill("201,5");
    await desk.send();
    await expect(page.locator(".desk-fund")).toContainText(pln("201.50"));

    await ui.button("review.enter").click();
    await ui.button("review.tab.replay", page.getByRole("navigation")).click();
    await expect(page.locator(".lists-card thead th").nth(1)).toHaveText(ui.says("Position", "Pozycja"));
    await expect(page.locator(".lists-card")).not.toContainText(ui.t("replay.list.deals"));
    await page
      .locator(".lists-card")
      .getByRole("radio", { name: ui.t("replay.list.margins") })
      .check();
    // The replay opens at the last trade, which is the close-out's, with the call still standing.
    await expect(page.locator(".lists-card")).toContainText(
      `${pln("332,880.00")} PLN (${ui.t("replay.call-closing")})`,
    );
    await expectSound(page);
  });
});
