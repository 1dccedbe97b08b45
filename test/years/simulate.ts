import { Exchange } from "../../electron/engine/exchange.ts";
import { DAY, HOUR, MINUTE } from "../../shared/calendar/dates.ts";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import { SeededRandom } from "../../shared/random.ts";
import { venuesOf } from "../../shared/rulebooks/venues.ts";
import { auditor } from "./checks/all.ts";
import { must } from "./checks/sums.ts";
import { actsOffered, nextCommand } from "./commands/all.ts";
import { Growth } from "./growth.ts";
import { Tally } from "./reach.ts";
import { FileTwin, SnapshotTwin } from "./twins.ts";
import { Words } from "./words.ts";
import { setupFor, WORLDS } from "./worlds.ts";

/** Shorter runs are still filling the lists that are kept for up to a year. */
const DAYS_TO_JUDGE_GROWTH = 1000;
const FILE_RESTARTS = ["closed", "abandoned", "failed"];

const isOpen = ({ venues }) => venues.some(({ status }) => status.entryOpen || status.otcOpen);

/** Runs the clock to the next command, one due instant at a time, and often stops on one or a second before it. */
function passTime(exchange, random, gap, audit) {
  const wasOpen = isOpen(exchange.state);
  let target =
    exchange.now + (wasOpen ? random.pick([0, random.integer(0, 4 * gap)]) * MINUTE : random.integer(0, 20) * HOUR);
  const passed = [];
  do {
    const due = exchange.nextDueAt();
    if (due <= target && random.chance(0.05)) target = Math.max(exchange.now, due - random.pick([0, 1000]));
    const entries = exchange.advance(Math.min(target, due));
    audit(entries);
    passed.push(...entries);
  } while (exchange.now < target && (wasOpen || !isOpen(exchange.state)));
  return passed;
}

/**
 * Drives one world for some days, checking everything after every step, and answers with its tally. `gap` is the mean
 * number of minutes between commands in trading hours. With `path`, a workspace file there follows along.
 */
export function simulate(name, seed, { days, gap = 8, path, onCommand }) {
  const setup = setupFor(WORLDS[name], seed);
  const [random, moments] = ["commands", "restarts"].map((use) => new SeededRandom(name, seed, use));
  const exchange = new Exchange(setup);
  const { state } = exchange;
  const words = new Words(state, random, WORLDS[name].atCaps);
  const [audit, offered, tally, growth] = [auditor(state), actsOffered(venuesOf(setup)), new Tally(), new Growth()];
  const [twin, file] = [new SnapshotTwin(setup), path && new FileTwin(setup, path)];
  const end = exchange.now + days * DAY;
  // At the caps debts pile up that nobody could pay.
  const judgesGrowth = days >= DAYS_TO_JUDGE_GROWTH && !words.atCaps;
  let [date, command] = [null, null];

  function restart(fileToo) {
    const snapshot = exchange.snapshot();
    twin.restart(snapshot);
    tally.count("restarts", "snapshot");
    if (!fileToo) return;
    if (judgesGrowth) growth.sample(snapshot);
    const how = moments.pick(FILE_RESTARTS);
    if (!file) return;
    file.restart(snapshot, how);
    tally.count("restarts", how);
  }

  try {
    while (exchange.now < end) {
      command = null;
      const passed = passTime(exchange, random, gap, audit);
      if (date !== state.today.date) words.movePrices();
      date = state.today.date;
      command = nextCommand(words, offered, tally.accepted);
      const entry = exchange.execute(command);
      audit([entry]);
      onCommand?.(entry);
      must(entry.refusal || offered.includes(command.do), "an act that is not offered was accepted");
      must(!entry.refusal || entry.events.length === 1, "a refusal came with other events");
      for (const each of [...passed, entry]) tally.note(each, date);
      for (const follower of file ? [twin, file] : [twin]) follower.follow(passed, entry);
      if (moments.chance(0.01)) restart(moments.chance(0.3));
    }
    restart(true);
    if (judgesGrowth) must(growth.unbounded().length === 0, "ever longer:", ...growth.unbounded());
    return tally;
  } catch (cause) {
    const step = command ? JSON.stringify(command) : "as time passed";
    throw new Error(`${name}, seed ${seed}, ${wallClock(exchange.now)}, ${step}: ${cause.message}`, { cause });
  } finally {
    file?.workspace.close();
  }
}
