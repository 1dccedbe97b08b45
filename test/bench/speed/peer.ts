import { createRequire } from "node:module";
import { apart } from "./apart.ts";
import { whole } from "./clocks.ts";
import { flowOf } from "./flows.ts";
import { race } from "./race.ts";
import { idOf } from "./trade-log.ts";

// Its ES build imports files without their extensions, which Node refuses.
const { OrderBook } = createRequire(import.meta.url)("nodejs-order-book");

/** The peer lists the orders that it filled, the arriving one among them, and at most one that it filled in part. */
function noteTrades(log, { id, ref }, { err, done, partial, partialQuantityProcessed }) {
  if (err) throw new Error(`nodejs-order-book refused ${ref}: ${err.message}`);
  for (const order of done) if (order.id !== ref) log.note(id, idOf(order.id), order.price, order.size);
  if (partial && partial.id !== ref) log.note(id, idOf(partial.id), partial.price, partialQuantityProcessed);
}

class Peer {
  book = new OrderBook();

  take(step, log) {
    const { book } = this;
    const { kind, ref: id, side, priceGrosze: price, quantity: size } = step;
    if (kind === "cancel") book.cancel(id);
    else if (kind === "modify") noteTrades(log, step, book.modify(id, { price, size }));
    else noteTrades(log, step, book.limit({ id, side, size, price, timeInForce: kind === "fak" ? "IOC" : "GTC" }));
  }
}

export function runPeer(flow, count) {
  const { cpu, trades } = race(() => new Peer(), [...flowOf(flow, count)]);
  return { cpu, trades };
}

export function requireSameTrades(ours, peers) {
  for (let index = 0; index < Math.max(ours.length, peers.length); index += 4) {
    const [our, their] = [ours, peers].map((trades) => trades.slice(index, index + 4).join(" ") || "missing");
    if (our !== their) throw new Error(`Trade ${index / 4 + 1} is ${our}, but the peer's is ${their}`);
  }
}

/** A line of the table, from a run whose trades are all the peer's. */
export async function againstPeer(what, flow, count, ours, times) {
  const peer = await apart(import.meta.url, runPeer, flow, count);
  requireSameTrades(ours.trades, peer.trades);
  const value = peer.cpu / ours.cpu;
  const rates = `${whole(count / ours.cpu)} against ${whole(count / peer.cpu)} a CPU second`;
  return { what, target: `${times}× the peer`, value, shown: `${value.toFixed(1)}×: ${rates}`, met: value >= times };
}
