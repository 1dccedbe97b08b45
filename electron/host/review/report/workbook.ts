import { priceTicks } from "../../../../shared/chart-ticks.ts";
import { inLanguage } from "../../../../shared/protocol/vocabulary.ts";
import type { DealRecord } from "../../../../shared/records/deal-record.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { amountText, basisText, explainAlert, thresholdText } from "../../../../shared/review/alert.ts";
import { THRESHOLD_SPECS } from "../../../../shared/review/threshold-specs.ts";
import { type Cell, type ColumnOf, type Table, tableOf } from "../../exports/table.ts";
import type { Worksheet } from "../../exports/writers/xlsx.ts";
import type { SheetChart } from "../../exports/writers/xlsx-charts.ts";
import type { ReviewExportContext } from "../exports.ts";
import { chartedCourses } from "./charts.ts";
import type { Facts, ReportedAlert } from "./facts.ts";
import {
  alertColumns,
  dealColumns,
  indicesTable,
  orderColumns,
  otherCasesTable,
  recordFields,
  recordsOf,
  resultsTable,
  settlementsTable,
  tradeColumns,
} from "./tables.ts";

/** Every alert's rows in one list, each under its alert's number. */
function byAlert<Row>(
  { t }: ReviewExportContext,
  title: string,
  alerts: readonly ReportedAlert[],
  rowsOf: (alert: ReportedAlert) => Iterable<Row>,
  columns: ColumnOf<Row>[],
): Table {
  function* rows(): Generator<Cell[]> {
    for (const alert of alerts)
      for (const cells of tableOf(title, rowsOf(alert), columns).rows) yield [alert.number, ...cells];
  }
  return { title, columns: [{ heading: t("report.alert"), type: "serial" }, ...columns], rows: rows() };
}

function prices(context: ReviewExportContext, facts: Facts): Worksheet {
  const { t } = context;
  const rows = facts.courses.flatMap(({ instrument, minutes }) => minutes.map((minute) => ({ instrument, minute })));
  const charts = chartedCourses(facts, context).map((course): SheetChart => {
    const { title, from, until, minutes } = course;
    const ticks = priceTicks(course.minutes);
    const firstRow = rows.findIndex(({ minute }) => minute === minutes[0]);
    return {
      title,
      firstRow,
      rows: minutes.length,
      x: 1,
      y: 2,
      from,
      until,
      lowGrosze: ticks[0] ?? 0,
      highGrosze: ticks.at(-1) ?? 0,
    };
  });
  const table = tableOf(t("report.prices"), rows, [
    { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
    { heading: t("column.time"), type: "instant", value: (row) => row.minute.at },
    { heading: t("column.price"), type: "grosze", value: (row) => row.minute.lastGrosze },
    { heading: t("results.min"), type: "grosze", value: (row) => row.minute.lowGrosze },
    { heading: t("results.max"), type: "grosze", value: (row) => row.minute.highGrosze },
    { heading: "MWh", type: "mwh", value: (row) => row.minute.quantity },
  ]);
  return { ...table, charts };
}

export function reportSheets(context: ReviewExportContext, facts: Facts): Worksheet[] {
  const { t, language } = context;
  const { alerts, otherCases, lists } = facts;
  const summary = [
    ...recordFields(context, facts),
    {
      label: t("review.tab.alerts"),
      value: `${t("surveillance.caution")} ${basisText(context.reviewed.setup, context)}`,
    },
    { label: "Sesja", value: t("paper.simulated") },
  ];
  return [
    tableOf(t("report.title"), summary, [
      { heading: t("report.title"), type: "text", value: (row) => row.label },
      { heading: "", type: "text", value: (row) => row.value },
    ]),
    resultsTable(context, facts),
    indicesTable(context, facts),
    ...(facts.settlements.length > 0 ? [settlementsTable(context, facts)] : []),
    prices(context, facts),
    tableOf(t("review.tab.alerts"), alerts, [
      ...alertColumns(context),
      { heading: t("review.entry"), type: "serial", value: (row) => row.seq },
      { heading: t("review.refs"), type: "integer", value: (row) => row.refCount },
      { heading: t("report.changed"), type: "instant", value: (row) => row.case && Date.parse(row.case.changedAt) },
      { heading: t("cases.note"), type: "text", value: (row) => row.case?.note },
      { heading: t("review.indicator"), type: "text", value: (row) => explainAlert(row, context) },
    ]),
    byAlert(context, t("review.measures"), alerts, ({ measures }) => measures, [
      {
        heading: t("review.measures"),
        type: "text",
        value: ({ id }) => inLanguage(THRESHOLD_SPECS[id].label, language),
      },
      {
        heading: t("report.value"),
        type: "text",
        value: ({ id, value }) => amountText(THRESHOLD_SPECS[id].unit, value, context),
      },
      { heading: t("report.threshold"), type: "text", value: (row) => thresholdText(row, context) },
    ]),
    byAlert(
      context,
      t("report.orders"),
      alerts,
      ({ refs }) => recordsOf<OrderRecord>(lists, "orders", refs),
      orderColumns(context),
    ),
    byAlert(
      context,
      t("report.deals"),
      alerts,
      ({ refs }) => recordsOf<DealRecord>(lists, "deals", refs),
      dealColumns(context),
    ),
    byAlert(context, t("results.count"), alerts, ({ trades }) => trades, tradeColumns(context)),
    ...(otherCases.length > 0 ? [otherCasesTable(context, otherCases)] : []),
  ];
}
