import { test } from "vitest";
import { Exchange } from "../../electron/engine/exchange.ts";
import { forAllFlows, RULEBOOKS_WITH_OWN_POLICIES } from "../support/engine-flows.ts";
import { auditor } from "../years/checks/all.ts";

test.each(RULEBOOKS_WITH_OWN_POLICIES)(
  "%s keeps every invariant through short flows among poor members",
  (rulebook) => {
    forAllFlows(rulebook, { runs: 25, seed: 2 }, ({ setup, steps, end }) => {
      const exchange = new Exchange(setup);
      const audit = auditor(exchange.state);
      for (const { at, command } of steps) {
        audit(exchange.advance(at));
        audit([exchange.execute(command)]);
      }
      audit(exchange.advance(end));
    });
  },
);
