import { grossOf } from "../../../../shared/house/invoices.ts";
import { replaceBy } from "../../../../shared/house/pledges.ts";
import { askedName, billName, invoiceName, offerName } from "../../../../shared/messages/payment-names.ts";
import type { Translator } from "../../../../shared/messages/translator.ts";
import type { PAYMENT_TABLES } from "../../../../shared/protocol/payments.ts";
import { type ColumnOf, type Table, tableOf } from "../../exports/table.ts";
import { wholeList } from "../../views/listing.ts";
import { applicationRows, billRows, invoiceList, pledgeRows, type Scope } from "./views.ts";

type Context = Scope & Translator;

const whose = ({ t, account }: Context): ColumnOf<{ member: string }>[] =>
  account ? [] : [{ heading: t("desk.member"), type: "text", value: (row) => row.member }];

export const PAYMENT_TABLE_BUILDERS: Record<keyof typeof PAYMENT_TABLES, (context: Context) => Table> = {
  "house-pledges"(context) {
    const { t } = context;
    return tableOf(t("table.house-pledges"), pledgeRows(context), [
      ...whose(context),
      { heading: t("column.ref"), type: "serial", value: (row) => row.number },
      { heading: t("heading.description"), type: "text", value: (row) => offerName(t, row) },
      { heading: t("pledge.purpose"), type: "text", value: (row) => t(`purpose.${row.purpose}`) },
      { heading: t("pledge.to"), type: "date", value: (row) => row.to },
      { heading: t("pledge.replace-by"), type: "date", value: replaceBy },
      { heading: t("column.status"), type: "text", value: (row) => t(`pledge-status.${row.status}`) },
      { heading: t("pledge.counts-for"), type: "grosze", value: (row) => row.valueGrosze, total: true },
    ]);
  },

  "house-applications"(context) {
    const { t } = context;
    return tableOf(t("table.house-applications"), applicationRows(context), [
      ...whose(context),
      { heading: t("column.ref"), type: "serial", value: (row) => row.number },
      { heading: t("heading.date"), type: "date", value: (row) => row.on },
      { heading: t("heading.description"), type: "text", value: (row) => askedName(t, row.asked) },
      { heading: t("column.status"), type: "text", value: (row) => t(`application.${row.status}`) },
    ]);
  },

  "house-bills"(context) {
    const { t } = context;
    return tableOf(t("table.house-bills"), billRows(context), [
      ...whose(context),
      { heading: t("bill.invoice"), type: "text", value: (row) => row.invoice },
      { heading: t("column.kind"), type: "text", value: (row) => billName(t, row) },
      { heading: t("bill.pay-on"), type: "date", value: (row) => row.payOn },
      { heading: t("bill.to-pay"), type: "grosze", value: (row) => row.amountGrosze, total: true },
      { heading: t("bill.interest"), type: "grosze", value: (row) => row.interestGrosze, total: true },
      { heading: t("column.status"), type: "text", value: (row) => (row.late ? t("bill.overdue") : null) },
    ]);
  },

  "house-invoices"(context) {
    const { t } = context;
    return tableOf(t("table.house-invoices"), wholeList(invoiceList(context)), [
      ...whose(context),
      { heading: t("bill.invoice"), type: "text", value: (row) => row.number },
      { heading: t("column.kind"), type: "text", value: (row) => invoiceName(t, row) },
      // A year, a month or a day: as ISO text, all three sort.
      { heading: t("bill.period"), type: "text", value: (row) => row.period },
      { heading: t("invoice.issued"), type: "date", value: (row) => row.issuedOn },
      { heading: t("week.due"), type: "date", value: (row) => row.dueOn },
      { heading: t("column.value"), type: "grosze", value: (row) => row.netGrosze },
      { heading: t("heading.vat"), type: "grosze", value: (row) => row.vatGrosze },
      { heading: t("heading.gross"), type: "grosze", value: grossOf },
      { heading: t("results.market"), type: "text", value: (row) => row.market?.toUpperCase() },
    ]);
  },
};
