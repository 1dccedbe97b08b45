import { groszeText } from "../../../shared/money/units.ts";
import { apart } from "./apart.ts";
import { median, timed } from "./clocks.ts";
import { groupsOf } from "./durable.ts";
import { Player } from "./engine.ts";
import { LEVELS, LOWEST_GROSZE } from "./flows.ts";
import { accepted, commandOf, commandsOf } from "./market.ts";

const STOPS = 10_000;
const COMMANDS_A_ROUND = 4000;

/** Under every condition of the rulebook, with limits that the flow never reaches. */
function armStops(exchange) {
  const { conditions } = exchange.state.rulebook.stopLoss;
  for (let id = 0; id < STOPS; id++) {
    const when = conditions[id % conditions.length];
    const limit = groszeText(when.endsWith("<=") ? LOWEST_GROSZE - 1 - id : LOWEST_GROSZE + LEVELS + id);
    const order = { kind: "limit", id, ref: `stop${id}`, side: "sell", priceGrosze: LOWEST_GROSZE, quantity: 1 };
    accepted(exchange.execute({ ...commandOf(order), trigger: { when, limit } }));
  }
}

/** Two exchanges take the same flow in short turns. Each goes first once in a round, since the second finds the commands cached. */
export function runStops(count) {
  const commands = commandsOf("shallow", count);
  const [plain, watched] = [new Player("rpm-2026"), new Player("rpm-2026")];
  armStops(watched.exchange);
  const ratios = [];
  for (const round of groupsOf(commands, COMMANDS_A_ROUND)) {
    const [first, second = []] = groupsOf(round, COMMANDS_A_ROUND / 2);
    const cpu = (player, turn) =>
      timed(() => {
        for (const command of turn) player.take(command);
      }).cpu;
    const [a, b, c, d] = [cpu(plain, first), cpu(watched, first), cpu(watched, second), cpu(plain, second)];
    ratios.push((b + c) / (a + d));
  }
  const [fewer, more] = [plain, watched].map(({ exchange }) => exchange.state.orders.size);
  if (more !== fewer + STOPS) throw new Error("A Stop Loss did not wait");
  return median(ratios) - 1;
}

export default async function* ({ commands }) {
  const value = await apart(import.meta.url, runStops, Math.round(commands / 2));
  const shown = `${(value * 100).toFixed(1)}% slower`;
  yield { what: "10,000 waiting Stop Losses", target: "under 10% slower", value, shown, met: value < 0.1 };
}
