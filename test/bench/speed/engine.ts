import { Exchange } from "../../../electron/engine/exchange.ts";
import { apart } from "./apart.ts";

import { FLOWS } from "./flows.ts";
import { accepted, commandsOf, RULEBOOKS, setupOf } from "./market.ts";
import { againstPeer } from "./peer.ts";
import { race } from "./race.ts";
import { idOf } from "./trade-log.ts";

const TIMES_THE_PEER = { shallow: 5, deep: 15 };

/** Sends commands a simulated millisecond apart, noting their trades as `BareBook` does. */
export class Player {
  constructor(rulebook) {
    this.exchange = new Exchange(setupOf(rulebook));
  }

  take(command, log) {
    const { exchange } = this;
    exchange.advance(exchange.now + 1);
    for (const event of accepted(exchange.execute(command)).events) {
      if (event.type !== "trade") continue;
      const resting = event.aggressor === "buy" ? event.sellRef : event.buyRef;
      const arriving = event.aggressor === "buy" ? event.buyRef : event.sellRef;
      log?.note(idOf(arriving), idOf(resting), event.priceGrosze, event.quantity);
    }
  }
}

export function runEngine(rulebook, flow, count) {
  const { cpu, trades } = race(() => new Player(rulebook), commandsOf(flow, count));
  return { cpu, trades, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

export const engineRun = (rulebook, flow, count) => apart(import.meta.url, runEngine, rulebook, flow, count);

export default async function* ({ commands }) {
  for (const rulebook of RULEBOOKS) {
    for (const flow of FLOWS) {
      const run = await engineRun(rulebook, flow, commands);
      yield againstPeer(`Whole engine, \`${rulebook}\`, ${flow}`, flow, commands, run, TIMES_THE_PEER[flow]);
    }
  }
}
