import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import {
  chargesFor,
  grossGrosze,
  meanPriceGrosze,
  ratioOf,
  timesHalfUp,
  valueGrosze,
} from "../../shared/money/arithmetic.ts";
import { collateralIn, figureOf, MEMBER_ACCOUNTS } from "../../shared/money/ledger.ts";
import { tariffAt } from "../../shared/money/tariff.ts";
import { groszeText, parseGrosze } from "../../shared/money/units.ts";

const Wide = Decimal.clone({ precision: 80, rounding: Decimal.ROUND_HALF_UP });
const price = fc.integer({ min: 1, max: 99_999_999 });
const quantity = fc.bigInt({ min: 1n, max: 10_000_000_000n }).map(Number);
const seeded = { seed: 12, numRuns: 1000 };

test.each([
  [1, 499, 0],
  [1, 500, 1],
  [2510, 300_000, 753_000],
  [2505, 100, 251],
  [99_999_999, 9_999_999_999, 999_999_989_900_000],
])("%i grosze a MWh for %i rights is %i grosze", (priceGrosze, rights, value) => {
  expect(valueGrosze(priceGrosze, rights)).toBe(value);
});

test("values agree with decimal.js", () => {
  fc.assert(
    fc.property(price, quantity, (p, q) => valueGrosze(p, q) === new Wide(p).times(q).div(1000).round().toNumber()),
    seeded,
  );
});

test("VAT and fees agree with decimal.js, for any rate the parameters allow", () => {
  const decimal = (max) =>
    fc
      .tuple(fc.bigInt({ min: 0n, max }), fc.integer({ min: 0, max: 8 }))
      .map(([digits, places]) => new Wide(String(digits)).div(1e8).toFixed(places, Decimal.ROUND_DOWN));
  fc.assert(
    fc.property(price, quantity, decimal(10n ** 8n), decimal(10n ** 11n - 1n), (p, q, vatRate, feePerMWh) => {
      const value = new Wide(p).times(q).div(1000).round();
      const fee = new Wide(feePerMWh).times(q).div(10).round();
      const wanted = [value.times(vatRate), fee, fee.times(vatRate), value.times(vatRate).plus(value)];
      const { vatGrosze, feeGrosze, feeVatGrosze } = chargesFor(value.toNumber(), q, { vatRate, feePerMWh });
      expect([vatGrosze, feeGrosze, feeVatGrosze, grossGrosze(p, q, ratioOf(vatRate))]).toEqual(
        wanted.map((each) => each.round().toNumber()),
      );
    }),
    seeded,
  );
});

test("weighted means agree with decimal.js", () => {
  fc.assert(
    fc.property(price, quantity, price, quantity, (p1, q1, p2, q2) => {
      const mean = new Wide(p1)
        .times(q1)
        .plus(new Wide(p2).times(q2))
        .div(q1 + q2);
      return meanPriceGrosze(BigInt(p1) * BigInt(q1) + BigInt(p2) * BigInt(q2), q1 + q2) === mean.round().toNumber();
    }),
    seeded,
  );
});

test("VAT is worked out from the rounded figure, and rounds half up", () => {
  // 1.50 × 23% is 0.345. The fee is 0.12 × 0.125 = 0.015, so 0.02; its VAT is 0.0046.
  expect(chargesFor(150, 125, { vatRate: "0.23", feePerMWh: "0.12" })).toEqual({
    valueGrosze: 150,
    vatGrosze: 35,
    grossGrosze: 185,
    feeGrosze: 2,
    feeVatGrosze: 0,
  });
});

test("VAT is 22% until 2010 ends in Warsaw, unless it is set", () => {
  expect(tariffAt({}, instantIn("2010-12-31T23:59")).vatRate).toBe("0.22");
  expect(tariffAt({}, instantIn("2011-01-01T00:00")).vatRate).toBe("0.23");
  expect(tariffAt({ vatRate: "0.08" }, instantIn("2011-01-01T00:00")).vatRate).toBe("0.08");
});

test("amounts are read and written without binary fractions", () => {
  expect(["1.15", "25.1", "25.100", "7", "-0.05", "-0.00"].map(parseGrosze)).toEqual([115, 2510, 2510, 700, -5, 0]);
  for (const text of ["25.101", "1e3", "25,10", "", " 1", ".5"]) expect(parseGrosze(text)).toBeNull();
  expect([5, -5, 2510].map(groszeText)).toEqual(["0.05", "-0.05", "25.10"]);
});

test("an amount is read exactly when it is up to thirteen digits of PLN and whole grosze", () => {
  const texts = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."00019.-+ e:/"), maxLength: 8 }),
    fc.stringMatching(/^-?\d{11,14}(\.\d{0,3}0{0,20})?$/),
  );
  const expected = (text) =>
    /^-?\d{1,13}(\.\d{1,2}0*)?$/.test(text) ? new Wide(text).times(100).toNumber() + 0 : null;
  fc.assert(
    fc.property(texts, (text) => Object.is(parseGrosze(text), expected(text))),
    { ...seeded, numRuns: 3000 },
  );
});

test("rounding stays exact on both sides of the change to bigint", () => {
  const vat = ratioOf("0.23");
  const edge = Math.floor(Number.MAX_SAFE_INTEGER / 46);
  for (let amount = edge - 300; amount < edge + 300; amount++)
    expect(timesHalfUp(amount, vat)).toBe(new Wide(amount).times("0.23").round().toNumber());
});

test("the quick sum of collateral takes the same accounts as the ledger's figure", () => {
  const balances = Object.fromEntries(MEMBER_ACCOUNTS.map((name, place) => [name, 2 ** place]));
  expect(collateralIn(balances)).toBe(figureOf(balances, "collateral"));
});
