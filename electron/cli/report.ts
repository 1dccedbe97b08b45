import { extname, resolve } from "node:path";
import { translatorFor } from "../../shared/messages/translator.ts";
import { REPORT_FORMATS } from "../../shared/protocol/cases.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { defaultHomeFolder } from "../host/home.ts";
import { reportDays, writeReport } from "../host/review/report/report.ts";
import { ReviewedWorkspace } from "../host/review/reviewed-workspace.ts";
import { saveNew } from "./finish.ts";
import { readThresholds } from "./review-thresholds.ts";
import { UsageError } from "./usage-error.ts";

export interface ReportOptions {
  out: string;
  date?: string;
  thresholds?: string;
  lang: Language;
}

export async function report(path: string, { out, date, thresholds, lang }: ReportOptions): Promise<void> {
  const format = REPORT_FORMATS.find((each) => extname(out).toLowerCase() === `.${each}`);
  if (!format) throw new UsageError("Give --out a name that ends in .pdf or .xlsx.");
  const reviewed = await ReviewedWorkspace.open(resolve(path), { onChange() {}, onProgress() {} });
  try {
    await reviewed.lookForAbuse(readThresholds(thresholds, []));
    const days = reportDays(reviewed);
    if (date !== undefined && !days.includes(date))
      throw new UsageError(
        `There is no trade or alert on ${date}. The latest days with some: ${days.slice(0, 10).join(", ") || "none"}.`,
      );
    const options = { format, date, homeFolder: defaultHomeFolder(), now: Date.now() };
    await saveNew(out, await writeReport({ reviewed, ...translatorFor(lang) }, options));
  } finally {
    reviewed.close();
  }
}
