import { expect, test } from "vitest";
import { checkLog } from "../../electron/outside-logs/check-log.ts";
import { readWorkspaceForm } from "../../renderer/start/read-workspace-form.ts";
import { freshForm } from "../../renderer/start/workspace-form.ts";
import { blockReader } from "../../shared/drafts/basket-clipboard.ts";
import { draftTerms } from "../../shared/drafts/draft-order.ts";
import { readPastedDrafts } from "../../shared/drafts/pasted-drafts.ts";
import { drain } from "../../shared/drain.ts";
import { memberForm } from "../../shared/members/member-form.ts";
import { readTypedQuantity } from "../../shared/messages/typed-input.ts";
import { LOG_TERMS } from "../../shared/outside-logs/log-cells.ts";
import { orderLogForm } from "../../shared/outside-logs/order-log-form.ts";
import { venuesOf } from "../../shared/rulebooks/venues.ts";
import { read as readFile } from "../support/spreadsheets.ts";

const TERMS = {
  ...draftTerms(...venuesOf({ rulebook: "rtee-2009", alongside: ["rpm-2010"] })),
  portfolios: ["P1", "P2"],
};
const read = (...lines) => readPastedDrafts(lines.join("\n"), TERMS);

test("series are read as people spell them, in contracts, MW or whole contracts' MWh, with their portfolio", () => {
  const { rows, problems } = read(
    "Seria;Strona;Ilość;Cena;Ważność;Portfel",
    "BASE_Y-10;K;5;190,00;GTE;p2",
    "base q2 2009;S;3 MW;185,00;ROD;",
    "BASE_M-3-10;K;1486 MWh;180,00;GTE;P1",
    "PMOZE_A;S;2 MWh;250,00;GTE;",
  );
  expect(problems).toEqual([]);
  expect(rows.map(({ instrument, quantity, portfolio }) => [instrument, quantity, portfolio])).toEqual([
    ["BASE_Y-10", 5, "P2"],
    ["BASE_Q-2-09", 3, undefined],
    ["BASE_M-03-10", 2, "P1"],
    ["PMOZE_A", 2000, undefined],
  ]);
});

test("a quantity is never taken in the other kind of instrument's unit", () => {
  const { rows, problems } = read(
    "Series;Side;MW;Price;Validity;Portfolio",
    "PMOZE_A;buy;5;250.00;GTE;",
    "BASE_Y-10;buy;2.5;190.00;GTE;",
    "BASE_Y-10;buy;5 kWh;190.00;GTE;",
    "BASE_Y-10;buy;9000 MWh;190.00;GTE;",
    "BASE_Y-10;buy;1;190.00;GTE;P9",
    "BASE_Q-5-10;buy;1;190.00;GTE;",
  );
  expect(rows).toEqual([]);
  expect(problems.map(({ key }) => key.replace("import.", ""))).toEqual([
    "quantity-unit",
    "not-contracts",
    "not-contracts",
    "part-of-contract",
    "unknown-portfolio",
    "unknown-instrument",
  ]);
});

test("pasted and typed quantities follow their row's instrument", () => {
  const block = [
    ["BASE_W-11-09", "336 MWh"],
    ["PMOZE_A", "336 MWh"],
  ];
  expect(block.map(blockReader(block, ["instrument", "quantity"], TERMS)).map(({ quantity }) => quantity)).toEqual([
    2, 336_000,
  ]);
  const typed = (text) => readTypedQuantity(text, "en", 8760);
  expect(["5", "5 MW", "17 520 MWh"].map((text) => typed(text).value)).toEqual([5, 5, 2]);
  expect(["2.5", "250 MWh", "5 kWh"].map((text) => typed(text).fault)).toEqual([
    "input.not-contracts",
    "input.part-of-contract",
    "input.not-contracts",
  ]);
});

test("a new forwards workspace takes its risk factor, fund contributions and portfolios", () => {
  const form = freshForm("", "pl", "rtee-2009");
  const withFirst = (more) => ({ ...form, members: form.members.with(0, { ...form.members[0], ...more }) });
  const setup = readWorkspaceForm({ ...withFirst({ fund: "250 000", portfolios: "A1, A2" }), riskFactor: "7,5" }, "pl");
  expect(setup.parameters).toMatchObject({ riskFactor: "0.075", fundMinimum: "100000.00" });
  expect(setup.members[0]).toMatchObject({ fundContribution: "250000.00", portfolios: [{ id: "A1" }, { id: "A2" }] });
  expect(readWorkspaceForm({ ...form, riskFactor: "101" }, "pl").key).toBe("new.risk-invalid");
  expect(readWorkspaceForm(withFirst({ portfolios: "GAMA" }), "pl").key).toBe("new.taken");
});

test("a members list brings fund contributions and portfolios", () => {
  const { rows } = readFile(
    "Kod;Zabezpieczenie PLN;Fundusz (PLN);Portfele\nA;1000;250 000,00;A1, A2",
    {},
    memberForm([]),
  );
  expect(rows).toMatchObject([
    { cash: "1000.00", fundContribution: "250000.00", portfolios: [{ id: "A1" }, { id: "A2" }] },
  ]);
});

test("an outside log of forwards is re-run in contracts, with its portfolios and enough money for margins", () => {
  const lines = [
    "Time,Member,Ref,Series,Side,MW,Price,Validity,Portfolio",
    "2009-03-03 09:00:00,A,a1,BASE_Y-10,sell,5,190.00,GTE,North",
    "2009-03-03 09:01:00,B,b1,BASE_Y-10,buy,2,191.00,GTE,",
    "2009-03-05 09:00:00,B,b2,BASE_Y-10,buy,1,191.00,GTE,",
  ];
  const { rows: orders } = readFile(lines.join("\n"), {}, orderLogForm(LOG_TERMS));
  const { outcome } = drain(checkLog({ rulebook: "rtee-2009", orders, trades: null, members: null }));
  expect(outcome.refused.shown).toEqual([]);
  expect(outcome.trades.shown.map(({ quantity, priceGrosze }) => [quantity, priceGrosze])).toEqual([
    [2, 190_00],
    [1, 190_00],
  ]);
});
