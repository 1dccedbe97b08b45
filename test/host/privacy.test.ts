import { basename } from "node:path";
import { expect, test } from "vitest";
import { DESK_VIEWS } from "../../shared/protocol/desk.ts";
import { CANDLE_SPANS } from "../../shared/protocol/market.ts";
import { ORDER_GROUPS } from "../../shared/protocol/member.ts";
import { REVIEW_VIEWS } from "../../shared/protocol/review.ts";
import { VIEWS } from "../../shared/protocol/views.ts";
import { EXAM, everythingReceived, secretsIn, tryEveryRequest } from "../support/guest-sweep.ts";
import { ACCOUNT_INPUTS } from "../support/host-accounts.ts";
import { classAt } from "../support/host-class.ts";
import { row } from "../support/host-drafts.ts";
import { finishExport } from "../support/host-exports.ts";
import { MARGIN_INPUTS } from "../support/host-margins.ts";
import { A, deal, MONDAY, order, problem, TUESDAY, terminalAt } from "../support/host-terminal.ts";
import { COEFFICIENTS } from "../support/house-desk.ts";

const instrument = A;
const page = 0;

const ADJUST = { do: "adjust", member: "BETA", instrument, quantity: -999_999 };

/** Everything that a seat can ask for, including about other members' refs, as pairs of a view's name and answer. */
function everyAnswer(view, refs) {
  const acts = ["cancel", "suspend", "activate", "otc-confirm", "otc-cancel"];
  const commandsOn = (ref) => [
    ...acts.map((act) => ({ do: act, ref })),
    ...["modify", "otc-modify"].map((act) => ({ do: act, ref, price: "30.00" })),
  ];
  const inputs = {
    ...Object.fromEntries(
      ["orders", "deals", "trades", "statements", "log", "outside"].map((list) => [`desk.${list}`, [{ page }]]),
    ),
    ...Object.fromEntries(
      ["class", "members", "parameters", "shortfalls", "week", "margins", "irdn24", "delivery"].map((name) => [
        `desk.${name}`,
        [{}],
      ]),
    ),
    "desk.imported": [{ fingerprint: "0" }],
    "desk.accounts": [{ member: "BETA" }],
    "desk.verdict": [{ command: ADJUST }],
    halts: [{}],
    ...Object.fromEntries(
      ["hourly.day", "hourly.positions", "hourly.tenders", "desk.tenders"].map((name) => [name, [{}]]),
    ),
    ...Object.fromEntries(["house.account", "house.prices", "house.notices", "desk.house"].map((name) => [name, [{}]])),
    ...Object.fromEntries(
      ["house", "desk"].flatMap((side) => [
        [`${side}.collateral`, [{}]],
        [`${side}.bills`, [{}]],
        [`${side}.invoices`, [{ page }]],
      ]),
    ),
    "desk.house-account": [{ member: "BETA" }],
    branching: [{}],
    opening: [{}],
    debrief: [MONDAY, TUESDAY].map((date) => ({ date, page })),
    lesson: [{}],
    news: [{}],
    "desk.market": [{}],
    ...ACCOUNT_INPUTS,
    ...MARGIN_INPUTS,
    clock: [{}],
    resultDays: [{ page }],
    dayResults: [MONDAY, TUESDAY].map((date) => ({ date, page })),
    indexHistory: ["session", "otc"].map((market) => ({ instrument, market })),
    baskets: [{}],
    basket: [0, 1].map((basket) => ({ basket, from: 0, moment: "soonest" })),
    instruments: [{}],
    series: [{}],
    curve: [{ against: null }],
    settlementPrices: [{ instrument }],
    settlementWorking: [{ instrument, date: null }],
    netPositions: [{}],
    book: ["level", "order"].map((by) => ({ instrument, by })),
    auction: [{ instrument }],
    candles: CANDLE_SPANS.map((span) => ({ instrument, span })),
    trades: [{ instrument, page }],
    fills: [{ page }],
    holdings: [{}],
    orders: ORDER_GROUPS.map((group) => ({ group, page })),
    history: refs.map((ref) => ({ ref })),
    deals: [{ page }],
    inbox: [{}],
    messages: [{ page }],
    calendar: [{ month: "2026-05" }],
    preview: refs.flatMap(commandsOn).map((command) => ({ command })),
  };
  const names = Object.keys(VIEWS).filter((name) => name !== "app" && name !== "lessons" && !(name in REVIEW_VIEWS));
  return names.flatMap((name) => inputs[name].map((input) => [name, view(name, input)]));
}

const everythingSeen = (view, refs) => JSON.stringify(everyAnswer(view, refs));

test("a seat sees nothing of another member but the name of its own OTC counterparty", async () => {
  const { act, jump, sit, send, view } = await terminalAt(`${MONDAY}T10:00:00`);
  const seenBy = async (seat, refs) => sit(seat).then(() => everythingSeen(view, refs));
  // BETA's balances, draft, Stop Loss, protection and refused order: each figure occurs nowhere else.
  const secrets = /\b(777777|776777|31337|4242|1313|1717|999888)\b|Beta Energy/g;
  const protection = { trigger: { when: "last>=", limit: "17.17" }, validity: "FAK" };
  const contract = await act("BETA", deal("sell", 1000, "61.61", "ALFA", { protection }));
  const refs = [contract, `${contract}-BL`, await act("BETA", order("sell", 31_337, "40.00", { local: true }))];
  await send(order("sell", 999_888, "40.00"));
  const check = async () => {
    const [counterparty, stranger] = [await seenBy("ALFA", refs), await seenBy("CETUS", refs)];
    expect(counterparty).toContain("BETA");
    expect(counterparty.match(new RegExp(`${secrets.source}|CETUS|Cetus`, "g"))).toBeNull();
    expect(stranger.match(new RegExp(`${secrets.source}|ALFA|Alfa|BETA|\\b6161\\b`, "g"))).toBeNull();
  };
  await check();
  await act("ALFA", { do: "otc-confirm", ref: contract });
  await jump(`${TUESDAY}T10:00:00`);
  refs.push(await act("BETA", order("sell", 500, "25.00")), await act("CETUS", order("buy", 300, "25.00")));
  await check();
  await jump(`${TUESDAY}T11:30:00`);
  refs.push(await act("BETA", order("sell", 4242, "12.00", { trigger: { when: "last<=", limit: "13.13" } })));
  await act("CETUS", order("buy", 100, "25.00"));
  await check();
  const own = await seenBy("BETA", refs);
  expect([...new Set(own.match(secrets))]).toEqual(expect.arrayContaining(["31337", "4242", "1313", "1717", "999888"]));
  // The operator keeps the register, but is not shown drafts, Stop Losses or a member's refusals.
  const operator = await seenBy(null, refs);
  expect(operator).toContain("Beta Energy");
  expect(operator).not.toMatch(/\b(31337|4242|1313|1717|999888)\b/);
});

test("nothing private to another seat, or to the host, is among the bytes that reach a guest", async () => {
  const { host, path, real, join, jump, request, seat } = await classAt(`${MONDAY}T10:00:00`);
  await request("preferences.set", { layout: "hosts-layout" });
  const [spy, beta] = [await join("ALFA"), await join("BETA", "Secret Trainee")];
  const protection = { trigger: { when: "last<=", limit: "17.17" }, validity: "FAK" };
  const refs = [(await beta.send(deal("sell", 1000, "61.61", "ALFA", { protection }))).ref];
  await spy.send({ do: "otc-confirm", ref: refs[0] });
  await beta.request("basket.create", { name: "Secret basket" });
  for (const basket of [1, 2])
    await beta.request("basket.edit", { basket, edit: { do: "insert", at: 0, rows: [row("sell", 86_421, 4000)] } });
  await jump(`${TUESDAY}T11:30:00`);
  const stopLoss = order("sell", 4242, "12.00", { trigger: { when: "last<=", limit: "13.13" } });
  for (const command of [order("sell", 31_337, "40.00", { local: true }), stopLoss, order("sell", 999_888, "40.00")])
    refs.push((await beta.send(command)).ref);
  await beta.send(order("sell", 500, "25.00"));
  await spy.send(order("buy", 300, "25.00"));

  await request("trainee.add", { name: "Hosts Profile" });
  await beta.request("exam.start", EXAM);
  const [exam] = JSON.stringify(await beta.request("exam.state")).match(/\w{8}(-\w{4}){3}-\w{12}/);
  const table = { name: "orders", input: {} };
  const { job } = await beta.request("export.table", { table, format: "csv-en", language: "en" });
  const standing = async () => [
    await beta.view("orders", { group: "live", page }),
    (await beta.view("baskets")).baskets,
  ];

  const before = await standing();
  await tryEveryRequest(spy, { refs, job, exam });
  spy.connection.seatShown = "BETA";
  await expect(spy.send(order("sell", 1, "25.00"))).rejects.toMatchObject(problem("seat-changed"));
  spy.connection.seatShown = undefined;
  await expect(spy.send(order("sell", 1, "25.00", { member: "BETA" }))).rejects.toMatchObject(problem("bad-request"));
  expect(await standing()).toEqual(before);
  expect((await finishExport(beta.request, { job })).bytes.toString()).toContain("31337");

  const betas = ["776777", "31337", "4242", "1313", "1717", "999888", "86421", "Beta Energy", "Secret basket"];
  betas.push("Secret Trainee", beta.pass, exam);
  const others = [basename(host.home.folder), basename(path), "hosts-layout", "Hosts Profile", seat("BETA").code];
  others.push("CETUS", "Cetus", "555555");
  const views = [["app", {}], ...everyAnswer((_name, input) => input, refs)];
  const received = (guest) => everythingReceived(guest, views, [{ exam }], () => (real.now += 10_000));
  const spied = await received(spy);
  expect(spied).toMatch(/Alfa Brokers.*BETA/s);
  expect(secretsIn(spied, [...betas, ...others, "777777"])).toEqual([]);
  // The same search does find each secret where it belongs.
  expect(secretsIn(await received(beta), [...betas, ...others])).toEqual(betas);
});

/** Every sum of 1,000 PLN or more in a view, in grosze and as a file has it. Prices, which are public, are less. */
const sumsIn = (data) =>
  [...JSON.stringify(data).matchAll(/Grosze":"?-?(\d{4,})(\d\d)\b/g)].flatMap(([, zloty, grosze]) => [
    `${zloty}${grosze}`,
    `${zloty}.${grosze}`,
  ]);

test.each([
  {
    rules: { rulebook: "rtee-2009", alongside: ["rpm-2010", "chp-2010"], parameters: { riskFactor: "0.0713" } },
    series: ["BASE_W-21-09", "BASE_Y-10"],
    days: ["2009-05-12", "2009-05-19"],
    own: ["margins", "money", "deliveryMonth", "positions"],
    rights: { [A]: 777_777 },
    shown: ['":83,', "JG-Secret"],
  },
  {
    rules: { rulebook: "kdpw-2013", parameters: COEFFICIENTS },
    series: ["BASE_W-04-13", "BASE_Y-14"],
    days: ["2013-01-15", "2013-01-22"],
    // The clearing house shows a position by its deposits, and not as a number of contracts.
    own: ["house.account"],
    shown: [],
  },
])("nor are its margins, positions, deposits or portfolios under $rules.rulebook", async (market) => {
  const { rules, series, days, own, rights, shown } = market;
  const portfolios = [{ id: "Secret-Portfolio", schedulingUnit: "JG-Secret" }];
  const { real, join, jump } = await classAt(`${days[0]}T10:00:00`, {
    ...rules,
    instruments: series.map((id) => ({ id, referencePrice: "170.00" })),
    members: [
      { id: "ALFA", name: "Alfa Brokers", cash: "50000000.00" },
      { id: "BETA", name: "Beta Energy", cash: "76543210.98", portfolios, rights },
      { id: "CETUS", name: "Cetus Mills", cash: "87654321.09" },
    ],
  });
  const [spy, beta, cetus] = [await join("ALFA"), await join("BETA"), await join("CETUS")];
  const refs = [];
  const place = async (guest, ...terms) => {
    const { ref, refusal } = await guest.send(order(...terms));
    expect(refusal).toBeNull();
    if (guest === beta) refs.push(ref);
  };
  // BETA ends with 83 contracts in each series, which is neither a trade's size nor the day's volume.
  for (const instrument of series)
    for (const [seller, buyer, quantity, price] of [
      [cetus, beta, 47, "171.37"],
      [cetus, beta, 43, "173.91"],
      [beta, cetus, 7, "169.13"],
      [cetus, spy, 5, "172.59"],
    ]) {
      await place(seller, "sell", quantity, price, { instrument });
      await place(buyer, "buy", quantity, price, { instrument });
    }
  await place(beta, "buy", 3, "131.31", { instrument: series[1], local: true });
  await beta.request("accounts.send", { command: { do: "deposit", amount: "424242.42" } });
  // By then the week is in delivery, and the year has a week of margins behind it.
  await jump(`${days[1]}T10:00:00`);
  await place(beta, "buy", 2, "150.07", { instrument: series[1] });

  const general = everyAnswer((_name, input) => input, refs);
  const aimed = (input, instrument, date) => {
    const aims = Object.entries({ instrument, date }).filter(([field]) => field in input);
    return { ...input, ...Object.fromEntries(aims) };
  };
  const asked = series.flatMap((instrument, place) =>
    general.map(([name, input]) => [name, aimed(input, instrument, days[place])]),
  );
  const views = [...new Map(asked.map((pair) => [JSON.stringify(pair), pair])).values()];
  const ownViews = (guest) =>
    Promise.all(general.flatMap((pair) => (own.includes(pair[0]) ? guest.view(...pair) : [])));
  const betas = await ownViews(beta);
  const sums = [...new Set(sumsIn(betas))];
  expect(sums.length).toBeGreaterThan(16);
  const named = ["Secret-Portfolio", "13131", "42424242", "7654321098", ...shown];
  // A message's own number can be 83 too.
  const received = async (guest, kinds) =>
    (await everythingReceived(guest, views, [], () => (real.now += 10_000), kinds)).replaceAll(/"id":\d+/g, "");
  // The same search does find each secret where it belongs.
  expect(secretsIn(await received(beta, []), named)).toEqual(named);
  const spied = await received(spy, ["table"]);
  expect(spied).toContain("17137");
  expect(
    secretsIn(spied, [
      ...named,
      ...sums,
      '":83,',
      "JG-Secret",
      "Beta Energy",
      "777777",
      "BETA",
      "CETUS",
      "Cetus",
      "8765432109",
    ]),
  ).toEqual([]);
});

test("a buyer learns that the seller was short, but not what it held", async () => {
  const { host, act, jump, view, sit } = await terminalAt(`${MONDAY}T10:00:00`);
  const ref = await act("BETA", deal("sell", 700_000, "25.00", "ALFA"));
  await act("ALFA", { do: "otc-confirm", ref });
  const { workspace } = host.running;
  workspace.commit(() =>
    workspace.execute({ do: "adjust", member: "BETA", instrument, quantity: -123_456 }, "scenario"),
  );
  await jump();
  expect(view("deals", { page }).rows[0].endReason.key).toBe("deal-counterparty-short");
  expect(everythingSeen(view, [ref])).not.toMatch(/654321|123456/);
  await sit("BETA");
  expect(view("deals", { page }).rows[0].endReason.figures.held).toBe(654_321);
});

test("an OTC index waits for the next publication of results", async () => {
  const { act, jump, sit, view } = await terminalAt(`${MONDAY}T10:00:00`);
  await act("ALFA", { do: "otc-confirm", ref: await act("BETA", deal("sell", 1000, "61.61", "ALFA")) });
  await sit("CETUS");
  await jump(`${TUESDAY}T14:29:59`);
  expect(everythingSeen(view, [])).not.toMatch(/\b6161\b/);
  await jump(`${TUESDAY}T14:30:00`);
  expect(view("instruments")[1].otcIndex).toMatchObject({ name: "TGEozeaTP", date: MONDAY, priceGrosze: 6161 });
  expect(view("messages", { page }).rows[0].reason).toMatchObject({ key: "index-set", figures: { price: 6161 } });
});

test.each([
  ["in another member's name", order("sell", 1, "25.00", { member: "BETA" })],
  ["as the operator", { do: "adjust", member: "ALFA", instrument, quantity: 1 }],
])("a seat cannot act %s", async (_name, command) => {
  const { send } = await terminalAt(`${TUESDAY}T10:00:00`);
  await expect(send(command)).rejects.toMatchObject(problem("bad-request"));
});

test("the operator's views and commands are its seat's alone, and it has none of a member's", async () => {
  const { request, send, sit, view } = await terminalAt(`${TUESDAY}T10:00:00`, {
    rulebook: "rpm-2010",
    alongside: ["rtee-2009"],
  });
  const answered = () => [...new Set(everyAnswer(view, ["x"]).flatMap(([name, data]) => (data === null ? [] : name)))];
  expect(answered().filter((name) => name in DESK_VIEWS)).toEqual([]);
  await expect(request("desk.send", { command: ADJUST })).rejects.toMatchObject(problem("not-operator"));

  await sit(null);
  expect(answered().sort()).toEqual(
    // These rules have no clearing house.
    [
      ...Object.keys(DESK_VIEWS).filter((name) => !/^desk\.(house|collateral|bills|invoices|tenders)/.test(name)),
      "calendar",
      "clock",
      "halts",
      "instruments",
      "news",
      "series",
      "curve",
      "settlementPrices",
    ].sort(),
  );
  await expect(send(order("buy", 1, "25.00"))).rejects.toMatchObject(problem("no-seat"));
  await expect(request("orders.all", { act: "cancel" })).rejects.toMatchObject(problem("no-seat"));
  for (const command of [
    order("buy", 1, "25.00", { member: "ALFA", ref: "x" }),
    { do: "withdraw", member: "ALFA", amount: "1" },
  ])
    await expect(request("desk.send", { command })).rejects.toMatchObject(problem("bad-request"));
});
