import { type Instant, type IsoDate, isIsoDate } from "../../../../shared/calendar/dates.ts";
import { dateAt } from "../../../../shared/calendar/warsaw.ts";
import type { ReportFormat } from "../../../../shared/protocol/cases.ts";
import { ProblemError } from "../../../../shared/protocol/problem.ts";
import { Model } from "../../../verify/lists.ts";
import type { Writing } from "../../exports/writers/writing.ts";
import { writeWorkbook } from "../../exports/writers/xlsx.ts";
import { usableUpTo } from "../../store/listed.ts";
import type { Sql } from "../../store/sql.ts";
import { CaseFiles } from "../cases.ts";
import type { ReviewExportContext } from "../exports.ts";
import { verificationOf } from "../integrity.ts";
import type { ReviewedWorkspace } from "../reviewed-workspace.ts";
import { type Facts, gatherFacts } from "./facts.ts";
import { reportOnPaper } from "./paper.ts";
import { reportSheets } from "./workbook.ts";

export interface ReportOptions {
  format: ReportFormat;
  /** Without it, the whole record. */
  date: IsoDate | undefined;
  homeFolder: string;
  now: Instant;
}

function tradingDays(sql: Sql): IsoDate[] {
  try {
    const listed = usableUpTo(sql);
    // Members' totals too, since the market's leave out extra deals and trades with no price yet.
    const rows = listed === null ? [] : sql.rows<{ date: IsoDate }>("SELECT DISTINCT date FROM day_totals");
    const unlisted = `SELECT at FROM journal WHERE seq > ? AND instr(events, '"type":"trade"')`;
    const later = sql.rows<{ at: Instant }>(unlisted, listed ?? 0).map(({ at }) => dateAt(at));
    return [...rows.map(({ date }) => date), ...later].filter(isIsoDate);
  } catch {
    // A record whose lists are spoilt can still be reported on as a whole.
    return [];
  }
}

export function reportDays({ sql, scan }: ReviewedWorkspace): IsoDate[] {
  const days = new Set([...tradingDays(sql), ...scan.alerts.map(({ from }) => dateAt(from))]);
  return [...days].sort().reverse();
}

export async function writeReport(context: ReviewExportContext, options: ReportOptions): Promise<Writing> {
  const { t, reviewed } = context;
  const { format, date, homeFolder, now } = options;
  const cases = await new CaseFiles(reviewed, homeFolder).read();
  // Loaded on first use, since the PDF library would slow every start.
  const pdf = format === "pdf" && (await import("../../exports/pdf/write-pdf.ts"));
  function write(facts: Facts): Writing {
    if (!pdf) return writeWorkbook(reportSheets(context, facts), t("paper.simulated"));
    const { rulebook, head } = reviewed.info;
    const source = t(facts.verification.sound ? "review.source" : "report.source-unsound", { rulebook, ...head });
    return pdf.writePdf(reportOnPaper(context, facts), context, source);
  }
  function* writing(): Writing {
    const spare = new Model();
    try {
      const gathering = gatherFacts(reviewed, spare, cases, date, now);
      let step = gathering.next();
      for (; !step.done; step = gathering.next())
        yield { progress: { unit: "rows", done: step.value.done }, bytes: [] };
      yield* write(step.value);
    } catch (error) {
      if (error instanceof ProblemError || verificationOf(reviewed)?.sound !== false) throw error;
      throw new ProblemError("problem.report-spoilt");
    } finally {
      spare.sql.database.close();
    }
  }
  return writing();
}
