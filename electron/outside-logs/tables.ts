import type { Translator } from "../../shared/messages/translator.ts";
import { partyText, ruleText } from "../../shared/outside-logs/difference-text.ts";
import type { DueTrade, LogOutcome, LogTableName, RecordedTrade } from "../../shared/protocol/outside-logs.ts";
import { type ColumnOf, type Table, tableOf } from "../host/exports/table.ts";

export type LogExportContext = Translator & { outcome: LogOutcome };

function tradeColumns<Row>({ t }: Translator, of: (row: Row) => RecordedTrade | DueTrade | null): ColumnOf<Row>[] {
  const party = (row: Row, member: "buyer" | "seller", ref: "buyRef" | "sellRef"): string | null => {
    const trade = of(row);
    return trade && partyText(trade[member], trade[ref]);
  };
  return [
    { heading: t("column.time"), type: "stamp", value: (row) => of(row)?.at },
    { heading: t("column.instrument"), type: "text", value: (row) => of(row)?.instrument },
    { heading: t("column.price"), type: "grosze", value: (row) => of(row)?.priceGrosze },
    { heading: t("field.quantity"), type: "integer", value: (row) => of(row)?.quantity },
    { heading: t("logs.field.buyer"), type: "text", value: (row) => party(row, "buyer", "buyRef") },
    { heading: t("logs.field.seller"), type: "text", value: (row) => party(row, "seller", "sellRef") },
  ];
}

/** As on screen, a difference has a row for the recorded trade and one for what the rules give. */
function differencesTable(context: LogExportContext): Table {
  const { t, cite, outcome } = context;
  const rows = (outcome.comparison?.differences.shown ?? []).flatMap((difference, index) => {
    const { recorded, due } = difference;
    const source = recorded ? t("logs.recorded", { row: recorded.row }) : t("logs.record");
    return [
      { number: index + 1, difference, source, trade: recorded },
      { number: index + 1, difference, source: t("logs.due"), trade: due },
    ];
  });
  return tableOf(t("table.log-differences"), rows, [
    { heading: t("column.ref"), type: "serial", value: (row) => row.number },
    {
      heading: t("column.kind"),
      type: "text",
      value: (row) => row.difference.kinds.map((kind) => t(`logs.kind.${kind}`)).join(", "),
    },
    { heading: t("logs.source"), type: "text", value: (row) => row.source },
    ...tradeColumns<(typeof rows)[number]>(context, (row) => row.trade),
    { heading: t("heading.message"), type: "text", value: (row) => ruleText(row.difference, context) },
    { heading: t("heading.rule"), type: "text", value: (row) => cite(row.difference.rule) },
  ]);
}

const refusedTable = ({ t, cite, explain, outcome }: LogExportContext): Table =>
  tableOf(t("table.log-refused"), outcome.refused.shown, [
    { heading: t("import.row"), type: "serial", value: ({ order }) => order.row },
    { heading: t("column.time"), type: "stamp", value: ({ order }) => order.at },
    { heading: t("logs.field.member"), type: "text", value: ({ order }) => order.member },
    { heading: t("logs.field.act"), type: "text", value: ({ order }) => t(`act.${order.do}`) },
    { heading: t("logs.field.ref"), type: "text", value: ({ order }) => order.ref },
    { heading: t("logs.why-refused"), type: "text", value: ({ reason }) => explain(reason) },
    { heading: t("heading.rule"), type: "text", value: ({ reason }) => cite(reason.rule) },
  ]);

export const LOG_TABLE_BUILDERS: Record<LogTableName, (context: LogExportContext) => Table> = {
  "log-differences": differencesTable,
  "log-refused": refusedTable,
  "log-trades": (context) =>
    tableOf(
      context.t("table.log-trades"),
      context.outcome.trades.shown,
      tradeColumns<DueTrade>(context, (trade) => trade),
    ),
};
