import { quantityHeading } from "../../../shared/power/contract-size.ts";
import type { DeskMember, DeskTrade } from "../../../shared/protocol/desk.ts";
import { noticeText } from "../../../shared/records/notices.ts";
import { usesOtcCodes } from "../../../shared/rulebooks/otc-codes.ts";
import { keepsMoney } from "../../../shared/rulebooks/rulebook.ts";
import { classResults } from "../classroom/roster.ts";
import { DELIVERY_DESK_TABLE_BUILDERS } from "../delivery/tables.ts";
import type { DeskExportContext, DeskTables } from "../exports/context.ts";
import { type ColumnOf, tableOf } from "../exports/table.ts";
import { HOURLY_COMMON_TABLE_BUILDERS, tenderTable } from "../hourly/exports.ts";
import { tenderRowsFor } from "../hourly/views.ts";
import { PAYMENT_TABLE_BUILDERS } from "../house/payments/tables.ts";
import { deskDeposits, HOUSE_COMMON_TABLE_BUILDERS } from "../house/tables.ts";
import { MARGIN_DESK_TABLES } from "../margins/tables.ts";
import { wholeList } from "../views/listing.ts";
import { deskDealList, deskLog, deskTradeList, statementList } from "./lists.ts";
import { DESK_VIEW_BUILDERS } from "./views.ts";

type Terms = Pick<DeskTrade, "seller" | "buyer" | "instrument" | "quantity" | "priceGrosze">;

const termColumns = ({ t, state }: DeskExportContext): ColumnOf<Terms>[] => [
  { heading: t("desk.seller"), type: "text", value: (row) => row.seller },
  { heading: t("desk.buyer"), type: "text", value: (row) => row.buyer },
  { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
  { heading: t(quantityHeading(state.setup)), type: "integer", value: (row) => row.quantity },
  { heading: t("heading.price"), type: "grosze", value: (row) => row.priceGrosze },
];

export const DESK_TABLE_BUILDERS: DeskTables = {
  ...MARGIN_DESK_TABLES,
  ...DELIVERY_DESK_TABLE_BUILDERS,

  "desk-class": classResults,
  ...HOUSE_COMMON_TABLE_BUILDERS,
  ...HOURLY_COMMON_TABLE_BUILDERS,
  "desk-tenders": (context) => tenderTable(context, tenderRowsFor(context.state)),
  ...PAYMENT_TABLE_BUILDERS,

  "desk-deposits": deskDeposits,

  "desk-members"(context) {
    const { t, state } = context;
    const code: ColumnOf<DeskMember> = { heading: t("new.otcCode"), type: "text", value: (row) => row.otcCode };
    const money: ColumnOf<DeskMember>[] = [
      { heading: `${t("desk.cash")}, PLN`, type: "grosze", value: (row) => row.cashGrosze },
      { heading: t("account.collateral"), type: "grosze", value: (row) => row.collateralGrosze },
    ];
    return tableOf(t("table.desk-members"), DESK_VIEW_BUILDERS["desk.members"](context, {}), [
      { heading: t("new.id"), type: "text", value: (row) => row.id },
      { heading: t("new.name"), type: "text", value: (row) => row.name },
      ...(usesOtcCodes(state.rulebook) ? [code] : []),
      { heading: t("column.status"), type: "text", value: (row) => t(row.barred ? "desk.barred" : "desk.may-trade") },
      ...state.common.rights.map(
        ({ id }, slot): ColumnOf<DeskMember> => ({ heading: id, type: "integer", value: (row) => row.rights[slot] }),
      ),
      ...(keepsMoney(state.rulebook) ? money : []),
    ]);
  },

  "desk-deals"(context) {
    const { t } = context;
    return tableOf(t("table.desk-deals"), wholeList(deskDealList(context)), [
      { heading: t("column.ref"), type: "text", value: (row) => row.ref },
      { heading: t("heading.posted"), type: "instant", value: (row) => row.postedAt },
      { heading: t("column.kind"), type: "text", value: (row) => t(row.cleared ? "otc.cleared" : "otc.non-cleared") },
      ...termColumns(context),
      { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
    ]);
  },

  "desk-trades"(context) {
    const { t } = context;
    return tableOf(t("table.desk-trades"), wholeList(deskTradeList(context)), [
      { heading: t("heading.trade"), type: "serial", value: (row) => row.number },
      { heading: t("column.time"), type: "instant", value: (row) => row.at },
      { heading: t("column.kind"), type: "text", value: (row) => t(`kind.${row.kind}`) },
      ...termColumns(context),
      { heading: t("column.value"), type: "grosze", value: (row) => row.valueGrosze, total: true },
    ]);
  },

  "desk-statements"(context) {
    const { t } = context;
    return tableOf(t("table.desk-statements"), wholeList(statementList(context)), [
      { heading: t("desk.week"), type: "date", value: (row) => row.week },
      { heading: t("desk.member"), type: "text", value: (row) => row.member },
      { heading: t("desk.pays"), type: "grosze", value: (row) => Math.max(0, -row.netGrosze), total: true },
      { heading: t("desk.is-paid"), type: "grosze", value: (row) => Math.max(0, row.netGrosze), total: true },
      { heading: t("desk.due"), type: "date", value: (row) => row.payOn },
      { heading: t("desk.unsettled"), type: "grosze", value: (row) => row.outstandingGrosze },
    ]);
  },

  "desk-log"(context) {
    const { t, cite } = context;
    return tableOf(t("table.desk-log"), wholeList(deskLog(context)), [
      { heading: t("column.time"), type: "instant", value: (row) => row.at },
      { heading: t("desk.concerns"), type: "text", value: (row) => row.subject || null },
      { heading: t("heading.message"), type: "text", value: (row) => noticeText(context, row) },
      { heading: t("heading.rule"), type: "text", value: (row) => cite(row.reason.rule) },
    ]);
  },
};

export const isDeskTable = (name: string): name is keyof DeskTables => name in DESK_TABLE_BUILDERS;
