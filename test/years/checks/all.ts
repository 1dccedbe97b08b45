import { contractsCheck } from "./contracts.ts";
import { moneyCheck } from "./money.ts";
import { numberingCheck } from "./numbering.ts";
import { ordersCheck } from "./orders.ts";
import { rightsCheck } from "./rights.ts";
import { wordingCheck } from "./wording.ts";

/** Answers with a function to be given the exchange's entries, all of them, as they are made. It throws at a fault. */
export function auditor(state) {
  const checks = [numberingCheck, rightsCheck, moneyCheck, ordersCheck, contractsCheck, wordingCheck].map((make) =>
    make(state),
  );
  return (entries) => {
    for (const entry of entries) for (const { follow } of checks) follow?.(entry);
    if (entries.some(({ refusal }) => !refusal)) for (const { check } of checks) check?.();
  };
}
