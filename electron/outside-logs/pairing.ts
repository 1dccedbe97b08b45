import { defined } from "../../shared/assert.ts";
import type { DifferenceKind, DueTrade, PartyField, RecordedTrade } from "../../shared/protocol/outside-logs.ts";
import type { Work } from "../host/review/tasks.ts";
import { dayKey } from "./rerun.ts";

type Trade = RecordedTrade | DueTrade;
type Aspect = "price" | "quantity" | "parties";

/** What two trades must share to be taken for one, from the surest on. `time` is within the tolerance. */
const PASSES: readonly (readonly (Aspect | "time")[])[] = [
  ["time", "price", "quantity", "parties"],
  ["time", "quantity", "parties"],
  ["time", "price", "parties"],
  ["price", "quantity", "parties"],
  ["time", "price", "quantity"],
  ["time", "parties"],
  ["time", "quantity"],
];

export interface Yardstick {
  /** Those that the trade list gives. */
  parties: readonly PartyField[];
  /** In milliseconds. */
  tolerance: number;
  isAtFixing(trade: Trade): boolean;
}

export interface Pair {
  kinds: DifferenceKind[];
  recorded: RecordedTrade | null;
  due: DueTrade | null;
}

const partiesOf = (trade: Trade, fields: readonly PartyField[]): string =>
  JSON.stringify(fields.map((field) => trade[field]));

function aspectOf(trade: Trade, aspect: Aspect, { parties }: Yardstick): string | number {
  return aspect === "parties" ? partiesOf(trade, parties) : aspect === "price" ? trade.priceGrosze : trade.quantity;
}

/** A fixing's trades may be stamped at any moment of the pause. */
const isOnTime = (recorded: RecordedTrade, due: DueTrade, { tolerance, isAtFixing }: Yardstick): boolean =>
  Math.abs(recorded.at - due.at) <= tolerance || (due.kind === "fixing" && isAtFixing(recorded));

function kindsBetween(recorded: RecordedTrade, due: DueTrade, yardstick: Yardstick): DifferenceKind[] {
  const kinds: DifferenceKind[] = (["price", "quantity", "parties"] as const).filter(
    (aspect) => aspectOf(recorded, aspect, yardstick) !== aspectOf(due, aspect, yardstick),
  );
  return isOnTime(recorded, due, yardstick) ? kinds : [...kinds, "time"];
}

/** What each buyer and each seller got, at what price. */
function allocation(trades: readonly Trade[], { parties }: Yardstick): string {
  const totals = new Map<string, number>();
  for (const side of ["buy", "sell"]) {
    const fields = parties.filter((field) => field.startsWith(side));
    for (const trade of trades) {
      const key = `${side} ${trade.priceGrosze} ${partiesOf(trade, fields)}`;
      totals.set(key, (totals.get(key) ?? 0) + trade.quantity);
    }
  }
  return [...totals].map(String).sort().join("\n");
}

/** The rules say how much each order gets at a fixing, not who faces whom. */
function withoutAgreedFixing(
  recorded: RecordedTrade[],
  due: DueTrade[],
  yardstick: Yardstick,
): [RecordedTrade[], DueTrade[]] {
  const { true: listed = [], false: laterListed = [] } = Object.groupBy(
    recorded,
    (each) => `${yardstick.isAtFixing(each)}`,
  );
  const { fixing = [], later = [] } = Object.groupBy(due, ({ kind }) => (kind === "fixing" ? kind : "later"));
  return allocation(listed, yardstick) === allocation(fixing, yardstick) ? [laterListed, later] : [recorded, due];
}

function* pairDay(listed: RecordedTrade[], given: DueTrade[], yardstick: Yardstick): Generator<Pair | null> {
  const [recorded, due] = withoutAgreedFixing(listed, given, yardstick);
  const [unexplained, unmet] = [new Set(recorded), new Set(due)];
  for (const pass of PASSES) {
    const aspects = pass.filter((aspect) => aspect !== "time");
    const keyOf = (trade: Trade): string => aspects.map((aspect) => aspectOf(trade, aspect, yardstick)).join();
    // Latest first, so that the earliest can be popped.
    const queues = Map.groupBy([...unmet].reverse(), keyOf);
    for (const trade of unexplained) {
      const queue = queues.get(keyOf(trade)) ?? [];
      const isEarly = (other: DueTrade | undefined): boolean =>
        other !== undefined && other.at < trade.at && !isOnTime(trade, other, yardstick);
      while (pass.includes("time") && isEarly(queue.at(-1))) queue.pop();
      const match = queue.at(-1);
      if (match && (!pass.includes("time") || isOnTime(trade, match, yardstick))) {
        unmet.delete(defined(queue.pop(), "the match"));
        unexplained.delete(trade);
        yield { kinds: kindsBetween(trade, match, yardstick), recorded: trade, due: match };
      } else yield null;
    }
  }
  for (const trade of unmet) yield { kinds: ["missing"], recorded: null, due: trade };
  for (const trade of unexplained) yield { kinds: ["extra"], recorded: trade, due: null };
}

/** Sets recorded trades beside those that are due, both in time order, and gives the pairs that differ. */
export function* differingPairs(recorded: RecordedTrade[], due: DueTrade[], yardstick: Yardstick): Work<Pair[]> {
  const [listed, given] = [Map.groupBy(recorded, dayKey), Map.groupBy(due, dayKey)];
  const pairs: Pair[] = [];
  for (const key of new Set([...given.keys(), ...listed.keys()])) {
    for (const pair of pairDay(listed.get(key) ?? [], given.get(key) ?? [], yardstick)) {
      if (pair && pair.kinds.length > 0) pairs.push(pair);
      yield { done: 0, total: 0 };
    }
  }
  return pairs;
}
