import { expect, onTestFinished, test, vi } from "vitest";
import { instantIn, wallClock } from "../../shared/calendar/warsaw.ts";
import { draftsAt, row } from "../support/host-drafts.ts";
import { MONDAY, PEOPLE, problem, SIMULATED, TUESDAY } from "../support/host-terminal.ts";

const EVENING = `${MONDAY}T20:00:00`;
const OPENING = `${TUESDAY}T09:30:00`;

test("refused rows stay local with their reasons, and are corrected and sent again without duplicates", async () => {
  const { add, edit, activate, look, orders, info, reopen, column } = await draftsAt(`${TUESDAY}T10:00:00`);
  const rows = [row("sell", 700_000, 2500), row("sell", 700_000, 2600), row("buy", 10, 2000, { validity: "FAK" })];
  await add([...rows, row("buy", 0, 2000), {}, { side: "buy" }]);
  await activate();
  await activate();
  await reopen();
  expect(info().activation).toMatchObject({ accepted: 0, refused: 3, incomplete: 1 });
  expect(
    look()
      .rows.slice(0, 4)
      .map(({ order, refusal }) => [order?.status, refusal?.key]),
  ).toEqual([
    ["open", undefined],
    ["local", "rights-short"],
    ["local", "continuous-only"],
    [undefined, "quantity-out-of-range"],
  ]);
  const [short, immediate] = orders("local");
  expect(await edit({ do: "fill", from: 0, to: 4, cells: { quantity: 300_000, validity: "GTE" } })).toMatchObject({
    locked: 1,
  });
  expect(orders("local")).toMatchObject([{ ref: short.ref, quantity: 300_000 }]);
  expect(orders("done")).toMatchObject([{ ref: immediate.ref, status: "cancelled" }]);
  await activate();
  expect(column("quantity").slice(0, 4)).toEqual([700_000, 300_000, 300_000, 300_000]);
  expect(orders("live").map(({ status, priceGrosze }) => `${status} ${priceGrosze}`)).toEqual([
    "open 2500",
    "open 2600",
    "open 2000",
    "open 2000",
  ]);
  // Neither taking a sent row out and back, nor suspending its order, makes it go again.
  await edit({ do: "remove", from: 0, to: 1 });
  await edit({ do: "undo" });
  await activate();
  expect(info().activation.accepted).toBe(0);
});

test("a refused row and its local order follow each other", async () => {
  const { add, edit, activate, look, orders, send, request } = await draftsAt(EVENING);
  await add([row("buy", 1, 2500), row("buy", 2, 2500), row("buy", 3, 2500)]);
  await activate();
  const [first, second] = orders("local");
  await send({ do: "modify", ref: first.ref, price: "24.00" });
  await send({ do: "cancel", ref: second.ref });
  await edit({ do: "remove", from: 2, to: 3 });
  expect(orders("local")).toMatchObject([{ ref: first.ref }]);
  await edit({ do: "undo" });
  expect(look().rows).toMatchObject([
    { cells: { price: 2400 } },
    { order: { status: "cancelled", sent: true } },
    { order: null, cells: { quantity: 3 } },
  ]);
  await request("basket.delete", { basket: 1 });
  expect([orders("local"), look().count]).toEqual([[], 0]);
});

const WAYS = {
  "across a jump": ({ jump }) => jump(`${TUESDAY}T09:40:00`),
  async "at 600×"({ jump, request, real, time }) {
    await jump(`${TUESDAY}T09:25:00`);
    await request("clock.set", { mode: "running", speed: 600 });
    real.now += 777;
    await expect.poll(time).toBe(`${TUESDAY}T09:32:46`);
  },
  async "catching up after a restart"({ request, real, path, settle }) {
    await request("clock.set", { mode: "real" });
    await request("workspace.close");
    real.now = instantIn(`${TUESDAY}T09:40:00`);
    await request("workspace.open", { path });
    await settle();
  },
};

test.each(Object.keys(WAYS))("a planned basket goes once, as entry opens, from any seat: %s", async (way) => {
  const terminal = await draftsAt(EVENING, { members: [...PEOPLE, ...SIMULATED] }, { realTime: EVENING });
  const { add, request, sit, journal, info, jump, reopen } = terminal;
  await add([row("buy", 1000, 100), row("sell", 2_000_000, 9000)]);
  await request("basket.schedule", { basket: 1, when: "entry" });
  expect(info().planned).toEqual({ when: "entry", at: instantIn(OPENING) });
  await sit("BETA");
  await WAYS[way](terminal);
  await reopen();
  await request("simulation.switch", { on: false });
  await jump(`${TUESDAY}T11:05:00`);
  expect(journal("seat").map((entry) => `${entry.at} ${entry.member} ${entry.do}`)).toEqual(
    ["place", "activate", "place", "activate"].map((act) => `${instantIn(OPENING)} ALFA ${act}`),
  );
  await sit("ALFA");
  expect(info()).toMatchObject({ planned: null, activation: { accepted: 1, refused: 1 } });
});

test("a plan can wait for continuous trading, follows a retimed day, and can be called off", async () => {
  const { add, request, host, jump, orders } = await draftsAt(EVENING);
  await add([row("sell", 1, 2000, { when: "last<=", trigger: 2100 })]);
  await request("basket.schedule", { basket: 1, when: "continuous" });
  await request("basket.create", { name: "", copyOf: 1 });
  await request("basket.schedule", { basket: 2, when: "entry" });
  await request("basket.schedule", { basket: 2, when: null });
  const { workspace } = host.running;
  const session = { opens: "11:35", fixing: "12:00", continuous: "12:01", closes: "13:30" };
  workspace.commit(() => workspace.execute({ do: "set-day", date: TUESDAY, session }, "scenario"));
  await jump(`${TUESDAY}T13:00:00`);
  expect(orders("live").map(({ status, placedAt }) => [status, wallClock(placedAt)])).toEqual([
    ["waiting", `${TUESDAY}T12:01:00`],
  ]);
});

test("a long activation holds the clock, can be stopped, and after a restart goes on where it was", async () => {
  const { add, edit, request, info, reopen, jump, journal } = await draftsAt(`${TUESDAY}T10:00:00`);
  const count = 300;
  // Each look at the clock takes a millisecond, so that the work outlasts a slice on any computer.
  let elapsed = performance.now();
  const clock = vi.spyOn(performance, "now").mockImplementation(() => ++elapsed);
  onTestFinished(() => clock.mockRestore());
  await add(Array.from({ length: count }, (_, index) => row("buy", index + 1, 2000)));
  await request("basket.activate", { basket: 1 });
  await expect(edit({ do: "remove", from: 0, to: 1 })).rejects.toMatchObject(problem("basket-busy"));
  await request("basket.schedule", { basket: 1, when: null });
  const { accepted, left, stopped } = info().activation;
  expect([stopped, left > 0, accepted + left]).toEqual([true, true, count]);
  await request("basket.activate", { basket: 1 });
  expect(info().activation.left).toBeGreaterThan(0);
  await reopen();
  await jump(`${TUESDAY}T10:30:00`);
  const entries = journal("seat");
  expect(entries.filter((entry) => entry.do === "place").map(({ quantity }) => quantity)).toEqual(
    Array.from({ length: count }, (_, index) => index + 1),
  );
  expect([...new Set(entries.map(({ at }) => wallClock(at)))]).toEqual([`${TUESDAY}T10:00:00`]);
});

test("a damaged workspace activates nothing more", async () => {
  const { add, request, host, journal, settle, sit } = await draftsAt(`${TUESDAY}T10:00:00`);
  await add(Array(1500).fill(row("buy", 1, 2000)));
  await request("basket.activate", { basket: 1 });
  host.running.freeze({ key: "problem.chain-broken", figures: {} });
  const { length } = journal("seat");
  await sit("ALFA");
  await settle();
  expect([journal("seat").length, length < 3000]).toEqual([length, true]);
  await expect(request("basket.create", { name: "" })).rejects.toMatchObject(problem("read-only"));
});
