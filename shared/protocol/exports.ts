import { z } from "zod";
import { ACCOUNT_DOCUMENTS, ACCOUNT_TABLES } from "./accounts.ts";
import { nameSchema } from "./commands.ts";
import { CURVE_TABLES } from "./curve.ts";
import { DEBRIEF_DOCUMENTS, DEBRIEF_TABLES } from "./debrief.ts";
import { DELIVERY_TABLES } from "./delivery.ts";
import { DESK_TABLES, paperFormSchema } from "./desk.ts";
import { SANDBOX_TABLES } from "./drills.ts";
import { EXAM_DOCUMENTS, EXAM_TABLES } from "./exams.ts";
import { HOURLY_DOCUMENTS, HOURLY_TABLES } from "./hourly.ts";
import { HOUSE_TABLES } from "./house.ts";
import { MARGIN_TABLES } from "./margins.ts";
import { LOG_TABLES } from "./outside-logs.ts";
import { PAYMENT_DOCUMENTS, PAYMENT_TABLES } from "./payments.ts";
import { PROGRESS_TABLES } from "./progress.ts";
import { RESULT_DOCUMENTS, RESULT_TABLES } from "./results.ts";
import { REVIEW_TABLES } from "./review.ts";
import { VIEWS } from "./views.ts";
import { LANGUAGES } from "./vocabulary.ts";

/** The two kinds of CSV differ in separator and decimal mark; headings follow the terminal's language. */
export const EXPORT_FORMATS = ["xlsx", "csv-pl", "csv-en", "pdf"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** An Excel sheet's rows, less the headings. */
export const MAX_XLSX_ROWS = 1_048_575;
export const MAX_PDF_ROWS = 20_000;

const nothing = z.strictObject({});
const ofInstrument = z.strictObject({ instrument: nameSchema });

/** What each table is asked with. It holds every row that the seat may see, not one page of them. */
export const TABLES = {
  ...ACCOUNT_TABLES,
  ...HOUSE_TABLES,
  ...HOURLY_TABLES,
  ...PAYMENT_TABLES,
  ...MARGIN_TABLES,
  ...DELIVERY_TABLES,
  ...CURVE_TABLES,
  ...RESULT_TABLES,
  ...DEBRIEF_TABLES,
  instruments: nothing,
  book: VIEWS.book,
  trades: ofInstrument,
  candidates: ofInstrument,
  holdings: nothing,
  /** With no group, every order. */
  orders: VIEWS.orders.pick({ group: true }).partial(),
  basket: VIEWS.basket.pick({ basket: true }),
  fills: nothing,
  deals: nothing,
  messages: nothing,
  calendar: VIEWS.calendar,
};

/** What each document is asked with. Documents come only as PDF. */
export const DOCUMENTS = {
  ...ACCOUNT_DOCUMENTS,
  ...HOURLY_DOCUMENTS,
  ...PAYMENT_DOCUMENTS,
  ...RESULT_DOCUMENTS,
  ...DEBRIEF_DOCUMENTS,
  "paper-form": paperFormSchema,
};

/** These need no workspace. */
export const TRAINING_TABLES = { ...SANDBOX_TABLES, ...EXAM_TABLES, ...PROGRESS_TABLES };

type ChoiceOf<Inputs> = { [Name in keyof Inputs]: { name: Name; input: z.infer<Inputs[Name]> } }[keyof Inputs];

export type TableName = keyof typeof TABLES;
export type TableInput<Name extends TableName> = z.infer<(typeof TABLES)[Name]>;
export type TableChoice = ChoiceOf<
  typeof TABLES & typeof DESK_TABLES & typeof REVIEW_TABLES & typeof TRAINING_TABLES & typeof LOG_TABLES
>;

export type DocumentName = keyof typeof DOCUMENTS;
export type DocumentInput<Name extends DocumentName> = z.infer<(typeof DOCUMENTS)[Name]>;
export type DocumentChoice = ChoiceOf<typeof DOCUMENTS & typeof EXAM_DOCUMENTS>;

function choiceAmong<Choice>(inputs: Record<string, z.ZodType>): z.ZodType<Choice, Choice> {
  const options = Object.entries(inputs).map(([name, input]) => z.strictObject({ name: z.literal(name), input }));
  return z.discriminatedUnion("name", options as never) as z.ZodType as z.ZodType<Choice, Choice>;
}

const language = z.enum(LANGUAGES);
const job = z.strictObject({ job: z.uuid() });

/** A file is made a slice at a time: the window starts a job, then asks it to continue until it is done. */
export const EXPORT_REQUESTS = {
  "export.table": z.strictObject({
    table: choiceAmong<TableChoice>({ ...TABLES, ...DESK_TABLES, ...REVIEW_TABLES, ...TRAINING_TABLES, ...LOG_TABLES }),
    format: z.enum(EXPORT_FORMATS),
    language,
  }),
  "export.document": z.strictObject({
    document: choiceAmong<DocumentChoice>({ ...DOCUMENTS, ...EXAM_DOCUMENTS }),
    language,
  }),
  "export.continue": job,
  "export.cancel": job,
};

export interface ExportStart {
  job: string;
  fileName: string;
}

export type ExportProgress = { unit: "rows"; done: number } | { unit: "pages"; done: number; total: number };

export interface ExportSlice {
  progress: ExportProgress;
  /** The file's next bytes. Empty on the desktop, where the host writes the file itself. */
  base64: string;
  finished: boolean;
  savedAt: string | null;
}

export interface ExportResults {
  /** Null when the save dialog was dismissed. */
  "export.table": ExportStart | null;
  "export.document": ExportStart | null;
  "export.continue": ExportSlice;
}
