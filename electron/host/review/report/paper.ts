import type { DealRecord } from "../../../../shared/records/deal-record.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { basisText, explainAlert, measureText } from "../../../../shared/review/alert.ts";
import type { Block, PaperDocument } from "../../exports/pdf/document.ts";
import { minuteChart } from "../../exports/pdf/minute-chart.ts";
import { type ColumnOf, type Table, tableOf } from "../../exports/table.ts";
import type { ReviewExportContext } from "../exports.ts";
import { type Charted, chartedCourses, MOST_CHARTS } from "./charts.ts";
import type { Facts, ReportedAlert } from "./facts.ts";
import {
  alertColumns,
  dealColumns,
  indicesTable,
  orderColumns,
  otherCasesTable,
  realTimeText,
  recordFields,
  recordsOf,
  resultsTable,
  settlementsTable,
  tradeColumns,
} from "./tables.ts";

/** Paper is for reading. The workbook has the rest. */
const ALERTS_IN_FULL = 100;
const ROWS_OF_EVIDENCE = 30;

function chartBlock({ format }: ReviewExportContext, course: Charted): Block {
  const { title, minutes, alerts } = course;
  const marks = alerts.map(({ from: value, number }) => ({ value, label: String(number) }));
  const chart = { ...minuteChart(format, course, minutes), title, marks };
  return { kind: "chart", chart };
}

function* evidenceTable<Row>({ t }: ReviewExportContext, rows: Row[], columns: ColumnOf<Row>[]): Generator<Block> {
  if (rows.length > 0) yield { kind: "table", table: tableOf("", rows.slice(0, ROWS_OF_EVIDENCE), columns) };
  if (rows.length > ROWS_OF_EVIDENCE)
    yield {
      kind: "paragraph",
      small: true,
      text: t("report.first-rows", { shown: ROWS_OF_EVIDENCE, total: rows.length }),
    };
}

function* evidence(context: ReviewExportContext, { lists }: Facts, alert: ReportedAlert): Generator<Block> {
  const { t, reviewed } = context;
  const { number, pattern, members, instrument, score, seq, refs, refCount, case: judged } = alert;
  const measures = alert.measures.map((measure) => measureText(measure, context));
  const names = members.map((id) => {
    const name = reviewed.setup.members.find((member) => member.id === id)?.name;
    return name ? `${id} (${name})` : id;
  });
  const status = t(`cases.${judged?.status ?? "open"}`);
  yield { kind: "heading", text: `${t("report.alert")} ${number} · ${t(`pattern.${pattern}`)} · ${instrument}` };
  yield { kind: "paragraph", text: explainAlert(alert, context) };
  yield {
    kind: "fields",
    fields: [
      { label: t("surveillance.members"), value: names.join(", ") },
      { label: t("surveillance.score"), value: t("report.score", { score, seq, episodes: alert.episodeCount }) },
      { label: t("review.measures"), value: measures.join("\n") },
      { label: t("cases.title"), value: judged ? `${status}, ${realTimeText(Date.parse(judged.changedAt))}` : status },
      ...(judged?.note ? [{ label: t("cases.note"), value: judged.note }] : []),
    ],
  };
  yield* evidenceTable(context, [...recordsOf<OrderRecord>(lists, "orders", refs)], orderColumns(context));
  yield* evidenceTable(context, [...recordsOf<DealRecord>(lists, "deals", refs)], dealColumns(context));
  yield* evidenceTable(context, alert.trades, tradeColumns(context));
  if (refCount > refs.length)
    yield { kind: "paragraph", small: true, text: t("report.refs-kept", { kept: refs.length, total: refCount }) };
}

const headed = (table: Table): Block[] => [
  { kind: "heading", text: table.title },
  { kind: "table", table },
];

function* blocks(context: ReviewExportContext, facts: Facts): Generator<Block> {
  const { t, format } = context;
  const { results, alerts, courses, otherCases } = facts;
  const escalated = alerts.filter((alert) => alert.case?.status === "escalated");
  yield {
    kind: "figures",
    figures: [
      { label: t("results.count"), value: format.integer(results.reduce((sum, { count }) => sum + count, 0)) },
      { label: "MWh", value: format.megawattHours(results.reduce((sum, { quantity }) => sum + quantity, 0n)) },
      { label: t("review.tab.alerts"), value: format.integer(alerts.length) },
      { label: t("report.escalated"), value: format.integer(escalated.length) },
    ],
  };
  yield { kind: "fields", fields: recordFields(context, facts) };
  yield { kind: "heading", text: t("review.tab.alerts") };
  yield {
    kind: "paragraph",
    small: true,
    text: `${t("surveillance.caution")} ${basisText(context.reviewed.setup, context)}`,
  };
  yield { kind: "table", table: tableOf("", alerts, alertColumns(context)), empty: t("report.no-alerts") };
  yield { kind: "heading", text: t("report.results") };
  yield { kind: "table", table: resultsTable(context, facts), empty: t("report.no-trades") };
  if (facts.indices.length > 0) yield* headed(indicesTable(context, facts));
  if (facts.settlements.length > 0) yield* headed(settlementsTable(context, facts));
  for (const course of chartedCourses(facts, context)) yield chartBlock(context, course);
  if (courses.length > 0) yield { kind: "paragraph", text: t("report.chart-key") };
  if (courses.length > MOST_CHARTS)
    yield {
      kind: "paragraph",
      small: true,
      text: t("report.charts-cut", { shown: MOST_CHARTS, total: courses.length }),
    };
  // Whatever a reviewer has written on is never cut.
  const inFull = alerts.filter((alert) => alert.number <= ALERTS_IN_FULL || alert.case);
  for (const alert of inFull) yield* evidence(context, facts, alert);
  if (inFull.length < alerts.length)
    yield { kind: "paragraph", text: t("report.alerts-cut", { shown: inFull.length, total: alerts.length }) };
  if (otherCases.length === 0) return;
  yield { kind: "heading", text: t("report.other-cases") };
  yield { kind: "table", table: otherCasesTable(context, otherCases) };
}

export const reportOnPaper = (context: ReviewExportContext, facts: Facts): PaperDocument => ({
  title: context.t("report.title"),
  subtitle: [context.reviewed.title, ...(facts.date ? [context.format.date(facts.date)] : [])].join(" · "),
  blocks: blocks(context, facts),
});
