import { defined } from "../../../shared/assert.ts";
import type { Translator } from "../../../shared/messages/translator.ts";
import type { ExportFormat, ExportStart } from "../../../shared/protocol/exports.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Language } from "../../../shared/protocol/vocabulary.ts";
import { LOG_TABLE_BUILDERS } from "../../outside-logs/tables.ts";
import { type Caller, isOperator } from "../caller.ts";
import { CURVE_TABLE_BUILDERS } from "../curve/tables.ts";
import { PAYMENT_DOCUMENT_BUILDERS } from "../house/payments/documents.ts";
import { DESK_TABLE_BUILDERS, isDeskTable } from "../operator/tables.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import { REVIEW_TABLE_BUILDERS, type ReviewExportContext } from "../review/exports.ts";
import { logSubject } from "../review/logs-requests.ts";
import { examDocument } from "../trainees/exam-document.ts";
import { TRAINING_TABLE_BUILDERS, trainingSubject } from "../trainees/exports.ts";
import { isAmong } from "../views/context.ts";
import type { ExportContext } from "./context.ts";
import { DOCUMENT_BUILDERS, TABLE_BUILDERS } from "./index.ts";
import { cancelJob, continueJob, startJob } from "./job.ts";
import type { PaperDocument } from "./pdf/document.ts";
import { fileNameOf, withExtension } from "./save-file.ts";
import { deskSubject, reviewSubject, type Subject, seatSubject } from "./subject.ts";
import type { Table } from "./table.ts";
import { CALENDAR_TABLES } from "./tables/calendar.ts";
import { ENGLISH_EXCEL, POLISH_EXCEL, writeCsv } from "./writers/csv.ts";
import type { Writing } from "./writers/writing.ts";
import { writeXlsx } from "./writers/xlsx.ts";

const MOST_COLUMNS_UPRIGHT = 7;

interface Writer<Content> {
  extension: string;
  write(content: Content, translator: Translator, source: string): Writing | Promise<Writing>;
}

export const DOCUMENT_WRITER: Writer<PaperDocument> = {
  extension: "pdf",
  async write(document, translator, source) {
    // Loaded on first use, since the PDF library would slow every start.
    const { writePdf } = await import("./pdf/write-pdf.ts");
    return writePdf(document, translator, source);
  },
};

const onPaper = (table: Table): PaperDocument => ({
  title: table.title,
  landscape: table.columns.length > MOST_COLUMNS_UPRIGHT,
  blocks: [{ kind: "table", table }],
});

const TABLE_WRITERS: Record<ExportFormat, Writer<Table>> = {
  xlsx: { extension: "xlsx", write: (table, { t }) => writeXlsx(table, t("paper.simulated")) },
  "csv-pl": { extension: "csv", write: (table) => writeCsv(table, POLISH_EXCEL) },
  "csv-en": { extension: "csv", write: (table) => writeCsv(table, ENGLISH_EXCEL) },
  pdf: { extension: "pdf", write: (table, ...rest) => DOCUMENT_WRITER.write(onPaper(table), ...rest) },
};

export async function startExport<Context extends Translator, Content extends { title: string; date?: string }>(
  { host, guest }: Caller,
  { context, workspace, who, date, source }: Subject<Context>,
  build: (context: Context) => Content,
  { extension, write }: Writer<Content>,
): Promise<ExportStart | null> {
  let content = build(context);
  const fileName = fileNameOf([content.title, who, content.date ?? date], extension);
  let path: string | null = null;
  if (host.dialogs && !guest) {
    const chosen = await host.dialogs.chooseToExport(fileName);
    if (chosen === null) return null;
    if ((host.running ?? host.reviewed) !== workspace) throw new ProblemError("problem.export-ended");
    path = withExtension(chosen, extension);
    // The market went on while the dialog was open.
    content = build(context);
  }
  return { job: startJob(workspace, await write(content, context, source()), path, guest?.member ?? null), fileName };
}

type Builders<Context, Content> = Record<string, (context: Context, input: never) => Content>;

/** A name belongs either to a seat's builders or to the reviewer's. */
function startChosen<Content extends { title: string; date?: string }>(
  caller: Caller,
  { name, input }: { name: string; input: unknown },
  language: Language,
  [ofSeat, ofReview]: [Builders<ExportContext, Content>, Builders<ReviewExportContext, Content>],
  writer: Writer<Content>,
): Promise<ExportStart | null> {
  const from = <Context extends Translator>(subject: Subject<Context>, builders: Builders<Context, Content>) =>
    startExport(
      caller,
      subject,
      (context) => defined(builders[name], "an export's builder")(context, input as never),
      writer,
    );
  return name in ofReview
    ? from(reviewSubject(caller, language), ofReview)
    : from(seatSubject(caller, language), ofSeat);
}

export const EXPORT_HANDLERS = {
  "export.table"(_host, { table, format, language }, caller) {
    const { name, input } = table;
    const writer = TABLE_WRITERS[format];
    if (name === "series" && isOperator(caller))
      return startExport(caller, deskSubject(caller, language), CURVE_TABLE_BUILDERS.series, writer);
    if (name === "calendar" && isOperator(caller))
      return startExport(
        caller,
        deskSubject(caller, language),
        (context) => CALENDAR_TABLES.calendar(context, input),
        writer,
      );
    if (isAmong(TRAINING_TABLE_BUILDERS, name))
      return startExport(
        caller,
        trainingSubject(caller, language),
        (context) => TRAINING_TABLE_BUILDERS[name](context, input as never),
        writer,
      );
    if (isAmong(LOG_TABLE_BUILDERS, name) && "job" in input)
      return startExport(caller, logSubject(caller, input.job, language), LOG_TABLE_BUILDERS[name], writer);
    if (isDeskTable(name) && (isOperator(caller) || !(name in TABLE_BUILDERS)))
      return startExport(caller, deskSubject(caller, language), DESK_TABLE_BUILDERS[name], writer);
    return startChosen(caller, table, language, [TABLE_BUILDERS, REVIEW_TABLE_BUILDERS], writer);
  },

  "export.document"(_host, { document, language }, caller) {
    const { name, input } = document;
    if (name === "exam-result")
      return startExport(
        caller,
        trainingSubject(caller, language),
        (context) => examDocument(context, input),
        DOCUMENT_WRITER,
      );
    if (isAmong(PAYMENT_DOCUMENT_BUILDERS, name) && isOperator(caller))
      return startExport(
        caller,
        deskSubject(caller, language),
        (context) => PAYMENT_DOCUMENT_BUILDERS[name](context, input as never),
        DOCUMENT_WRITER,
      );
    return startChosen(caller, document, language, [DOCUMENT_BUILDERS, {}], DOCUMENT_WRITER);
  },

  "export.continue": (_host, { job }, caller) => continueJob(caller, job),

  "export.cancel": (_host, { job }, caller) => cancelJob(caller, job),
} satisfies Partial<RequestHandlers>;
