import { expect, test } from "vitest";
import { MarginDesk, march } from "../support/engine-desk-margins.ts";

const SHARES = { A: "100000.00", B: "200000.00", C: "50000.00", D: "150000.00" };
const members = Object.fromEntries(Object.entries(SHARES).map(([id, fundContribution]) => [id, { fundContribution }]));
const setup = { members, parameters: { fundMinimum: "50000.00" } };

/** A buys a year at 200.00 with 100,000.01. The price falls on Tuesday, and A is closed out there on Friday. */
function defaulted(price, bid = true) {
  const desk = new MarginDesk(march(2, "09:00"), "100000.01", setup).cross("A", "B", 1, "200.00");
  desk.at(march(3, "09:00")).cross("C", "D", 1, price);
  if (bid) desk.place("B", "buy", 1, price);
  return desk.at(march(6, "08:00"));
}

const shares = (desk) => Object.keys(SHARES).map((id) => desk.margins(id).fundShare);
const payIn = (desk, member, amount) => desk.send({ do: "fund-pay", member, amount });

test("a member may place orders only once it has contributed the minimum", () => {
  const desk = new MarginDesk(march(2, "09:00"), "0", { members: { A: { fundContribution: "0" } } });
  payIn(desk, "A", "99999.99");
  expect(desk.place("A", "buy", 1, "1.00").key).toBe("fund-short");
  payIn(desk, "A", "0.01");
  desk.send({ do: "add-member", member: "__proto__" });
  expect([desk.place("A", "buy", 1, "1.00"), desk.place("__proto__", "buy", 1, "1.00")]).toEqual([null, null]);
  expect(desk.whole.guaranteeFund.total).toBe("500000.00");
});

test("the defaulter's own share goes first", () => {
  // 8,760 × 15.00 = 131,400.00 is lost.
  const desk = defaulted("185.00");
  expect(desk.whole.guaranteeFund.draws).toMatchObject([{ own: "31399.99", others: "0.00", uncovered: "0.00" }]);
  expect(shares(desk)).toEqual(["68600.01", "200000.00", "50000.00", "150000.00"]);
  expect([desk.collateral("A"), desk.margins("A").marginCall]).toEqual(["0.00", null]);
});

test("the rest is taken equally, a small share gives all, and everyone is told who defaulted", () => {
  // 438,000.00 is lost, which leaves 237,999.99 for the others. C has only 50,000.00, and B gives the odd grosz.
  const desk = defaulted("150.00");
  expect(shares(desk)).toEqual(["0.00", "106000.00", "0.00", "56000.01"]);
  expect(
    desk
      .toldTo("D")
      .slice(-3)
      .map(({ reason }) => reason),
  ).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        key: "fund-used",
        figures: expect.objectContaining({ defaulter: "A", others: 23_799_999 }),
      }),
      expect.objectContaining({
        key: "fund-share-taken",
        figures: expect.objectContaining({ amount: 9_399_999, date: "2009-03-10" }),
      }),
    ]),
  );
});

test("a share not restored in two business days suspends its member, until it is", () => {
  const desk = defaulted("150.00").at(march(10, "13:00"));
  expect(desk.place("C", "buy", 1, "1.00", undefined, { ref: "resting" })).toBeNull();
  payIn(desk.at("23:59"), "B", "94000.00");
  payIn(desk, "C", "49999.99");
  desk.at(march(11, "08:00"));
  expect(["A", "B", "C"].map((id) => desk.margins(id).barredFor)).toEqual(["fund-suspended", null, "fund-suspended"]);
  expect(desk.statuses("resting")).toEqual(["removed"]);
  payIn(desk, "C", "0.01");
  expect(desk.place("C", "buy", 1, "1.00")).toBeNull();
});

test("what the whole fund cannot meet is taken from the top-ups", () => {
  // 876,000.00 is lost, against 100,000.01 and a fund of 500,000.00.
  const desk = defaulted("100.00");
  for (const id of ["B", "C", "D"]) payIn(desk, id, SHARES[id]);
  expect(desk.at(march(11, "08:00")).whole.guaranteeFund.draws).toMatchObject([
    { at: march(6, "08:00:00"), own: "100000.00", others: "400000.00", uncovered: "275999.99" },
    { at: march(11, "08:00:00"), own: "0.00", others: "275999.99", uncovered: "0.00" },
  ]);
  expect(shares(desk)).toEqual(["0.00", "87000.00", "0.00", "37000.01"]);
});

test("with no taker the fund waits, and the operator can draw only what initial margin does not meet", () => {
  const desk = defaulted("185.00", false);
  expect(desk.whole.guaranteeFund.draws).toEqual([]);
  desk.send({ do: "fund-draw", member: "A" });
  // 8,760 × 185.00 × 5% is still called.
  expect(desk.margins("A")).toMatchObject({ fundShare: "68600.01", marginCall: { amount: "81030.00" } });
});

test("money recovered goes back in proportion: to an unpaid top-up, or else to the purchase account", () => {
  const desk = defaulted("150.00");
  const recover = () => desk.send({ do: "fund-recover", member: "A" });
  expect(recover().key).toBe("nothing-to-recover");
  payIn(desk, "B", "94000.00");
  desk.send({ do: "deposit", member: "A", amount: "119000.00" });
  expect(desk.send({ do: "withdraw", member: "A", amount: "0.01" }).key).toBe("funds-held");
  recover();
  // Half of 237,999.99, and half a grosz: 47,000.002, 25,000.001 and 46,999.997.
  expect([desk.bank("B"), ...shares(desk).slice(1)]).toEqual(["900047000.00", "200000.00", "25000.00", "103000.01"]);
  desk.send({ do: "deposit", member: "A", amount: "200000.00" });
  expect([recover(), recover().key, desk.margins("D").topUps]).toEqual([null, "nothing-owed", []]);
  expect(desk.send({ do: "withdraw", member: "A", amount: "81000.01" })).toBeNull();
});

test("the clearing house calls top-ups in proportion to shares, and a higher minimum gives time to reach it", () => {
  const desk = new MarginDesk(march(5, "09:00"), "0", setup);
  desk.send({ do: "fund-top-up", amount: "1000.01" });
  desk.at(march(6, "09:00")).send({ do: "set-parameters", fundMinimum: "60000.00" });
  expect(
    Object.keys(SHARES).map((id) => desk.margins(id).topUps.map(({ amount, dueOn }) => `${amount} ${dueOn}`)),
  ).toEqual([
    ["200.00 2009-03-09"],
    ["400.01 2009-03-09"],
    ["100.00 2009-03-09", "9900.00 2009-03-10"],
    ["300.00 2009-03-09"],
  ]);
  expect(desk.place("C", "buy", 1, "1.00")).toBeNull();
});

test("an empty fund is topped up in equal parts", () => {
  const desk = new MarginDesk(march(5, "09:00"), "0", { parameters: { fundMinimum: "0" } });
  expect(desk.send({ do: "fund-top-up", amount: "1000.01" })).toBeNull();
  expect(desk.of("margin-news").map(({ member, reason }) => [member, reason.key, reason.figures.amount])).toEqual(
    Object.keys(SHARES).map((id) => [id, "fund-top-up-equal", id === "A" ? 250_01 : 250_00]),
  );
});

test("a week that comes to nothing asks for no payment", () => {
  const desk = new MarginDesk(march(5, "09:00"), "1000000.00", { parameters: { feePerMWh: "0" } });
  desk.place("A", "buy", 1, "190.00");
  desk.place("B", "sell", 1, "190.00");
  const told = desk
    .at(march(12, "09:00"))
    .of("statement")
    .filter(({ member }) => member === "A");
  expect(told.map(({ reason }) => reason.key)).toEqual(["week-closed-even", "week-invoiced", "week-settled-even"]);
  expect(told.at(-1).statement.status).toBe("paid");
});

test("members are told of a new risk factor, and of VAT only if that changed too", () => {
  const desk = new MarginDesk(march(5, "09:00"), "0");
  desk.send({ do: "set-parameters", riskFactor: "0.07" });
  desk.send({ do: "set-parameters", fundMinimum: "90000.00", vatRate: "0.23" });
  expect(desk.of("parameters-changed").map(({ reason }) => reason.figures)).toMatchObject([
    { risk: "0.07", minimum: 100_000_00 },
    { vat: "0.23" },
    { risk: "0.07", minimum: 90_000_00 },
  ]);
});
