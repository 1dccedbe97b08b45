import { expect, test } from "vitest";
import { translatorFor } from "../../shared/messages/translator.ts";
import { amountText, basisText, measureText } from "../../shared/review/alert.ts";

const english = translatorFor("en");

test("less than a minute is given in seconds", () =>
  expect([0.18, 1, 2.75].map((value) => amountText("minutes", value, english))).toEqual([
    "11\u00a0s",
    "1\u00a0min",
    "2.75\u00a0min",
  ]));

test("a measure in a report says when it falls short of its threshold", () => {
  const text = (value, met) => measureText({ id: "spoofDelay", value, threshold: 30, met }, english);
  expect(text(45, false)).toMatch(/: 45\ss \(at most 30\ss, not met\)$/);
  expect(text(20, true)).toMatch(/: 20\ss \(at most 30\ss\)$/);
});

test("the reservation about certificates is not made of a power market", () => {
  expect(basisText({ rulebook: "rtee-2009" }, english)).not.toContain("certificates");
  expect(basisText({ rulebook: "rtee-2009", alongside: ["rpm-2010"] }, english)).toContain("certificates");
});
