import { explainAlert, measureText } from "../../../shared/review/alert.ts";
import { type Table, tableOf } from "../exports/table.ts";
import type { ReviewExportContext } from "./exports.ts";

/** More would not fit a spreadsheet's cell. */
const REFS_LISTED = 100;

export function alertTable(context: ReviewExportContext): Table {
  const { t, reviewed } = context;
  return tableOf(t("table.review-alerts"), reviewed.scan.alerts, [
    { heading: t("surveillance.score"), type: "integer", value: (row) => row.score },
    { heading: t("surveillance.pattern"), type: "text", value: (row) => t(`pattern.${row.pattern}`) },
    { heading: t("surveillance.members"), type: "text", value: (row) => row.members.join(", ") },
    { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
    { heading: t("surveillance.from"), type: "instant", value: (row) => row.from },
    { heading: t("review.entry"), type: "serial", value: (row) => row.seq },
    { heading: t("review.indicator"), type: "text", value: (row) => explainAlert(row, context) },
    {
      heading: t("review.measures"),
      type: "text",
      value: (row) => row.measures.map((measure) => measureText(measure, context)).join("; "),
    },
    {
      heading: t("review.refs"),
      type: "text",
      value: ({ refs, refCount }) => refs.slice(0, REFS_LISTED).join(", ") + (refCount > REFS_LISTED ? ", …" : ""),
    },
  ]);
}
