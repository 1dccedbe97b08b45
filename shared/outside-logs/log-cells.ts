import { termsUnder } from "../drafts/draft-order.ts";
import { draftMeaning } from "../drafts/headings.ts";
import { RULEBOOK_IDS } from "../rulebooks/registry.ts";
import type { Aside, Meaning } from "../tables/form.ts";
import { headingMeanings, readHeading } from "../tables/headings.ts";
import { isTotalLabel, type TableRow } from "../tables/table-row.ts";
import { fold, isBlank } from "../tables/words.ts";
import { readStamp, TIME_FIELDS } from "./timestamp.ts";

/** Every rulebook's names are read, so that it is the chosen one that refuses what it lacks, with its paragraph. */
export const LOG_TERMS = termsUnder(RULEBOOK_IDS);

const TIME_HEADINGS = {
  time: `time, timestamp, time stamp, date time, date and time, entry time, entered, entered at, received, received at,
    event time, transact time, transaction time, trade time, execution time, executed at, at, czas, godzina, godz,
    data i czas, data i godzina, data czas, znacznik czasu, czas złożenia, czas przyjęcia, czas wprowadzenia,
    czas zdarzenia, czas operacji, czas zawarcia, godzina złożenia, godzina przyjęcia, godzina zawarcia`,
  date: `date, day, trade date, trading day, trading date, entry date, session date, data, dzień, data sesji,
    data złożenia, data przyjęcia, data wprowadzenia, data zawarcia, data obrotu`,
};

/** Makes a look-up that tries a log's own headings, then a draft's, keeping to the log's fields. */
export function logMeanings(
  lists: Record<string, string>,
  fields: readonly string[],
): (text: string) => Meaning | null {
  const known = headingMeanings({ ...TIME_HEADINGS, ...lists });
  return (text) => {
    const zoneless = fold(text).replace(/\(?(?<![a-z])(utc|gmt)(?![a-z]| ?[+-])\)?/, "");
    const own = known(readHeading(zoneless).name) ?? known(readHeading(text).name);
    if (own && zoneless !== fold(text) && own.fields[0] === "time") return { fields: ["timeUtc"] };
    const meaning = own ?? draftMeaning(text);
    const kept = meaning?.fields.filter((field) => fields.includes(field)) ?? [];
    return meaning && kept.length > 0 ? { ...meaning, fields: kept } : null;
  };
}

/** A row with no time is a total, or a note if it has one cell alone. */
export function untimedAside(row: TableRow): Aside | null {
  if (TIME_FIELDS.some((field) => row.has(field) && readStamp(row.cell(field)).value)) return null;
  const [first = "", second] = row.source.cells.filter((cell) => !isBlank(cell));
  if (row.source.cells.some(isTotalLabel)) return "total";
  const text = fold(first);
  // A whole row in one cell was written with another delimiter, and is no note.
  return /^\D/.test(text) && (text.endsWith(":") || (!second && !/\d:\d\d.*[,;\t|].*[,;\t|]/.test(text)))
    ? "note"
    : null;
}
