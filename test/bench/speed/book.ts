import { apart } from "./apart.ts";
import { BareBook } from "./bare-book.ts";
import { whole } from "./clocks.ts";
import { FLOWS, flowOf } from "./flows.ts";
import { againstPeer } from "./peer.ts";
import { race } from "./race.ts";

const TIMES_THE_PEER = { shallow: 15, deep: 30 };

export function runBook(flow, count) {
  const { runner: book, cpu, trades } = race(() => new BareBook(), [...flowOf(flow, count)]);
  return { cpu, trades, resting: book.orders.size, levels: book.buy.levelCount + book.sell.levelCount };
}

export default async function* ({ commands }) {
  for (const flow of FLOWS) {
    const run = await apart(import.meta.url, runBook, flow, commands);
    const shape = `${whole(run.trades.length / 4)} trades, ${whole(run.resting)} orders left on ${whole(run.levels)} levels`;
    yield againstPeer(`Order book alone, ${flow} (${shape})`, flow, commands, run, TIMES_THE_PEER[flow]);
  }
}
