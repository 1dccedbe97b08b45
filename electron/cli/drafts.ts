import { defined } from "../../shared/assert.ts";
import { draftForm } from "../../shared/drafts/draft-form.ts";
import { type DraftOrder, termsUnder } from "../../shared/drafts/draft-order.ts";
import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import { parseGrosze } from "../../shared/money/units.ts";
import { isContract, kilowattHoursOf } from "../../shared/power/contract-size.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOK_IDS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import { UnreadableFile } from "../../shared/tables/fault.ts";
import type { TableChoices } from "../../shared/tables/form.ts";
import { headingScore } from "../../shared/tables/layout.ts";
import { readSheets } from "../../shared/tables/read-sheets.ts";
import { readTable, type Table } from "../../shared/tables/read-table.ts";
import { columnLetter, excerpt, TABLE_LIMITS } from "../../shared/tables/sheet.ts";
import { fold } from "../../shared/tables/words.ts";
import { namingFile } from "../files/input-error.ts";
import { readBounded } from "../files/read-bounded.ts";
import { printable, textTable } from "./text-table.ts";

export interface DraftsOptions {
  json?: boolean;
  sheet?: string;
  ignore?: string[];
  decimal?: "comma" | "point";
  rulebook?: RulebookId;
  lang: Language;
}

const EXIT_PROBLEMS = 1;

function placeAmong(
  names: readonly string[],
  given: string,
  key: "import.no-such-sheet" | "import.no-such-column",
): number {
  const place = names.findIndex((name) => fold(name) === fold(given));
  if (place < 0) throw new UnreadableFile(key, { given, known: names.filter(Boolean).map(excerpt).join(", ") || "–" });
  return place;
}

function readDrafts(file: string, options: DraftsOptions): Table<DraftOrder> {
  const form = draftForm(termsUnder(options.rulebook ? [options.rulebook] : RULEBOOK_IDS));
  const sheets = readSheets(readBounded(file, TABLE_LIMITS.bytes), headingScore(form));
  const choices: TableChoices = { decimal: options.decimal && (options.decimal === "comma" ? "," : ".") };
  const names = sheets.map(({ name }) => name);
  if (options.sheet !== undefined) choices.sheet = placeAmong(names, options.sheet, "import.no-such-sheet");
  const table = readTable(sheets, form, choices);
  if (!table.layout.headingRow) throw new UnreadableFile("import.no-headings");
  if (!options.ignore) return table;
  const headings = table.layout.columns.map(({ heading }) => heading);
  const ignored = options.ignore.map((heading) => [placeAmong(headings, heading, "import.no-such-column"), null]);
  return readTable(sheets, form, { ...choices, fields: Object.fromEntries(ignored) });
}

function orderLines({ entries }: Table<DraftOrder>, { t, format }: Translator): string[] {
  if (entries.length === 0) return [];
  const withStops = entries.some(({ item }) => item.trigger);
  const withClients = entries.some(({ item }) => item.client);
  const withPortfolios = entries.some(({ item }) => item.portfolio);
  const inRights = !entries.some(({ item }) => isContract(item.instrument));
  const fields = ["instrument", "side", "validity", "until"] as const;
  const head = [t("import.row"), ...fields.map((field) => t(`import.field.${field}`))];
  const lines = entries.map(
    ({ row, item: { instrument, side, quantity, price, settledOn, validity, until, trigger, client, portfolio } }) => [
      String(row),
      instrument,
      t(`side.${side}`),
      validity,
      until?.replace("T", " ") ?? "",
      ...(withStops ? [trigger ? `${trigger.instrument} ${trigger.when} ${trigger.limit}` : ""] : []),
      ...(withClients ? [client ?? ""] : []),
      ...(withPortfolios ? [portfolio ?? ""] : []),
      format.integer(quantity),
      format.megawattHours(kilowattHoursOf(instrument, quantity)),
      price === null
        ? t(settledOn ? `house.floating.${settledOn}` : "limit.none")
        : format.price(defined(parseGrosze(price), "a price that was read")),
    ],
  );
  if (withStops) head.push("Stop Loss");
  if (withClients) head.push(t("import.field.client"));
  if (withPortfolios) head.push(t("portfolio.name"));
  return textTable(
    [[...head, t(inRights ? "column.rights" : "field.quantity"), "MWh", t("column.limit")], ...lines],
    head.length,
  );
}

/** What was passed over, so that nothing leaves the file unmentioned. */
export function remarks({ layout, skipped, notices }: Table<unknown>, { t }: Translator): string[] {
  const unread = layout.columns
    .filter(({ field, heading }) => !field && heading)
    .map(({ heading }) => excerpt(heading));
  const rows = skipped.slice(0, 20).map(({ row, why }) => `${row.number} (${t(`import.aside.${why}`)})`);
  return [
    ...notices.map(({ key, figures }) => t(key, figures)),
    ...(unread.length > 0 ? [t("import.columns-left-out", { list: unread.join(", ") })] : []),
    ...(rows.length > 0
      ? [t("import.rows-skipped", { list: rows.join(", ") + (skipped.length > 20 ? "…" : "") })]
      : []),
  ];
}

export function drafts(file: string, options: DraftsOptions): void {
  const translator = translatorFor(options.lang);
  const { t } = translator;
  const table = namingFile(file, options.lang, () => readDrafts(file, options));
  const problems = table.problems.map(({ row, column, key, figures }) => ({
    row,
    column: column === null ? null : excerpt(table.layout.columns[column]?.heading) || columnLetter(column),
    message: t(key, figures),
  }));
  if (problems.length > 0) process.exitCode = EXIT_PROBLEMS;
  if (options.json) {
    console.log(JSON.stringify({ rows: table.entries.map(({ item }) => item), problems }));
    for (const line of remarks(table, translator)) console.error(printable(line));
    return;
  }
  const lines = [
    ...orderLines(table, translator),
    ...problems.map(
      ({ row, column, message }) => `${t("import.row")} ${row}${column ? `, ${column}` : ""}: ${message}`,
    ),
    ...remarks(table, translator),
    t("import.tally", { orders: table.entries.length, problems: problems.length }),
  ];
  console.log(lines.map(printable).join("\n"));
}
