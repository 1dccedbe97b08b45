import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { Exchange } from "../../electron/engine/exchange.ts";
import { collateralOf } from "../../electron/engine/money/ledger.ts";
import { chartOf } from "../../electron/host/review/replay/chart.ts";
import { accountRows, ordersWith, queueOf } from "../../electron/host/review/replay/lists.ts";
import { Replay } from "../../electron/host/review/replay/replay.ts";
import { tradeStory } from "../../electron/host/review/replay/trade-story.ts";
import { statusAt } from "../../shared/calendar/day-plan.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import { SIDES } from "../../shared/protocol/vocabulary.ts";
import { SeededRandom } from "../../shared/random.ts";
import { makeFlow, RIGHTS_RULEBOOK_IDS } from "../support/engine-flows.ts";

const terms = ({ ref, quantity, priceGrosze, client }) => [ref, quantity, priceGrosze, client].join();
const byRef = (all) => all.map(terms).sort();

function seenInEngine({ markets, orders, deals, accounts, rulebook, status }) {
  const live = (wanted) => byRef([...orders.values()].filter((order) => order.status === wanted));
  return JSON.stringify({
    status,
    halts: [...markets.values()].map(({ halt }) => halt?.until),
    books: [...markets.values()].flatMap((market) =>
      SIDES.map((side) =>
        [...market.side(side).orders()].map((order) => [terms(order), order.owner.id, order.priorityAt]),
      ),
    ),
    hidden: [live("waiting"), live("local"), byRef([...deals.values()])],
    accounts: [...accounts.values()].flatMap((account) =>
      account
        .allHoldings()
        .map(({ client, instrument, balance, inOrders, inDeals, pending, bought, blocked }, index) => [
          [account.id, client, instrument, balance, inOrders, inDeals, pending, bought, blocked],
          rulebook.settlement && index === 0 ? [collateralOf(account), account.buying.reservedGrosze] : null,
        ]),
    ),
  });
}

function seenInReplay(standing, at) {
  const instruments = standing.rulebook.instruments.map(({ id }) => id);
  return JSON.stringify({
    status: statusAt(standing.calendars.get(standing.rulebook.id).day(dateAt(at)), at),
    halts: instruments.map((id) => standing.halts.get(id)),
    books: instruments.flatMap((id) =>
      SIDES.map((side) =>
        queueOf(standing, id, side, Infinity).orders.map((order) => [terms(order), order.member, order.priorityAt]),
      ),
    ),
    hidden: [
      byRef(ordersWith(standing, "waiting")),
      byRef(ordersWith(standing, "local")),
      byRef([...standing.deals.values()]),
    ],
    accounts: accountRows(standing, instruments, at).map(({ member, client, instrument, money, ...row }) => [
      [member, client, instrument, row.held, row.inOrders, row.inDeals, row.pending, row.bought, row.blocked],
      money && [money.collateralGrosze, money.reservedGrosze],
    ]),
  });
}

/** The journal of a flow, with what the engine held after each entry. */
function record({ setup, steps, end }) {
  const exchange = new Exchange(setup);
  const { state } = exchange;
  const [first] = state.markets.values();
  const rows = [{ seq: 0, at: state.now, origin: "setup", command: JSON.stringify(setup), events: "[]" }];
  const keep = ({ at, command, events }) => {
    const quote = { bid: first.buy.best()?.priceGrosze ?? null, ask: first.sell.best()?.priceGrosze ?? null };
    const stored = { command: JSON.stringify(command), events: JSON.stringify(events) };
    rows.push({ seq: rows.length, at, origin: "seat", ...stored, seen: seenInEngine(state), quote });
  };
  // One due instant at a time, or the engine would be ahead of all but the last entry.
  const advance = (to) => {
    exchange.advance(state.now).forEach(keep);
    while (state.now < to) exchange.advance(Math.min(to, exchange.nextDueAt())).forEach(keep);
  };
  for (const { at, command } of steps) {
    advance(at);
    keep(exchange.execute(command));
  }
  advance(end);
  const replay = new Replay(setup, { entry: (seq) => rows[seq] });
  for (const row of rows) for (const _event of replay.read(row));
  for (const _order of replay.finishReading());
  return { replay, entries: rows.slice(1), instrument: first.id };
}

const SEEDS = Number(process.env.REPLAY_SEEDS ?? 2);

test.each(RIGHTS_RULEBOOK_IDS)("%s: the replay shows what the engine held after every entry", (rulebook) => {
  const stories = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    const { replay, entries, instrument } = record(makeFlow(rulebook, `${rulebook} ${seed}`, 700));
    const check = ({ seq, at, seen }) => {
      const shown = seenInReplay(replay.standingAfter(replay.find({ seq })), at);
      if (shown !== seen) deepStrictEqual(JSON.parse(shown), JSON.parse(seen));
    };
    entries.forEach(check);
    // Out of order, so that it seeks from checkpoints.
    const random = new SeededRandom("seek", seed);
    for (let jump = 0; jump < 8; jump++) {
      const entry = random.pick(entries);
      check(entry);
      const standing = replay.standingAfter(replay.find({ seq: entry.seq }));
      for (const side of SIDES) {
        const all = queueOf(standing, instrument, side, Infinity).orders;
        const hidden = Math.max(0, all.length - 2);
        expect(queueOf(standing, instrument, side, 2)).toEqual({ orders: all.slice(0, 2), hidden });
      }
      const { quotes } = chartOf(replay, { instrument, member: null, from: entry.at, until: entry.at });
      expect(quotes.at(-1) ?? { bid: null, ask: null }).toMatchObject(
        entries.findLast(({ at }) => at <= entry.at).quote,
      );
    }
    for (const { event } of replay.index.rows("SELECT event FROM events WHERE kind = 'trade'")) {
      const { kind, trade, queue, queues, arriving } = tradeStory(replay, event);
      stories.add(kind);
      const heads =
        kind === "fixing"
          ? [queues.buy.orders[0], queues.sell.orders[0]]
          : kind === "continuous"
            ? [arriving, queue.orders[0]]
            : null;
      if (heads) expect(heads.map(({ ref }) => ref).sort()).toEqual([trade.buyRef, trade.sellRef].sort());
    }
    replay.close();
  }
  expect([...stories].sort()).toEqual(["continuous", "fixing", "otc"]);
});
