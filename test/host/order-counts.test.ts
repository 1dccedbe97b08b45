import { expect, test } from "vitest";
import { A, order, TUESDAY, terminalAt } from "../support/host-terminal.ts";

test("the counts follow each order from group to group, and are the same after reopening", async () => {
  const { act, view, reopen } = await terminalAt(`${TUESDAY}T11:30:00`);
  const counts = () => view("orders", { group: "live", page: 0 }).counts;
  const trigger = { instrument: A, when: "last<=", limit: "20.00" };
  const first = await act("ALFA", order("sell", 10, "26.00"));
  const second = await act("ALFA", order("sell", 10, "26.10"));
  await act("ALFA", order("sell", 10, "26.20"));
  await act("ALFA", order("sell", 10, "19.00", { trigger }));
  await act("ALFA", { do: "suspend", ref: second });
  expect(counts()).toEqual({ live: 4, open: 2, local: 1, waiting: 1, done: 0 });
  await act("ALFA", { do: "cancel", ref: first });
  expect(counts()).toEqual({ live: 3, open: 1, local: 1, waiting: 1, done: 1 });
  await act("BETA", order("buy", 10, "26.20"));
  expect(counts()).toEqual({ live: 0, open: 0, local: 0, waiting: 0, done: 1 });
  await act("ALFA", { do: "cancel", ref: second });
  expect(counts()).toEqual({ live: 1, open: 0, local: 0, waiting: 1, done: 3 });
  await reopen();
  expect(counts()).toEqual({ live: 1, open: 0, local: 0, waiting: 1, done: 3 });
});
