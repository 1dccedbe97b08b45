import { MINUTE, SECOND } from "../../shared/calendar/dates.ts";
import { statusAt } from "../../shared/calendar/day-plan.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import {
  type LoggedOrder,
  PARTY_FIELDS,
  type RecordedTrade,
  type TradeDifference,
} from "../../shared/protocol/outside-logs.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import type { Work } from "../host/review/tasks.ts";
import { differingPairs, type Pair } from "./pairing.ts";
import { dayKey, type LogRun } from "./rerun.ts";

type Grounds = Pick<TradeDifference, "reason" | "ref" | "rule">;

/** A trade that the rules do not give: one of its orders was gone, or the fixing set no price, or nothing matched. */
function groundsOfExtra(run: LogRun, trade: RecordedTrade): Grounds {
  const state = run.venueOf(trade);
  const wasGone = (each = ""): boolean => (run.fates.get(each)?.at ?? Number.POSITIVE_INFINITY) <= trade.at;
  const ref = [trade.buyRef, trade.sellRef].find(wasGone) ?? null;
  const fixing = run.isAtFixing(trade) ? run.fixings.get(dayKey(trade)) : undefined;
  const reason = run.fates.get(ref ?? "")?.reason ?? fixing ?? null;
  const { phase } = statusAt(state.calendar.day(dateAt(trade.at)), trade.at);
  const key = phase === "continuous" || phase === "follow-up" ? (`traded-${phase}` as const) : "session-closed";
  return { reason, ref, rule: (reason ?? state.reason(key)).rule };
}

function groundsOf(run: LogRun, { kinds, recorded, due }: Pair): Grounds {
  if (!due) return groundsOfExtra(run, recorded as RecordedTrade);
  const reason = (due.kind === "fixing" && kinds.includes("price") && run.fixings.get(dayKey(due))) || null;
  return { reason, ref: null, rule: (reason ?? run.venueOf(due).reason(`traded-${due.kind}`)).rule };
}

const inWholeMinutes = (list: readonly { at: number }[]): boolean =>
  list.length > 0 && list.every(({ at }) => at % MINUTE === 0);

/** Where a trade list parts from the re-run, earliest first, with what was and was not held against it. */
export function* findDifferences(
  run: LogRun,
  orders: readonly LoggedOrder[],
  recorded: RecordedTrade[],
): Work<{ differences: TradeDifference[]; notes: Fault[] }> {
  // A log without order numbers has its rows' instead, which no trade list can know.
  const hasRefs = orders.some(({ ref, row }) => ref !== `#${row}`);
  const parties = PARTY_FIELDS.filter(
    (field) => (hasRefs || !field.endsWith("Ref")) && recorded.every((trade) => trade[field] !== undefined),
  );
  const coarse = inWholeMinutes(recorded) || inWholeMinutes(orders);
  const tolerance = coarse ? MINUTE - 1 : SECOND;
  const pairs = yield* differingPairs(recorded, run.trades, {
    parties,
    tolerance,
    isAtFixing: (trade) => run.isAtFixing(trade),
  });
  const differences = pairs.map((pair) => ({
    at: Math.min(pair.due?.at ?? Number.POSITIVE_INFINITY, pair.recorded?.at ?? Number.POSITIVE_INFINITY),
    ...pair,
    ...groundsOf(run, pair),
  }));
  const notes: Fault[] = [{ key: coarse ? "logs.within-minute" : "logs.within-second" }];
  if (parties.length === 0) notes.push({ key: "logs.no-parties" });
  return { differences: differences.sort((a, b) => a.at - b.at), notes };
}
