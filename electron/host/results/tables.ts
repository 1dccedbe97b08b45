import { addDays } from "../../../shared/calendar/dates.ts";
import type { Translate } from "../../../shared/messages/translator.ts";
import { quantityHeading, volumeOf } from "../../../shared/power/contract-size.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import {
  HISTORY_DAYS,
  type MarketReleases,
  type PublicRow,
  type Release,
  type ResultDay,
  type SummaryLine,
} from "../../../shared/protocol/results.ts";
import type { InstrumentId, MarketKind } from "../../../shared/protocol/vocabulary.ts";
import { hasContracts } from "../../../shared/rulebooks/venues.ts";
import type { ExportContext, Tables } from "../exports/context.ts";
import { type ColumnOf, tableOf } from "../exports/table.ts";
import { fillColumns } from "../exports/tables/member.ts";
import { knownInstrument } from "../views/context.ts";
import { wholeList } from "../views/listing.ts";
import { dayFills, requireResultDay, summaryLines } from "./own-results.ts";
import { publishedHistory, publishedOn } from "./public-results.ts";
import { resultDays } from "./views.ts";

export const notYet = ({ at }: Release): ProblemError => new ProblemError("problem.not-released", { at });

/** An empty file would read as a day without trades, so a day with nothing released yet is refused. */
export function releasedDay(context: ExportContext, date: string): ResultDay {
  const day = requireResultDay(context, date);
  if (!day.statement.out && day.markets.every(({ market }) => market === "otc")) throw notYet(day.statement);
  return day;
}

const settlementColumn = (t: Translate): ColumnOf<PublicRow> => ({
  heading: t("fact.settlement-price"),
  type: "grosze",
  value: (row) => row.settlementGrosze,
});

const publicColumns = ({ t, state }: ExportContext): ColumnOf<PublicRow>[] => [
  { heading: t("heading.date"), type: "date", value: (row) => row.date },
  { heading: t("results.market"), type: "text", value: (row) => t(`results.${row.market}`) },
  { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
  { heading: t("heading.fixing-price"), type: "grosze", value: (row) => row.fixingGrosze },
  { heading: t("results.index-name"), type: "text", value: (row) => row.indexName },
  { heading: t("results.index"), type: "grosze", value: (row) => row.indexGrosze },
  { heading: t("results.min"), type: "grosze", value: (row) => row.minGrosze },
  { heading: t("results.max"), type: "grosze", value: (row) => row.maxGrosze },
  { heading: t("heading.volume-mwh"), type: "mwh", value: (row) => volumeOf(row) },
  {
    heading: t("column.value"),
    type: "grosze",
    value: (row) => (row.valueGrosze === null ? null : BigInt(row.valueGrosze)),
  },
  { heading: t("results.count"), type: "integer", value: (row) => row.count },
  { heading: t("results.cleared"), type: "integer", value: (row) => row.deals?.cleared },
  { heading: t("results.non-cleared"), type: "integer", value: (row) => row.deals?.nonCleared },
  ...(hasContracts(state.setup) ? [settlementColumn(t)] : []),
];

export const summaryColumns = ({ t, state }: ExportContext): ColumnOf<SummaryLine>[] => [
  { heading: t("column.instrument"), type: "text", value: (line) => line.instrument },
  { heading: t("column.side"), type: "text", value: (line) => t(`side.${line.side}`) },
  {
    heading: t("column.kind"),
    type: "text",
    value: ({ kind, settledOn }) => t(settledOn ? `house.settled.${settledOn}` : `kind.${kind}`),
  },
  { heading: t("results.count"), type: "integer", value: (line) => line.count },
  { heading: t(quantityHeading(state.setup)), type: "integer", value: (line) => BigInt(line.quantity) },
  { heading: t("results.mean"), type: "grosze", value: (line) => line.meanGrosze },
  { heading: t("column.value"), type: "grosze", value: (line) => BigInt(line.valueGrosze) },
  { heading: t("heading.vat"), type: "grosze", value: (line) => BigInt(line.vatGrosze) },
  { heading: t("heading.gross"), type: "grosze", value: (line) => BigInt(line.valueGrosze) + BigInt(line.vatGrosze) },
  { heading: t("heading.fee"), type: "grosze", value: (line) => BigInt(line.feeGrosze) },
  { heading: t("heading.fee-vat"), type: "grosze", value: (line) => BigInt(line.feeVatGrosze) },
];

function* wholeHistory({ sql, state }: ExportContext, instrument: InstrumentId): Generator<PublicRow> {
  for (const market of ["session", "otc"] satisfies MarketKind[]) {
    for (let upTo: string | undefined = state.today.date; upTo; ) {
      const rows = publishedHistory(sql, instrument, market, upTo, HISTORY_DAYS);
      yield* rows;
      const oldest: string | undefined = rows.at(-1)?.date;
      upTo = oldest && addDays(oldest, -1);
    }
  }
}

function* marketDays(context: ExportContext): Generator<{ day: ResultDay; releases: MarketReleases | undefined }> {
  for (const day of resultDays(context)) {
    if (day.markets.length === 0) yield { day, releases: undefined };
    yield* day.markets.map((releases) => ({ day, releases }));
  }
}

export const RESULTS_TABLES = {
  "result-days"(context) {
    const { t } = context;
    return tableOf(t("table.result-days"), marketDays(context), [
      { heading: t("heading.date"), type: "date", value: ({ day }) => day.date },
      {
        heading: t("results.market"),
        type: "text",
        value: ({ releases }) => t(`results.${releases?.market ?? "otc"}`),
      },
      { heading: t("results.own-final"), type: "instant", value: ({ releases }) => releases?.own.at },
      { heading: t("results.publication"), type: "instant", value: ({ releases }) => releases?.public.at },
      {
        heading: t("results.own-count"),
        type: "integer",
        // A day with both markets has two rows, and its count goes in the first.
        value: ({ day, releases }) => (releases === day.markets[0] ? day.trades : null),
      },
    ]);
  },

  "public-results"(context, { date }) {
    const day = requireResultDay(context, date);
    const [first] = day.markets;
    if (first && !first.public.out) throw notYet(first.public);
    return { ...tableOf(context.t("table.public-results"), publishedOn(context, day), publicColumns(context)), date };
  },

  "day-summary"(context, { date }) {
    const lines = summaryLines(context, releasedDay(context, date));
    return { ...tableOf(context.t("table.day-summary"), lines, summaryColumns(context)), date };
  },

  "day-fills"(context, { date }) {
    const fills = wholeList(dayFills(context, releasedDay(context, date)));
    return { ...tableOf(context.t("table.day-fills"), fills, fillColumns(context)), date };
  },

  "index-history"(context, { instrument }) {
    const rows = wholeHistory(context, knownInstrument(context.state, instrument));
    return tableOf(context.t("table.index-history", { instrument }), rows, publicColumns(context));
  },
} satisfies Partial<Tables>;
