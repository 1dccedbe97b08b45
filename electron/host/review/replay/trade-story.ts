import type { Queue } from "../../../../shared/protocol/review-replay.ts";
import type { EventNumber, TradeStory } from "../../../../shared/protocol/review-trail.ts";
import { opposite, type Side } from "../../../../shared/protocol/vocabulary.ts";
import { noticeOf } from "../../../../shared/records/notices.ts";
import type { IndexedEvent } from "./event-index.ts";
import { named, ordersWith, queueOf } from "./lists.ts";
import type { Replay } from "./replay.ts";

const QUEUE_SHOWN = 8;

function firstBy({ orders: [first, second] }: Queue): "alone" | "price" | "time" {
  if (!first || !second) return "alone";
  return first.priceGrosze === second.priceGrosze ? "time" : "price";
}

/** Null unless the event is a trade. */
export function tradeStory(replay: Replay, event: EventNumber): TradeStory | null {
  const indexed = replay.indexed(event);
  const trade = indexed && replay.recorded(indexed);
  if (trade?.type !== "trade") return null;
  const before = replay.standingAfter(event - 1);
  const told = { trade, reason: noticeOf(trade, before.rulebook).reason };
  const queue = (side: Side): Queue => queueOf(before, trade.instrument, side, QUEUE_SHOWN);
  if (trade.kind === "fixing") {
    const held = replay.index.row<IndexedEvent>(
      "SELECT seq, place FROM fixings JOIN events USING (event) WHERE fixings.instrument = ? AND event < ? ORDER BY event DESC LIMIT 1",
      ...[trade.instrument, event],
    );
    const fixing = held && replay.recorded(held);
    if (fixing?.type !== "fixing") return { ...told, kind: "missing" };
    return { ...told, kind: "fixing", fixing, queues: { buy: queue("buy"), sell: queue("sell") } };
  }
  if (trade.aggressor === null) return { ...told, kind: "otc" };
  const [member, ref] = trade.aggressor === "buy" ? [trade.buyer, trade.buyRef] : [trade.seller, trade.sellRef];
  const arriving = ordersWith(before, "open", member).findLast((order) => order.ref === ref);
  if (!arriving) return { ...told, kind: "missing" };
  const facing = queue(opposite(trade.aggressor));
  return { ...told, kind: "continuous", arriving: named(before, arriving), queue: facing, firstBy: firstBy(facing) };
}
