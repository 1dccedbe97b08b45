import { ordersOf } from "../read.ts";
import { contractsCheck } from "./contracts.ts";
import { moneyCheck } from "./money.ts";
import { numberingCheck } from "./numbering.ts";
import { ordersCheck } from "./orders.ts";
import { rightsCheck } from "./rights.ts";
import { sessionsCheck } from "./sessions.ts";
import { standingCheck } from "./standing.ts";
import { wordingCheck } from "./wording.ts";

/** Each may `follow` the entries, to work out for itself how things should stand, and `check` that they do. */
const CHECKS = [
  numberingCheck,
  rightsCheck,
  moneyCheck,
  ordersCheck,
  sessionsCheck,
  standingCheck,
  contractsCheck,
  wordingCheck,
];

/** Answers with a function to be given the exchange's entries, all of them, as they are made. It throws at a fault. */
export function auditor(state) {
  const checks = CHECKS.map((make) => make(state));
  return (entries) => {
    for (const entry of entries) for (const { follow } of checks) follow?.(entry);
    if (entries[0]?.refusal) return;
    const orders = ordersOf(state);
    for (const { check } of checks) check?.(orders);
  };
}
