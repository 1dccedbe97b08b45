import { expect, test } from "vitest";
import { Desk, MON, TUE } from "../support/engine-desk.ts";
import { april, Desk2010 } from "../support/engine-desk-2010.ts";

const setMember = (desk, member, change) => desk.send({ do: "set-member", member, ...change });

test("a new member is found by its OTC code, until that changes", () => {
  const desk = new Desk(`${MON}T10:00`);
  expect(desk.send({ do: "add-member", member: "D", otcCode: "B-code" }).key).toBe("otc-code-taken");
  desk.send({ do: "add-member", member: "D", otcCode: "D-code" });
  expect(desk.post("d", 1, "25.00", { counterparty: "D-code" })).toBeNull();
  setMember(desk, "D", { otcCode: null });
  expect(desk.post("e", 1, "25.00", { counterparty: "D-code" }).key).toBe("unknown-otc-code");
});

test("members and clients stop at their limits", () => {
  const clients = Array.from({ length: 200 }, (_, index) => ({ id: `K${index}` }));
  const members = Array.from({ length: 500 }, (_, index) => ({ id: `M${index}`, clients: index === 0 ? clients : [] }));
  const desk = new Desk(`${MON}T10:00`, { members });
  expect(desk.send({ do: "add-member", member: "D" }).key).toBe("too-many-members");
  expect(desk.send({ do: "open-client", member: "M0", client: "L" }).key).toBe("too-many-clients");
});

test("a member that loses its admission keeps only its drafts", () => {
  const desk = new Desk(`${MON}T10:00`);
  desk.sell("open", 1, "25.00");
  desk.sell("draft", 1, "25.00", { local: true });
  desk.post("deal", 1, "25.00");
  setMember(desk, "A", { admitted: false });
  expect(desk.statuses("open", "draft", "deal")).toEqual(["removed", "local", "removed"]);
  setMember(desk, "A", { admitted: true });
  expect(desk.act("activate", "draft")).toBeNull();
});

test("the exchange trades for a barred member being closed out, who cannot interfere", () => {
  const desk = new Desk(`${TUE}T12:00`);
  const order = { member: "A", ref: "c", instrument: "PMOZE_A", side: "sell", price: "25.00", validity: "GTE" };
  const place = (quantity) => desk.send({ do: "close-out-place", ...order, quantity })?.key;
  expect(place(300)).toBe("not-closing-out");
  setMember(desk, "A", { admitted: false, closingOut: true });
  expect([place(1001), place(300), desk.act("cancel", "c").key]).toEqual([
    "rights-short",
    undefined,
    "placed-by-exchange",
  ]);
  desk.buy("b", 100, "25.00");
  setMember(desk, "A", { closingOut: false });
  expect(desk.order("c")).toMatchObject({ closeOut: true, filled: 100, status: "removed" });
});

test.each([{ seller: "C" }, { buyer: "C" }])("a buyer's copy with %j shows the parties none of its terms", (slip) => {
  const desk = new Desk2010(april(12, "10:00"));
  const form = { do: "otc-paper", ref: "fax", seller: "A", buyer: "B", instrument: "PMOZE_A", price: "270.00" };
  desk.send({ ...form, copy: "seller", quantity: 1000 });
  desk.send({ ...form, copy: "buyer", quantity: 77_777, ...slip });
  expect(desk.deal("fax").endReason).toMatchObject({ key: "paper-mismatch", figures: { copyQuantity: 77_777 } });
  expect(desk.toldTo("A").at(-1).reason.key).toBe("paper-other-parties");
  expect(JSON.stringify([desk.toldTo("A"), desk.toldTo("B")])).not.toMatch(/"C"|77777/);
});

test.each([
  [{}, "accepted"],
  [{ price: "270.01" }, "removed"],
  [{ quantity: 999 }, "removed"],
  [{ buyer: "C" }, "removed"],
])("during a halt, a buyer's paper form that differs by %j leaves the deal %s", (slip, status) => {
  const desk = new Desk2010(april(12, "10:00"));
  desk.send({ do: "halt", reason: "System failure" });
  const form = {
    do: "otc-paper",
    ref: "fax",
    seller: "A",
    buyer: "B",
    instrument: "PMOZE_A",
    quantity: 1000,
    price: "270.00",
  };
  expect([desk.send({ ...form, copy: "seller" }), desk.send({ ...form, copy: "buyer", ...slip })]).toEqual([
    null,
    null,
  ]);
  expect(desk.at("13:30").deal("fax")).toMatchObject({ status, cleared: false });
});

test("portfolios in a setup that trades no contracts do not stand in the way of changing a member", () => {
  const portfolios = [{ id: "P", schedulingUnit: "J", sharedWith: "B" }];
  const desk = new Desk(`${TUE}T10:00`, { members: [{ id: "A", portfolios }, { id: "B" }] });
  expect(desk.send({ do: "set-member", member: "B", name: "Nowa" })).toBeNull();
  expect(desk.events.at(-1).reason.key).toBe("member-changed");
});
