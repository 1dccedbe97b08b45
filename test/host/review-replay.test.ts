import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Journal } from "../../electron/host/store/journal.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import { translatorFor } from "../../shared/messages/translator.ts";
import { commandText, trailSentence } from "../../shared/review/trail-text.ts";
import { csvLines, exportTable, pdfPages } from "../support/host-exports.ts";
import { tamper } from "../support/host-files.ts";
import { idle, review } from "../support/host-review.ts";
import { A, deal, MONDAY, order, TUESDAY, terminalAt } from "../support/host-terminal.ts";

const at = (time) => instantIn(`${TUESDAY}T${time}`);

/** A deal, a fixing, three offers, a Stop Loss, a refusal and a purchase that takes two of the offers. */
async function session() {
  const terminal = await terminalAt(`${MONDAY}T10:00:00`);
  const { act, jump, send } = terminal;
  const refs = { deal: await act("BETA", deal("sell", 1000, "61.61", "ALFA")) };
  await act("ALFA", { do: "otc-confirm", ref: refs.deal });
  await jump(`${TUESDAY}T10:00:00`);
  await act("BETA", order("sell", 500, "25.00"));
  await act("CETUS", order("buy", 500, "25.00"));
  await jump(`${TUESDAY}T12:00:00`);
  refs.first = await act("BETA", order("sell", 300, "25.10"));
  refs.second = await act("CETUS", order("sell", 250_000, "25.10"));
  refs.dear = await act("BETA", order("sell", 100, "25.50"));
  refs.stop = await act("CETUS", order("sell", 700, "20.00", { trigger: { when: "last<=", limit: "21.00" } }));
  await jump(`${TUESDAY}T12:05:00`);
  await send({ do: "modify", ref: refs.second, quantity: 999_999 });
  refs.buy = await act("ALFA", order("buy", 400, "25.20"));
  await jump(`${TUESDAY}T12:10:00`);
  await act("CETUS", { do: "cancel", ref: refs.second });
  return { ...terminal, refs };
}

function tools({ request, view }) {
  const search = async (filter, language = "en") => {
    const events = [];
    for (let from = 0; from !== null; ) {
      const found = await request("review.search", { filter, language, from });
      events.push(...found.events);
      from = found.next;
    }
    return view("review.rows", { events });
  };
  const moment = (place, more = {}) =>
    request("review.moment", { place, instrument: A, member: null, list: "accounts", page: 0, ...more });
  return { search, moment };
}

const queue = ({ orders }) => orders.map(({ member, quantity, priceGrosze }) => [member, quantity, priceGrosze]);

test("the replay shows names, hidden orders and accounts as they stood, event by event", async () => {
  const terminal = await review(await session());
  const { search, moment } = tools(terminal);
  const { refs, view } = terminal;
  const before = await moment({ at: at("12:04:00") }, { list: "waiting" });
  expect(queue(before.book.sell)).toEqual([
    ["BETA", 300, 2510],
    ["CETUS", 250_000, 2510],
    ["BETA", 100, 2550],
  ]);
  expect(before.listed.rows).toMatchObject([{ ref: refs.stop, name: "Cetus Mills", trigger: { limitGrosze: 2100 } }]);

  const [placed] = await search({ ref: refs.buy });
  const steps = await Promise.all(
    [0, 1, 2].map((ahead) => moment({ event: placed.event + ahead }, { member: "CETUS" })),
  );
  expect(steps.map(({ book }) => [book.buy.orders[0]?.quantity, book.sell.orders[0].quantity])).toEqual([
    [400, 300],
    [100, 250_000],
    [undefined, 249_900],
  ]);
  expect(steps[2].listed.rows.map(({ member, held, inOrders }) => [member, held, inOrders])).toEqual([
    ["CETUS", 555_555 + 500 - 100, 249_900],
    ["ALFA", 1_000_000 + 1000 + 400, 0],
    ["BETA", 777_777 - 1000 - 500 - 300, 100],
  ]);
  expect(steps[1].neighbours.entry).toEqual([placed.event - 1, placed.event + 2]);
  expect((await moment({ seq: placed.seq })).event).toBe(placed.event + 2);

  const chart = view("review.chart", { instrument: A, member: "CETUS", from: at("11:30:00"), until: at("12:30:00") });
  expect(chart.quotes.map(({ bid, ask }) => [bid, ask])).toEqual([
    [null, null],
    [null, 2510],
    [null, 2550],
  ]);
  expect(chart.marks.map(({ kind, quantity }) => [kind, quantity])).toEqual([
    ["order", 250_000],
    ["trade", 100],
    ["cancel", 249_900],
  ]);
  expect(chart.rests).toEqual([{ from: at("12:00:00"), until: at("12:10:00"), side: "sell", priceGrosze: 2510 }]);
});

test("the trail is searched in either language, tells an order's life and explains each kind of trade", async () => {
  const terminal = await review(await session());
  const { search } = tools(terminal);
  const { refs, view, request } = terminal;
  const kinds = async (...query) => (await search(...query)).map(({ kind }) => kind);
  expect(await kinds({ ref: refs.second })).toEqual(["order", "refusal", "trade", "cancel"]);
  expect(await kinds({ member: "ALFA", from: at("00:00:00") })).toEqual(["order", "trade", "trade"]);
  expect(await kinds({ kind: "command", member: "ALFA" })).toEqual(["deal", "deal", "order"]);
  expect(await kinds({ text: "cetus mills 250000 25,10" })).toEqual(["order"]);
  expect(await kinds({ text: "za malo 999999" }, "pl")).toEqual(["refusal"]);
  expect(await kinds({ text: "%" })).toEqual([]);
  const [refusal] = await search({ kind: "refusal", instrument: A });
  expect(JSON.parse(view("review.entry", { seq: refusal.seq }).command)).toMatchObject({ quantity: 999_999 });

  const [otc, fixing, byTime, byPrice] = (await search({ kind: "trade" })).map(({ event }) =>
    view("review.trade", { event }),
  );
  expect(otc).toMatchObject({ kind: "otc", trade: { buyRef: refs.deal } });
  expect(fixing).toMatchObject({
    kind: "fixing",
    fixing: { priceGrosze: 2500, quantity: 500 },
    reason: { rule: "§ 30" },
  });
  expect(byTime).toMatchObject({ firstBy: "time", arriving: { ref: refs.buy, quantity: 400 } });
  expect(byTime.queue.orders.map(({ ref }) => ref)).toEqual([refs.first, refs.second, refs.dear]);
  expect(byPrice).toMatchObject({ firstBy: "price", arriving: { quantity: 100 }, reason: { rule: "§ 32.1" } });
  expect(view("review.trade", { event: refusal.event })).toBeNull();

  const exported = async (name, input) => csvLines(await exportTable(request, name, input)).slice(1);
  const { event } = refusal;
  const unsearched = await exported("review-trail", { text: "cetus 25.10" });
  expect(unsearched).toHaveLength((await search({ text: "cetus 25.10" })).length);
  expect(await exported("review-trail", { text: "cetus 25.10" })).toEqual(unsearched);
  expect(await exported("review-trail", { kind: "refusal" })).toEqual([
    expect.stringMatching(/12:05:00\.000,Amendment,CETUS,PMOZE_A,.*Amendment refused/),
  ]);
  expect((await exported("review-book", { event, instrument: A }))[1]).toContain(
    `Sell,25.10,250000,${refs.second},CETUS,Cetus Mills`,
  );
  expect(await exported("review-waiting", { event })).toEqual([expect.stringContaining("last price ≤ 21.00")]);
  expect(await exported("review-accounts", { event })).toContain("CETUS,,Cetus Mills,PMOZE_A,556055,250000,0,0,0,0,,");
  expect(await exported("review-deals", { event: (await search({ ref: refs.deal }))[0].event })).toEqual([
    expect.stringContaining("BETA,ALFA,1000,61.61,posted"),
  ]);
  const [page] = await pdfPages((await exportTable(request, "review-trail", { ref: refs.buy }, "pdf")).bytes);
  expect(page).toContain(view("app").review.head.hash);
});

test("what was recorded is shown, though today's engine would not do it", async () => {
  const terminal = await session();
  await terminal.request("workspace.close");
  tamper(terminal.path, `UPDATE journal SET events = replace(events, '"priceGrosze":2550', '"priceGrosze":2505')`);
  const { search, moment } = tools(await review(terminal, terminal.path));
  expect(queue((await moment({ at: at("12:06:00") })).book.sell)[0]).toEqual(["BETA", 100, 2505]);
  const { event } = (await search({ kind: "trade" })).at(-1);
  expect(terminal.view("review.trade", { event }).queue.orders[0].ref).toBe(terminal.refs.dear);
});

describe("a spoilt journal", () => {
  const where = `WHERE command LIKE '%"price":"25.10"%'`;
  test.each([
    `UPDATE journal SET events = 'rubbish', command = '' ${where}`,
    `UPDATE journal SET events = '[null, 7, {"type":"trade"}, {"type":"fixing"}, {"type":"order-placed","ref":{}}]' ${where}`,
    `UPDATE journal SET events = replace(events, '"quantity":300', '"quantity":{}'), at = 9000000000000000000 ${where}`,
    `UPDATE journal SET events = replace(events, 'placed-open', 'unheard-of') ${where}`,
    `DELETE FROM journal ${where}`,
    "DELETE FROM journal WHERE seq = (SELECT max(seq) FROM journal)",
    `UPDATE journal SET command = replace(command, 'Beta Energy', 'Someone Else') WHERE seq = 0`,
  ])("is read to its end, under a warning: %s", async (sql) => {
    const terminal = await session();
    await terminal.request("workspace.close");
    tamper(terminal.path, sql);
    const { search, moment } = tools(await review(terminal, terminal.path));
    expect(terminal.view("app").review.damage.key).toBe("problem.chain-broken");
    const rows = await search({});
    expect(rows.some(({ refs }) => refs.includes(terminal.refs.buy))).toBe(true);
    for (const row of rows) {
      const polish = translatorFor("pl");
      expect(commandText(row, polish) + trailSentence(row, polish)).not.toBe("");
      expect((await moment({ event: row.event })).event).toBe(row.event);
    }
  });
});

test("reading can be stopped and taken up again, and says meanwhile that the rest is unchecked", async () => {
  const terminal = await terminalAt(`${TUESDAY}T12:00:00`);
  const { request, view } = terminal;
  await request("commands.send", { commands: Array.from({ length: 200 }, () => order("buy", 1, "20.00")) });
  // Each look at the clock takes a millisecond, so a slice is a few entries on any computer.
  let ticks = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => ticks++);
  onTestFinished(() => clock.mockRestore());
  await request("review.enter");
  expect(view("review.outline")).toBeNull();
  await Promise.all(["reading", "alerts"].map((task) => request("review.cancel", { task })));
  await idle(terminal);
  expect(view("review.outline").readUpTo).toBeLessThan(200);
  expect((await tools(terminal).moment({ at: at("13:00:00") })).at).toBe(at("12:00:00"));
  await request("review.read");
  await idle(terminal);
  expect(view("review.outline")).toMatchObject({ readUpTo: null, last: 200 });
  expect((await tools(terminal).moment({ event: 150 })).book.buy.hidden).toBe(100);
});

test("the beginning of a long journal can be replayed while the rest is read", async () => {
  const terminal = await session();
  const { request, view, host } = terminal;
  const { workspace, now } = host.running;
  const journal = new Journal(workspace.sql);
  workspace.commit(() => {
    while (journal.head.seq < 50_000) journal.append(now, "clock", { do: "advance" }, []);
  });
  await request("review.enter");
  while (!view("review.outline")) await setImmediate();
  const { readingOn, readUpTo } = view("review.outline");
  expect([readingOn, readUpTo >= 2000 && readUpTo < 50_000]).toEqual([true, true]);
  expect(queue((await tools(terminal).moment({ at: at("12:06:00") })).book.sell)).toContainEqual(["BETA", 100, 2550]);
});

test("alerts follow the thresholds, which outlast the review", async () => {
  const terminal = await terminalAt(`${TUESDAY}T12:00:00`);
  const { act, request, view, path } = terminal;
  const refs = [await act("BETA", order("sell", 5000, "25.00")), await act("BETA", order("buy", 6000, "25.00"))];
  await act("CETUS", order("sell", 1000, "25.00"));
  await review(terminal);
  const list = () => view("review.alerts", { page: 0 });
  expect(list()).toMatchObject({ status: "done", rows: [{ pattern: "wash-trade", members: ["BETA"] }] });
  expect(view("review.alert", { id: list().rows[0].id }).refs).toEqual(expect.arrayContaining(refs));
  expect(csvLines(await exportTable(request, "review-alerts"))[1]).toContain("Wash trade,BETA");
  await request("review.scan", { thresholds: { washOrderShare: 100, washVolumeShare: 100 } });
  await request("workspace.close");
  await review(terminal, path);
  expect(list()).toMatchObject({ status: "done", total: 0, thresholds: { washOrderShare: 100 } });
});
