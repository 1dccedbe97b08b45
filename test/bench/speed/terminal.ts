import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Workspace } from "../../../electron/host/workspace.ts";
import { DAY, MINUTE, SECOND } from "../../../shared/calendar/dates.ts";
import { instantIn } from "../../../shared/calendar/warsaw.ts";
import { groszeText } from "../../../shared/money/units.ts";
import { apart } from "./apart.ts";
import { inTerminal } from "./browser.ts";
import { whole } from "./clocks.ts";
import { commitGroup } from "./durable.ts";
import { flowOf, LEVELS, LOWEST_GROSZE } from "./flows.ts";
import { accepted, commandOf, SESSION_DAYS, setupOf } from "./market.ts";
import { watchPage } from "./page-watch.ts";

const EVENTS_A_SECOND = 1000;
const FIRST_EVENING = instantIn(`${SESSION_DAYS["rpm-2026"]}T18:00:00`);
/** Longer than the host's frame, so that the page is sent every step. */
const PAUSE_MS = 60;

/** All are the seat's own, priced where the flow never reaches. */
function restingOrder(id) {
  const side = id % 2 === 0 ? "buy" : "sell";
  const price = groszeText(side === "buy" ? LOWEST_GROSZE - 1 - (id % LEVELS) : LOWEST_GROSZE + LEVELS + (id % LEVELS));
  return { ...commandOf({ kind: "limit", id: 0, ref: `r${id}`, side, quantity: 10 }), price };
}

/** Sends the flow at a steady rate of events, making up for whatever has held the host back. */
async function trade(running, flow, traded, milliseconds) {
  const from = performance.now();
  do {
    await setTimeout(10);
    const due = ((traded.milliseconds + performance.now() - from) / SECOND) * EVENTS_A_SECOND;
    await running.enqueue(() => {
      while (traded.events < due)
        traded.events += accepted(running.workspace.execute(commandOf(flow.next().value), "seat")).events.length;
    });
  } while (performance.now() - from < milliseconds);
  traded.milliseconds += performance.now() - from;
}

/** Shows the page every five minutes of a session, trading in each, and every half hour of the rest. */
async function liveUntil(until, running, flow, tradingMs) {
  const traded = { events: 0, milliseconds: 0 };
  while (running.now < until) {
    const { phase } = running.workspace.exchange.state.status;
    await (phase === "continuous" ? trade(running, flow, traded, tradingMs) : setTimeout(PAUSE_MS));
    const step = (phase === "continuous" || phase === "fixing" ? 5 : 30) * MINUTE;
    await running.jump((Math.floor(running.now / step) + 1) * step);
  }
  return traded;
}

/** From a Tuesday's session to the end of the next one's. Each day ends after the close, on a like screen. */
export function watchWeek(folder, orders, tradingMs) {
  const workspace = Workspace.create(join(folder, "terminal.sesja"), setupOf("rpm-2026"));
  const flow = flowOf("shallow", Number.POSITIVE_INFINITY);
  const resting = Array.from({ length: orders }, (_, id) => restingOrder(id));
  // The flow's first commands fill every list, which would otherwise look like growth.
  commitGroup(workspace, [...resting, ...Array.from({ length: 20_000 }, () => commandOf(flow.next().value))]);
  return inTerminal(folder, workspace, async ({ running, ...window }) => {
    const days = [];
    running.change({ mode: "running" });
    for (let day = 0; day <= 7; day++)
      days.push(await watchPage(window, () => liveUntil(FIRST_EVENING + day * DAY, running, flow, tradingMs)));
    return days;
  });
}

export default async function* ({ commands, folder }) {
  const orders = Math.round(commands / 10);
  const days = await apart(import.meta.url, watchWeek, folder, orders, Math.max(100, commands / 4000));
  const tasks = days.flatMap((day) => day.tasks);
  const [wall, cpu] = ["wall", "cpu"].map((clock) => tasks.reduce((most, task) => Math.max(most, task[clock]), 0));
  const sessions = days.filter(({ events }) => events > 0);
  const rate = Math.min(...sessions.map(({ events, milliseconds }) => (events / milliseconds) * SECOND));
  yield {
    what: `Terminal with ${whole(orders)} open orders and 1,000 events a second: the longest task`,
    target: "50 ms",
    value: wall,
    shown: `${whole(wall)} ms; by CPU, ${whole(cpu)} ms; ${whole(rate)} events a second`,
    met: wall <= 50 && rate >= 0.95 * EVENTS_A_SECOND,
  };
  const heaps = days.map(({ megabytes }) => megabytes);
  const value = Math.max(...heaps) / heaps[0];
  const shown = `${heaps.map((each) => each.toFixed(1)).join(", ")} MB`;
  yield {
    what: "Its memory on each evening from one Tuesday to the next",
    target: "level, within 10%",
    value,
    shown,
    met: value < 1.1,
  };
}
