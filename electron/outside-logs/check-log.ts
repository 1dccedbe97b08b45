import { defined } from "../../shared/assert.ts";
import { DAY, type Instant } from "../../shared/calendar/dates.ts";
import { dateAt, instantOf } from "../../shared/calendar/warsaw.ts";
import { pathText, plainIssue } from "../../shared/protocol/describe-issue.ts";
import type { LoggedOrder, LogOutcome, RecordedTrade } from "../../shared/protocol/outside-logs.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import { type MemberSetup, type Setup, setupSchema } from "../../shared/protocol/setup.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { RULEBOOKS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import type { Page } from "../../shared/tables/preview.ts";
import type { Work } from "../host/review/tasks.ts";
import { findDifferences } from "./differences.ts";
import type { Draw } from "./draws.ts";
import { memberNames, openingPosition } from "./opening.ts";
import { LogRun } from "./rerun.ts";

export interface OutsideLog {
  rulebook: RulebookId;
  orders: LoggedOrder[];
  trades: RecordedTrade[] | null;
  members: MemberSetup[] | null;
}

/** A log once it has been re-run: what came of it, and all that is needed to save it. */
export interface CheckedLog {
  outcome: LogOutcome;
  setup: Setup;
  orders: LoggedOrder[];
  end: Instant;
  draws: Draw[];
}

/** Rows of one instant keep their order, which in a list that runs newest first is from the bottom up. */
function inTimeOrder<Row extends { at: Instant }>(rows: Row[], notes: Fault[] = []): Row[] {
  const rises = rows.some((row, index) => row.at > (rows[index - 1] ?? row).at);
  const falls = rows.some((row, index) => row.at < (rows[index - 1] ?? row).at);
  if (falls) notes.push({ key: rises ? "logs.sorted" : "logs.reversed" });
  return falls && !rises ? rows.reverse() : rows.sort((a, b) => a.at - b.at);
}

function checkedSetup(rulebook: RulebookId, start: Instant, end: Instant, members: MemberSetup[]): Setup {
  if (end - start > LIMITS.scenarioYears * 366 * DAY)
    throw new ProblemError("problem.log-too-long", {
      from: dateAt(start),
      to: dateAt(end),
      years: LIMITS.scenarioYears,
    });
  const result = setupSchema.safeParse(
    { rulebook, start: `${dateAt(start)}T00:00:00`, members },
    { error: plainIssue },
  );
  if (result.success) return result.data;
  const { path, message } = defined(result.error.issues[0], "an issue");
  throw new ProblemError("problem.log-members", { detail: `${pathText(path)}: ${message}` });
}

function drawNote({ date, instrument, lower, higher, recorded }: Draw): Fault {
  const figures = { date, instrument, lower, higher, recorded };
  return { key: recorded === null ? "logs.draw-unknown" : "logs.draw-followed", figures };
}

/** Every order refused for its instrument is the mark of a log from another market. */
function wrongRulebook({ refused }: LogRun, orders: readonly LoggedOrder[], rulebook: RulebookId): Fault[] {
  const unknown = refused.filter(({ order, reason }) => order.do === "place" && reason.key === "unknown-instrument");
  const placed = orders.filter((order) => order.do === "place");
  return unknown.length > 0 && unknown.length === placed.length
    ? [{ key: "logs.wrong-rulebook", figures: { rulebook } }]
    : [];
}

/** Re-runs an order log from the start of its first day to the end of its last. */
export function* checkLog(log: OutsideLog): Work<CheckedLog> {
  const pageOf = <Line>(lines: Line[]): Page<Line> => ({ shown: lines, total: lines.length });
  const [idOf, notes] = [memberNames(log.members), [] as Fault[]];
  const orders = inTimeOrder(
    log.orders.map((order) => ({ ...order, member: idOf(order.member) })),
    notes,
  );
  const [first, last] = [orders[0], orders.at(-1)];
  if (!first || !last) throw new ProblemError("problem.log-empty");
  const recorded = inTimeOrder(
    (log.trades ?? []).map(({ buyer, seller, ...trade }) => ({
      ...trade,
      ...(buyer && { buyer: idOf(buyer) }),
      ...(seller && { seller: idOf(seller) }),
    })),
  );
  const latest = Math.max(last.at, recorded.at(-1)?.at ?? 0);
  const end = Math.max(latest, instantOf(dateAt(latest), "23:59"));
  yield { done: 0, total: orders.length };
  const opening = openingPosition(orders, log.members, RULEBOOKS[log.rulebook]);
  const setup = checkedSetup(log.rulebook, first.at, end, opening.members);
  const run = new LogRun(setup, recorded);
  yield* run.play(orders, end);
  const found = log.trades && (yield* findDifferences(run, orders, recorded));
  const disputed = found?.differences.filter((difference) => difference.recorded).length ?? 0;
  const outcome: LogOutcome = {
    orders: orders.length,
    comparison: found && {
      recorded: recorded.length,
      agreeing: recorded.length - disputed,
      differences: pageOf(found.differences),
    },
    trades: pageOf(run.trades),
    refused: pageOf(run.refused),
    notes: [
      ...wrongRulebook(run, orders, log.rulebook),
      ...opening.notes,
      ...notes,
      ...(found?.notes ?? []),
      ...run.draws.map(drawNote),
    ],
  };
  return { outcome, setup, orders, end, draws: run.draws };
}
