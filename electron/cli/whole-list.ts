import { translatorFor } from "../../shared/messages/translator.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { UnreadableFile } from "../../shared/tables/fault.ts";
import type { TableChoices, TableForm } from "../../shared/tables/form.ts";
import { headingScore } from "../../shared/tables/layout.ts";
import { readSheets } from "../../shared/tables/read-sheets.ts";
import { readTable, type Table } from "../../shared/tables/read-table.ts";
import { columnLetter, excerpt, TABLE_LIMITS } from "../../shared/tables/sheet.ts";
import { fold } from "../../shared/tables/words.ts";
import { InputError, namingFile } from "../files/input-error.ts";
import { readBounded } from "../files/read-bounded.ts";
import { remarks } from "./drafts.ts";
import { printable } from "./text-table.ts";

export interface ListOptions {
  ignore?: string[];
  decimal?: "comma" | "point";
  validity?: string;
  lang: Language;
}

const PROBLEMS_SHOWN = 10;

function read<Item>(file: string, form: TableForm<Item>, { ignore = [], decimal, validity }: ListOptions): Table<Item> {
  const sheets = readSheets(readBounded(file, TABLE_LIMITS.bytes), headingScore(form));
  const choices: TableChoices = {
    decimal: decimal && (decimal === "comma" ? "," : "."),
    defaults: validity ? { validity } : {},
  };
  const table = readTable(sheets, form, choices);
  if (!table.layout.headingRow) throw new UnreadableFile("logs.no-headings");
  const ignored = table.layout.columns.flatMap(({ heading }, at) =>
    ignore.some((given) => fold(given) === fold(heading)) ? [[at, null]] : [],
  );
  return ignored.length > 0 ? readTable(sheets, form, { ...choices, fields: Object.fromEntries(ignored) }) : table;
}

/** Every row or none. What was passed over goes to stderr. */
export function readWholeList<Item>(file: string, form: TableForm<Item>, options: ListOptions): Item[] {
  const translator = translatorFor(options.lang);
  const { t } = translator;
  const table = namingFile(file, options.lang, () => read(file, form, options));
  const faults = table.problems.slice(0, PROBLEMS_SHOWN).map(({ row, column, key, figures }) => {
    const heading =
      column === null ? "" : `, ${excerpt(table.layout.columns[column]?.heading) || columnLetter(column)}`;
    const hint = key === "import.no-validity-column" ? ` ${t("logs.validity-option")}` : "";
    return `${t("import.row")} ${row}${heading}: ${t(key, figures)}${hint}`;
  });
  if (faults.length > 0) throw new InputError(file, [...faults, t("logs.unread", { count: table.problems.length })]);
  for (const line of remarks(table, translator)) console.error(printable(`${file}: ${line}`));
  return table.entries.map(({ item }) => item);
}
