import { expect, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { draftsAt } from "../support/host-drafts.ts";
import { csvLines, exportDocument, exportTable, pdfPages } from "../support/host-exports.ts";
import { order } from "../support/host-terminal.ts";
import { COEFFICIENTS } from "../support/house-desk.ts";

const QUARTER = "BASE_Q-1-13";

test("the ledger balances over a quarter with a clock change and a default, and the papers print", async () => {
  const terminal = await draftsAt("2012-12-27T10:00:00", {
    rulebook: "kdpw-2013",
    parameters: {
      ...COEFFICIENTS,
      feePerMWh: "0.04",
      clearingFeePerMWh: "0.02",
      annualFee: "6000.00",
      lateInterestRate: "0.13",
    },
    instruments: [{ id: QUARTER, referencePrice: "170.00" }],
    members: [
      { id: "ALFA", name: "Alfa Energia", cash: "100000.00" },
      { id: "BETA", cash: "200000.00" },
    ],
  });
  const { act, jump, sit, view, request } = terminal;
  const operate = async (command) => {
    await sit(null);
    expect((await request("desk.send", { command })).refusal).toBeNull();
  };
  const printed = async (name, input, language) =>
    (await pdfPages((await exportDocument(request, name, input, language)).bytes)).join(" ");
  await act("BETA", order("sell", 1, "170.00", { instrument: QUARTER }));
  await act("ALFA", order("buy", 1, "170.00", { instrument: QUARTER }));
  const guarantee = {
    purpose: "supplementary",
    bank: "Bank Wzorcowy SA",
    amount: "50000.00",
    from: "2012-12-27",
    to: "2013-06-30",
  };
  await request("accounts.send", { command: { do: "guarantee-apply", ...guarantee } });
  await operate({ do: "application-decide", member: "ALFA", number: 1, permit: true });
  await operate({ do: "notice-coefficients", products: ["Y-PEAK"], FK2: "7.50" });
  await jump("2013-02-15T10:00:00");
  await terminal.reopen();
  await operate({ do: "guarantee-draw", member: "ALFA", number: 1, amount: "50000.00" });
  await jump("2013-04-17T10:00:00");
  await terminal.settle();

  // 2,159 MWh × 170 × 1.23 = 451,446.90. Each member's fees, with VAT: 7,380.00 for the year, 106.22 for registration,
  // and 18.30, 16.53 and 18.28 for clearing. ALFA paid only for registration before its money ran out.
  const [alfa, beta] = ["ALFA", "BETA"].map((member) => view("desk.house-account", { member }));
  expect(beta.funding.cashGrosze).toBe(20000000 + 45144690 - 738000 - 10622 - 1830 - 1653 - 1828);
  expect(alfa.funding).toMatchObject({ cashGrosze: 0, arrearsGrosze: 45144690 + 10622 - 15000000 });
  expect(alfa.closeOut.ground).toBe("deposits");
  expect(view("desk.bills").bills.map(({ member, amountGrosze }) => `${member} ${amountGrosze}`)).toEqual([
    "ALFA 738000",
    "ALFA 1830",
    "ALFA 1653",
    "ALFA 1828",
  ]);
  const members = [alfa, beta].flatMap(({ balances }) => Object.values(balances)).reduce((sum, each) => sum + each);
  const fees = 738000 + 2 * 10622 + 1830 + 1653 + 1828;
  expect(members + fees).toBe(0);

  const invoices = csvLines(await exportTable(request, "house-invoices"));
  expect(invoices).toHaveLength(1 + 2 * (90 + 5));
  // The 23-hour day is Easter Sunday, and so also the month's end: both wait for Tuesday.
  expect(
    invoices.filter((line) => line.includes("2013-03-31,2013-04-02,2013-04-02,3910.00,899.30,4809.30,")),
  ).toHaveLength(2);
  expect(
    invoices.filter((line) => line.includes("Clearing fee,2013-03,2013-04-02,2013-04-16,14.86,3.42")),
  ).toHaveLength(2);
  expect(await printed("house-notice", { number: 1 }, "pl")).toMatch(/Komunikat nr 1.*7,50/s);
  const last = view("desk.invoices", { page: 0 }).rows.find(
    ({ member, period }) => member === "ALFA" && period === "2013-03-31",
  );
  expect(await printed("house-invoice", { member: "ALFA", number: last.number })).toMatch(
    /Alfa Energia.*BASE_Q-1-13.*23.*4,809\.30/s,
  );
  expect(await printed("house-application", { member: "ALFA", number: 1 })).toMatch(/Bank Wzorcowy SA.*50,000\.00/s);

  await sit("BETA");
  await expect(printed("house-invoice", { member: "ALFA", number: last.number })).rejects.toThrow();
  await expect(printed("house-application", { member: "ALFA", number: 1 })).rejects.toThrow();
  const ledger = csvLines(await exportTable(request, "ledger", { selection: { figure: "settlementAccount" } })).join();
  expect(ledger).toMatch(/Invoice FV.*The house's fees/);
  expect(ledger).not.toMatch(/Purchase account|exchange/);
  const own = ["collateral", "bills"].map((name) => view(`house.${name}`));
  const tables = [];
  for (const name of ["pledges", "applications", "bills", "invoices"])
    tables.push(csvLines(await exportTable(request, `house-${name}`)));
  expect(tables.map(({ length }) => length)).toEqual([1, 1, 1, 96]);
  expect(JSON.stringify([own, tables, view("house.invoices", { page: 0 }), view("messages", { page: 0 })])).not.toMatch(
    /ALFA|Alfa|Wzorcowy/,
  );
  await request("workspace.close");
  expect((await verifyPath(terminal.path)).findings).toEqual([]);
});
