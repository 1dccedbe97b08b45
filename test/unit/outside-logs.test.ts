import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { finish } from "../../electron/cli/finish.ts";
import { verifyPath } from "../../electron/cli/verify.ts";
import { checkLog } from "../../electron/outside-logs/check-log.ts";
import { saveLog } from "../../electron/outside-logs/save-log.ts";
import { exactTime } from "../../shared/calendar/exact-time.ts";
import { LOG_TERMS } from "../../shared/outside-logs/log-cells.ts";
import { orderLogForm } from "../../shared/outside-logs/order-log-form.ts";
import { tradeListForm } from "../../shared/outside-logs/trade-list-form.ts";
import { sesja } from "../support/host-cli.ts";
import { journalOf, tempPath } from "../support/host-files.ts";
import { read, STYLE, windows1250, workbook } from "../support/spreadsheets.ts";

const readOrders = (content) => read(content, {}, orderLogForm(LOG_TERMS));
const readTrades = (content) => read(content, {}, tradeListForm(LOG_TERMS));
const ORDERS = "Time,Member,Action,Order,Instrument,Side,Quantity,Price,Validity\n";
const TRADES = "Time,Instrument,Price,Quantity,Buyer,Seller\n";
const EXAMPLE = readFileSync("examples/order-log.csv", "utf8");

describe("reading", () => {
  test("a Polish log gives what the English one does", () => {
    const polish = `Dziennik zleceń;;;;;;;;;
Data;Godzina;Członek Giełdy;Operacja;Nr zlecenia;Instrument;K/S;Wolumen [MWh];Limit ceny;Ważność
14.04.2026;9:41:07,12;ALFA;Złożenie;A-1;PMOZE_A;S;300;25,10;do końca notowań
14.04.2026;11:00:00;ALFA;Realizacja;A-1;PMOZE_A;S;100;25,10;
14.04.2026;12:05;ALFA;Modyfikacja;A-1;;;;25,60;
14.04.2026;12:30:09;;Anulowanie;A-1;;;;;`;
    const { rows, problems, skipped } = readOrders(windows1250(polish));
    expect([problems, skipped.map(({ row }) => row.number)]).toEqual([[], [1, 4]]);
    expect(rows).toEqual([
      { ...readOrders(EXAMPLE).rows[0], row: 3 },
      { row: 5, at: Date.parse("2026-04-14T10:05:00Z"), do: "modify", member: "ALFA", ref: "A-1", price: "25.60" },
      { row: 6, at: Date.parse("2026-04-14T10:30:09Z"), do: "cancel", member: "ALFA", ref: "A-1" },
    ]);
  });

  test("fractions of a second and zones are kept, in text and in workbooks", () => {
    const timeOf = (cell, heading = "Time") => {
      const rows = [
        [heading, "Instrument", "Price", "Quantity"],
        [cell, "PMOZE_A", 25, 1],
      ];
      return exactTime(readTrades(workbook({ Trades: rows })).rows[0].at).slice(11);
    };
    const serial = 46126 + (11 * 3600 - 0.3) / 86400;
    const cells = ["2026-04-14T08:59:59.700123Z", "2026-04-14 09:59:59,7+01:00", "14 Apr 2026 10:59:59.700 AM"];
    for (const cell of [...cells, serial, { v: serial, s: STYLE.ownDate }, { v: "2026-04-14T10:59:59.7", t: "d" }])
      expect(timeOf(cell), JSON.stringify(cell)).toBe("10:59:59.700");
    expect(timeOf("2026-04-14 09:00", "Time (UTC)")).toBe("11:00:00");
  });

  test("what cannot be read is named by its cell", () => {
    const order = ",PMOZE_A,Buy,1,25.00,GTE";
    const log = `${ORDERS}10:00,A,New,a${order}\n2026-04-14,A,New,b${order}\n2026-03-29 02:30,A,New,c${order}
2026-04-14 10:00,,New,d${order}\n2026-04-14 10:00,A,Fly,e${order}\n2026-04-14 10:00,A,Cancel,,,,,,\n2026-04-14 10:00,A,Modify,a,,,,,`;
    expect(readOrders(log).problems).toEqual([
      "A2 logs.needs-date",
      "A3 logs.needs-time",
      "A4 problem.time-invalid",
      "B5 needs-member",
      "C6 logs.unknown-act",
      "D7 logs.needs-ref",
      "C8 logs.needs-change",
    ]);
    expect(readOrders(`${ORDERS}2026-04-14 10:00,A,35=F,a${order}`).problems).toEqual(["C2 column-matters"]);
    const trades = `${TRADES}2026-04-14 12:00,PMOZE_A,25.00,1,A,B\n2026-04-14 12:00,PMOZE_A,,1,,B`;
    expect(readTrades(trades).problems).toEqual(["C3 logs.needs-price", "E3 logs.needs-party"]);
  });
});

const order = (time, member, ref, side, quantity, price, day = "2026-04-14", instrument = "PMOZE_A") =>
  `${day} ${time},${member},New,${ref},${instrument},${side},${quantity},${price},ROD`;
const trade = (time, price, quantity, buyer, seller, day = "2026-04-14", instrument = "PMOZE_A") =>
  `${day} ${time},${instrument},${price},${quantity},${buyer},${seller}`;

const check = (orders, trades, more = {}) =>
  finish(
    checkLog({
      rulebook: "rpm-2026",
      orders: readOrders(ORDERS + orders.join("\n")).rows,
      trades: trades && readTrades(TRADES + trades.join("\n")).rows,
      members: null,
      ...more,
    }),
  );

const differences = (...lists) =>
  check(...lists).outcome.comparison.differences.shown.map(
    ({ kinds, recorded, rule }) => `${kinds} ${recorded?.row ?? "-"} ${rule}`,
  );
const noteKeys = ({ outcome }) => outcome.notes.map(({ key }) => key);

describe("comparing", () => {
  const CONTINUOUS = [
    order("11:10:01", "A", "s1", "sell", 100, "25.00"),
    order("11:10:02", "B", "s2", "sell", 100, "25.00"),
    order("11:20:03.400", "C", "b1", "buy", 60, "25.50"),
    order("11:30:04", "D", "b2", "buy", 70, "25.50"),
  ];
  const RIGHT = [
    trade("11:20:03", "25.00", 60, "c.", "A"),
    trade("11:30:04", "25.00", 30, "D", "B"),
    trade("11:30:04", "25.00", 40, "D", "A"),
  ];

  test.each([
    [RIGHT, []],
    [RIGHT.slice(1), ["missing - § 32.1"]],
    [[...RIGHT, RIGHT[0]], ["extra 5 § 32.1"]],
    [[...RIGHT, trade("14:00:01", "25.00", 5, "D", "B")], ["extra 5 § 18, § 19"]],
    [RIGHT.with(0, trade("11:20:03", "25.50", 60, "C", "A")), ["price 2 § 32.1"]],
    [RIGHT.with(1, trade("11:30:04", "25.00", 31, "D", "B")), ["quantity 3 § 32.1"]],
    [RIGHT.with(0, trade("11:20:03", "25.00", 60, "C", "B")), ["parties 2 § 32.1"]],
    [RIGHT.with(0, trade("11:20:09", "25.00", 60, "C", "A")), ["time 2 § 32.1"]],
    [
      [trade("11:30:04", "25.10", 35, "D", "B"), RIGHT[2]],
      ["missing - § 32.1", "price,quantity 2 § 32.1"],
    ],
  ])("trade list %# differs by %j", (trades, expected) => expect(differences(CONTINUOUS, trades)).toEqual(expected));

  test("a log that runs newest first keeps the order of rows with one time", () => {
    const log = CONTINUOUS.with(1, order("11:10:01", "B", "s2", "sell", 100, "25.00")).toReversed();
    expect(differences(log, RIGHT)).toEqual([]);
    expect(noteKeys(check(log, null))).toContain("logs.reversed");
  });

  const tie = (day, instrument) => [
    order("10:00:01", "A", `s${day}${instrument}`, "sell", 100, "25.00", day, instrument),
    order("10:00:02", "B", `b${day}${instrument}`, "buy", 100, "25.40", day, instrument),
  ];

  test("a draw may go either way, but not between; and the saved workspace repeats each draw", async () => {
    const fixings = [
      ["25.40", "2026-04-14", "PMOZE_A"],
      ["25.00", "2026-04-14", "PMOZE"],
      ["25.00", "2026-04-16", "PMOZE_A"],
      ["25.40", "2026-04-16", "PMOZE"],
    ];
    const checked = check(
      fixings.flatMap(([, ...place]) => tie(...place)),
      fixings.map(([price, ...place]) => trade("11:00:40", price, 100, "B", "A", ...place)),
    );
    expect(checked.outcome.comparison).toMatchObject({ agreeing: 4, differences: { total: 0 } });
    const path = tempPath();
    finish(saveLog(checked, "Draws", path));
    const saved = journalOf(path).flatMap(({ events }) => JSON.parse(events).filter(({ type }) => type === "trade"));
    expect(saved).toMatchObject(checked.outcome.trades.shown);
    expect((await verifyPath(path)).sound).toBe(true);
    expect(differences(tie("2026-04-14"), [trade("11:00:01", "25.20", 100, "B", "A")])).toEqual(["price 2 § 31.a"]);
  });

  test("at the fixing, who faces whom is free but what each gets is not", () => {
    const log = ["A", "B", "C", "D"].map((id, at) =>
      order(`10:00:0${at + 1}`, id, id, at < 2 ? "sell" : "buy", 10, "25.00"),
    );
    const crossed = [trade("11:00:01", "25.00", 10, "C", "B"), trade("11:00:01", "25.00", 10, "D", "A")];
    expect(differences(log, crossed)).toEqual([]);
    expect(differences(log, [trade("11:00:01", "25.00", 10, "C", "A"), crossed[1]])).toEqual(["parties 3 § 30"]);
  });

  test("holdings come from the members file, or are assumed and said to be", () => {
    const members = ["A", "B", "C", "D"].map((id) => ({ id, rights: { PMOZE_A: id === "A" ? 99 : 100 } }));
    const short = check(CONTINUOUS, null, { members });
    expect(short.outcome.refused.shown).toMatchObject([{ order: { row: 2 }, reason: { key: "rights-short" } }]);
    expect(noteKeys(short)).toEqual([]);
    const old = check(CONTINUOUS, RIGHT, { rulebook: "rpm-2010" });
    expect([old.outcome.refused.total, old.outcome.comparison.agreeing]).toEqual([0, 3]);
    expect(noteKeys(old)).toEqual(expect.arrayContaining(["logs.assumed-rights", "logs.assumed-cash"]));
  });

  test("under the clearing house, hours keep their own timetable, draws and paragraphs", () => {
    const day = "2013-01-14";
    const hour = (time, ...terms) => order(time, ...terms, day, "H08_2013-01-15");
    const log = [
      hour("07:10:01", "A", "h1", "sell", 10, "150.00"),
      hour("07:10:02", "B", "h2", "buy", 10, "150.40"),
      hour("08:10:01", "A", "h3", "sell", 2, "150.40"),
      hour("08:10:02", "B", "h4", "buy", 2, "150.40"),
      order("09:00:01", "A", "m1", "sell", 3, "170.00", day, "PEAK_M-03-13"),
      order("09:00:02", "B", "m2", "buy", 2, "171.00", day, "PEAK_M-03-13"),
    ];
    const trades = [
      trade("08:00:20", "150.40", 10, "B", "A", day, "H08_2013-01-15"),
      trade("08:10:02", "150.40", 2, "B", "A", day, "H08_2013-01-15"),
      trade("09:00:02", "170.00", 2, "B", "A", day, "PEAK_M-03-13"),
    ];
    const rules = { rulebook: "kdpw-2013" };
    expect(check(log, trades, rules).outcome.comparison.agreeing).toBe(3);
    expect(differences(log, trades, rules)).toEqual([]);
    expect(differences(log, trades.slice(0, 1), rules)).toEqual(["missing - § 2.12", "missing - rtee-2009 3.8.7.a"]);
    expect(noteKeys(check(log, null, rules))).toEqual(["logs.assumed-cash", "logs.assumed-house", "logs.draw-unknown"]);
    expect(noteKeys(check(log, null))[0]).toBe("logs.wrong-rulebook");
    expect(noteKeys(check(CONTINUOUS, null, rules))[0]).toBe("logs.wrong-rulebook");
  });

  test("saving that is stopped leaves no file", () => {
    const path = tempPath();
    const saving = saveLog(check(CONTINUOUS, null), "Stopped", path);
    saving.next();
    expect(existsSync(path)).toBe(true);
    saving.return();
    expect(existsSync(path)).toBe(false);
  });
});

test("the command finds the example's two wrong trades", () => {
  const files = ["examples/order-log.csv", "--trades", "examples/trade-list.csv"];
  const { status, stdout } = sesja(["logs", ...files, "--members", "examples/opening-holdings.csv", "--json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      refused: [{ row: 5, ref: "D-1" }],
      differences: [
        { kinds: ["price"], recorded: { row: 3, price: "25.75" }, due: { price: "25.60" }, rule: "§ 32.1" },
        {
          kinds: ["extra"],
          due: null,
          message: expect.stringContaining("Order A-2 was not on the market"),
          rule: "§ 28.6",
        },
      ],
    },
  ]);
});
