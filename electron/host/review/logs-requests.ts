import { randomUUID } from "node:crypto";
import { SECOND } from "../../../shared/calendar/dates.ts";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { translatorFor } from "../../../shared/messages/translator.ts";
import type { LogOutcome } from "../../../shared/protocol/outside-logs.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Language } from "../../../shared/protocol/vocabulary.ts";
import type { RulebookId } from "../../../shared/rulebooks/registry.ts";
import type { Page } from "../../../shared/tables/preview.ts";
import { TABLE_LIMITS } from "../../../shared/tables/sheet.ts";
import { checkLog, type OutsideLog } from "../../outside-logs/check-log.ts";
import { saveLog } from "../../outside-logs/save-log.ts";
import type { LogExportContext } from "../../outside-logs/tables.ts";
import { type Caller, requireOwner } from "../caller.ts";
import type { Subject } from "../exports/subject.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import { WORKSPACE_EXTENSION } from "../workspace.ts";
import type { Work } from "./tasks.ts";

const SLICE_MS = 15;
const ROWS_SHOWN = 500;
/** A job that nobody has asked about for this long has lost its window. */
const ABANDONED_AFTER_MS = 60 * SECOND;

interface Job {
  log: OutsideLog;
  saveAs: { title: string; path: string } | null;
  work: Work<LogOutcome | null>;
  abandon: NodeJS.Timeout;
}

/** These need no workspace, so they are not among a reviewed one's tasks. */
const jobs = new Map<string, Job>();

/** The last job to finish, with all its rows, for exporting. */
let latest: { job: string; rulebook: RulebookId; outcome: LogOutcome } | null = null;

export function logSubject(caller: Caller, job: string, language: Language): Subject<LogExportContext> {
  requireOwner(caller);
  if (latest?.job !== job) throw new ProblemError("problem.log-ended");
  const { host } = caller;
  const { rulebook, outcome } = latest;
  const { orders, refused, trades } = outcome;
  const translator = translatorFor(language);
  return {
    context: { ...translator, outcome },
    workspace: host.running ?? host.reviewed,
    who: rulebook,
    date: dateAt(host.realNow()),
    source: () => translator.t("logs.tally", { rulebook, orders, refused: refused.total, trades: trades.total }),
  };
}

function firstRowsOf({ comparison, trades, refused, notes, orders }: LogOutcome): LogOutcome {
  const cut = <Line>({ shown, total }: Page<Line>): Page<Line> => ({ shown: shown.slice(0, ROWS_SHOWN), total });
  return {
    orders,
    comparison: comparison && { ...comparison, differences: cut(comparison.differences) },
    trades: cut(trades),
    refused: cut(refused),
    notes: notes.slice(0, ROWS_SHOWN),
  };
}

function endJob(id: string): void {
  const job = jobs.get(id);
  jobs.delete(id);
  clearTimeout(job?.abandon);
  job?.work.return(null);
}

function jobNamed(id: string): Job {
  const job = jobs.get(id);
  if (!job) throw new ProblemError("problem.log-ended");
  job.abandon.refresh();
  return job;
}

function* rerun(log: OutsideLog, saveAs: Job["saveAs"]): Work<LogOutcome> {
  const checked = yield* checkLog(log);
  if (saveAs) yield* saveLog(checked, saveAs.title, saveAs.path);
  return checked.outcome;
}

export const LOG_HANDLERS = {
  async "logs.start"(host, { rulebook, members, saveAs: title }) {
    let saveAs: Job["saveAs"] = null;
    if (title !== undefined) {
      const suggested = host.home.freePath(title);
      const path = host.dialogs ? await host.dialogs.chooseToCreate(suggested) : suggested;
      if (path === null) return null;
      saveAs = { title, path: path.endsWith(WORKSPACE_EXTENSION) ? path : path + WORKSPACE_EXTENSION };
    }
    const job = randomUUID();
    const log: OutsideLog = { rulebook, members, orders: [], trades: null };
    const abandon = setTimeout(() => endJob(job), ABANDONED_AFTER_MS).unref();
    jobs.set(job, { log, saveAs, work: rerun(log, saveAs), abandon });
    return { job };
  },

  "logs.add"(_host, { job, orders = [], trades }) {
    const { log } = jobNamed(job);
    if (trades) log.trades ??= [];
    const longest = Math.max(log.orders.push(...orders), log.trades?.push(...(trades ?? [])) ?? 0);
    if (longest <= TABLE_LIMITS.rows) return;
    endJob(job);
    throw new ProblemError("problem.bad-request", { detail: "too many rows" });
  },

  async "logs.continue"(host, { job }) {
    const { log, work, saveAs } = jobNamed(job);
    try {
      let step = work.next();
      for (const deadline = performance.now() + SLICE_MS; !step.done; step = work.next())
        if (performance.now() > deadline) return { progress: step.value, outcome: null };
      endJob(job);
      if (saveAs) await host.review(saveAs.path);
      const outcome = step.value;
      if (outcome) latest = { job, rulebook: log.rulebook, outcome };
      return { progress: { done: 0, total: 0 }, outcome: outcome && firstRowsOf(outcome) };
    } catch (error) {
      endJob(job);
      throw error;
    }
  },

  "logs.cancel": (_host, { job }) => endJob(job),
} satisfies Partial<RequestHandlers>;
