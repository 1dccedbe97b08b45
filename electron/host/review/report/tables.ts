import { basename } from "node:path";
import { dateAt, wallClock } from "../../../../shared/calendar/warsaw.ts";
import type { Translator } from "../../../../shared/messages/translator.ts";
import { meanPriceGrosze } from "../../../../shared/money/arithmetic.ts";
import { partyText } from "../../../../shared/outside-logs/difference-text.ts";
import { volumeOf } from "../../../../shared/power/contract-size.ts";
import type { Case } from "../../../../shared/protocol/cases.ts";
import { inLanguage, type Ref } from "../../../../shared/protocol/vocabulary.ts";
import type { DealRecord } from "../../../../shared/records/deal-record.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { amountText } from "../../../../shared/review/alert.ts";
import { THRESHOLD_SPECS } from "../../../../shared/review/threshold-specs.ts";
import { DEFAULT_THRESHOLDS, THRESHOLD_IDS } from "../../../../shared/review/thresholds.ts";
import { checkText, findingText } from "../../../../shared/review/verification-text.ts";
import type { Labelled } from "../../exports/pdf/document.ts";
import { type ColumnOf, type Table, tableOf } from "../../exports/table.ts";
import type { Sql } from "../../store/sql.ts";
import type { ReviewExportContext } from "../exports.ts";
import type { Facts, ReportedAlert, Trade } from "./facts.ts";

export const realTimeText = (at: number): string => wallClock(at).replace("T", " ").slice(0, 16);

function thresholdsText({ scan: { thresholds } }: Facts, translator: Translator): string {
  const changed = THRESHOLD_IDS.filter((id) => thresholds[id] !== DEFAULT_THRESHOLDS[id]).map((id) => {
    const { pattern, label, unit } = THRESHOLD_SPECS[id];
    const name = `${translator.t(`pattern.${pattern}`)}, ${inLanguage(label, translator.language)}`;
    return `${name}: ${amountText(unit, thresholds[id], translator)}`;
  });
  return changed.join("\n") || translator.t("report.default-thresholds");
}

/** Which record this is, and how far it can be trusted. */
/** The times of a record that failed its check may be anything. */
function wholePeriod({ t, format, reviewed }: ReviewExportContext, { verification }: Facts): string {
  const last = verification.sound && reviewed.journal.entry(reviewed.info.head.seq);
  if (!last) return t("report.whole");
  const days = new Set([reviewed.setup.start.slice(0, 10), dateAt(last.at)]);
  return `${t("report.whole")}: ${[...days].map(format.date).join(" – ")}`;
}

export function recordFields(context: ReviewExportContext, facts: Facts): Labelled[] {
  const { t, format, language, reviewed } = context;
  const { verification, scan, date } = facts;
  const { seq, hash } = reviewed.info.head;
  const verdict = [
    t(verification.sound ? "verify.sound" : "verify.unsound"),
    ...verification.findings.map((finding) => findingText(finding, context)),
    ...(verification.sound ? [] : [t("report.from-journal")]),
    ...verification.checks
      .filter(({ name, outcome }) => name === "head" && outcome === "passed")
      .map((check) => `${t("check.head")}: ${checkText(check, context)}`),
  ];
  const scanned = t(scan.status === "done" ? "report.scan-whole" : "report.scan-part", { seq: scan.seq });
  return [
    { label: t("report.workspace"), value: reviewed.title },
    { label: t("report.period"), value: date ? format.date(date) : wholePeriod(context, facts) },
    {
      label: t("report.rulebook"),
      value: `${reviewed.rulebook.id} · ${inLanguage(reviewed.rulebook.title, language)}`,
    },
    { label: t("report.head", { seq }), value: hash },
    { label: t("review.tab.integrity"), value: verdict.join(" ") },
    { label: t("report.surveillance"), value: `${scanned} ${thresholdsText(facts, context)}` },
    ...facts.unreadCases.map((path) => ({
      label: t("cases.title"),
      value: t("cases.unread", { path: basename(path) }),
    })),
    { label: t("report.made"), value: realTimeText(facts.madeAt) },
  ];
}

export const resultsTable = ({ t }: Translator, { results }: Facts): Table =>
  tableOf(t("report.results"), results, [
    { heading: t("field.date"), type: "date", value: (row) => row.date },
    { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
    {
      heading: t("column.kind"),
      type: "text",
      value: ({ kind, settledOn }) => t(settledOn ? `house.settled.${settledOn}` : `kind.${kind}`),
    },
    { heading: t("results.count"), type: "integer", total: true, value: (row) => row.count },
    { heading: "MWh", type: "mwh", total: true, value: (row) => row.quantity },
    { heading: t("results.min"), type: "grosze", value: (row) => row.minGrosze },
    { heading: t("results.max"), type: "grosze", value: (row) => row.maxGrosze },
    { heading: t("results.mean"), type: "grosze", value: (row) => meanPriceGrosze(row.weighted, Number(row.quantity)) },
    { heading: t("column.value"), type: "grosze", total: true, value: (row) => row.valueGrosze },
  ]);

export const indicesTable = ({ t }: Translator, { indices }: Facts): Table =>
  tableOf(t("report.indices"), indices, [
    { heading: t("field.date"), type: "date", value: (row) => row.date },
    { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
    { heading: t("results.market"), type: "text", value: (row) => t(`results.${row.market}`) },
    { heading: t("results.index-name"), type: "text", value: (row) => row.name },
    { heading: t("results.index"), type: "grosze", value: (row) => row.priceGrosze },
    { heading: "MWh", type: "mwh", value: (row) => volumeOf(row) },
  ]);

/** Those that the day's trades or quotes set. */
export const settlementsTable = ({ t, explain }: Translator, { settlements }: Facts): Table =>
  tableOf(t("report.settlement-prices"), settlements, [
    { heading: t("field.date"), type: "date", value: (row) => row.date },
    { heading: t("series.name"), type: "text", value: (row) => row.instrument },
    { heading: t("margins.price"), type: "grosze", value: (row) => row.priceGrosze },
    { heading: t("settling.how"), type: "text", value: (row) => explain(row.reason) },
  ]);

export const alertColumns = ({ t }: Translator): ColumnOf<ReportedAlert>[] => [
  { heading: t("report.alert"), type: "serial", value: (row) => row.number },
  { heading: t("surveillance.pattern"), type: "text", value: (row) => t(`pattern.${row.pattern}`) },
  { heading: t("surveillance.members"), type: "text", value: (row) => row.members.join(", ") },
  { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
  { heading: t("surveillance.from"), type: "instant", value: (row) => row.from },
  { heading: t("cases.title"), type: "text", value: (row) => t(`cases.${row.case?.status ?? "open"}`) },
  { heading: t("surveillance.score"), type: "integer", value: (row) => row.score },
];

export const otherCasesTable = ({ t }: Translator, cases: readonly Case[]): Table =>
  tableOf(t("report.other-cases"), cases, [
    { heading: t("report.alert"), type: "text", value: (row) => row.alert },
    { heading: t("cases.title"), type: "text", value: (row) => t(`cases.${row.status}`) },
    { heading: t("cases.note"), type: "text", value: (row) => row.note },
  ]);

/** The orders or the deals among an alert's refs. */
export function* recordsOf<Item extends OrderRecord | DealRecord>(
  sql: Sql,
  table: "orders" | "deals",
  refs: readonly Ref[],
): Generator<Item> {
  for (const ref of refs) yield* sql.records<Item>(`SELECT record FROM ${table} WHERE ref = ?`, ref);
}

const owner = (member: string, client: string | undefined): string => (client ? `${member}/${client}` : member);

export const orderColumns = ({ t }: Translator): ColumnOf<OrderRecord>[] => [
  { heading: t("report.order"), type: "text", value: (row) => row.ref },
  { heading: t("report.member"), type: "text", value: (row) => owner(row.member, row.client) },
  { heading: t("report.placed"), type: "stamp", value: (row) => row.placedAt },
  { heading: t("column.side"), type: "text", value: (row) => t(`side.${row.side}`) },
  { heading: t("column.limit"), type: "grosze", value: (row) => row.priceGrosze },
  { heading: t("column.filled"), type: "integer", value: (row) => row.filled },
  { heading: t("column.unfilled"), type: "integer", value: (row) => row.quantity },
  { heading: t("report.changed"), type: "stamp", value: (row) => row.changedAt },
  { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
];

export const dealColumns = ({ t }: Translator): ColumnOf<DealRecord>[] => [
  { heading: t("report.deal"), type: "text", value: (row) => row.ref },
  { heading: t("report.placed"), type: "stamp", value: (row) => row.postedAt },
  { heading: t("logs.field.buyer"), type: "text", value: (row) => owner(row.buyer, row.beneficiaries.buy?.client) },
  { heading: t("logs.field.seller"), type: "text", value: (row) => owner(row.seller, row.beneficiaries.sell?.client) },
  { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
  { heading: t("column.price"), type: "grosze", value: (row) => row.priceGrosze },
  { heading: t("field.quantity"), type: "integer", value: (row) => row.quantity },
];

export const tradeColumns = ({ t }: Translator): ColumnOf<Trade>[] => [
  { heading: t("report.trade"), type: "serial", value: (row) => row.number },
  { heading: t("column.time"), type: "stamp", value: (row) => row.at },
  { heading: t("column.kind"), type: "text", value: (row) => t(`kind.${row.kind}`) },
  {
    heading: t("logs.field.buyer"),
    type: "text",
    value: (row) => partyText(owner(row.buyer, row.buyerClient), row.buyRef),
  },
  {
    heading: t("logs.field.seller"),
    type: "text",
    value: (row) => partyText(owner(row.seller, row.sellerClient), row.sellRef),
  },
  { heading: t("column.price"), type: "grosze", value: (row) => row.priceGrosze },
  { heading: t("field.quantity"), type: "integer", value: (row) => row.quantity },
];
