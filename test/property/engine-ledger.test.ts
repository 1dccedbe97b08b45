import { deepStrictEqual, strictEqual } from "node:assert";
import { test } from "vitest";
import { Exchange } from "../../electron/engine/exchange.ts";
import { forAllFlows, play } from "../support/engine-flows.ts";
import { sum } from "../years/checks/sums.ts";

const gross = ({ netGrosze, vatGrosze }) => netGrosze + vatGrosze;

test("once all is due, statements and invoices add up to the trades, and the exchange keeps only its fees", () => {
  forAllFlows("rpm-2010", { runs: 30, seed: 13 }, ({ setup, steps, end }) => {
    const exchange = new Exchange(setup);
    const events = [...play(exchange, steps, end)].flatMap((entry) => entry.events);
    const of = (type) => events.filter((event) => event.type === type);
    for (const { statement } of of("statement")) {
      const charged = sum(statement.lines, (line) => (line.kind === "sale" ? gross(line) : -gross(line)));
      strictEqual(statement.netGrosze, charged + statement.heldGrosze);
    }
    const invoices = of("invoice").map(({ invoice }) => invoice);
    strictEqual(new Set(invoices.map(({ number }) => number)).size, invoices.length);
    const turnover = sum(of("trade"), (trade) =>
      trade.kind === "otc-non-cleared" ? 0 : trade.valueGrosze + trade.vatGrosze,
    );
    const fees = sum(of("trade"), (trade) => 2 * (trade.feeGrosze + trade.feeVatGrosze));
    deepStrictEqual(
      ["purchase", "sale", "fee"].map((kind) => sum(invoices, (each) => (each.kind === kind ? each.grossGrosze : 0))),
      [turnover, turnover, fees],
    );
    const { accounts, books } = exchange.state;
    const heldLessArrears = sum([...accounts.values()], ({ books: { balances } }) => balances.held + balances.payable);
    strictEqual(books.balances["exchange-bank"], fees + heldLessArrears);
  });
});
