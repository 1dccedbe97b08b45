import type { Translate } from "../../../../shared/messages/translator.ts";
import { quantityHeading } from "../../../../shared/power/contract-size.ts";
import type { Trigger } from "../../../../shared/protocol/events.ts";
import type { DealRow, FillRow, HoldingRow } from "../../../../shared/protocol/member.ts";
import type { Side } from "../../../../shared/protocol/vocabulary.ts";
import { dealClients } from "../../../../shared/records/deal-record.ts";
import { noticeText } from "../../../../shared/records/notices.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import { hasContracts } from "../../../../shared/rulebooks/venues.ts";
import { wholeList } from "../../views/listing.ts";
import { dealList, fillList, MEMBER_VIEWS, messageList, orderList } from "../../views/member.ts";
import type { ExportContext, Tables } from "../context.ts";
import { type ColumnOf, tableOf } from "../table.ts";

const triggerText = (t: Translate, trigger: Trigger | null | undefined): string | null =>
  trigger ? t("cell.trigger", { ...trigger }) : null;

/** Only a member with clients has this column. */
export const clientColumn = <Row>(
  { t, account }: ExportContext,
  value: (row: Row) => string | null | undefined,
): ColumnOf<Row>[] => (account.clients.size > 0 ? [{ heading: t("client.column"), type: "text", value }] : []);

const portfolioColumn = ({ t, state }: ExportContext): ColumnOf<{ portfolio?: string | undefined }>[] =>
  hasContracts(state.setup) ? [{ heading: t("portfolio.name"), type: "text", value: (row) => row.portfolio }] : [];

const settlementColumn = ({ t, state }: ExportContext): ColumnOf<Pick<FillRow, "settledOn">>[] =>
  state.rulebook.house
    ? [
        {
          heading: t("house.settled-on"),
          type: "text",
          value: ({ settledOn }) => settledOn && t(`house.floating.${settledOn}`),
        },
      ]
    : [];

const fillFigures = ({ t, state }: ExportContext): ColumnOf<FillRow>[] => [
  { heading: t("heading.trade"), type: "serial", value: (row) => row.number },
  { heading: t("column.time"), type: "instant", value: (row) => row.at },
  { heading: t("heading.order-or-deal"), type: "text", value: (row) => row.ref },
  { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
  { heading: t("column.side"), type: "text", value: (row) => t(`side.${row.side}`) },
  { heading: t("column.kind"), type: "text", value: (row) => t(`kind.${row.kind}`) },
  { heading: t("column.counterparty"), type: "text", value: (row) => row.counterparty },
  { heading: t(quantityHeading(state.setup)), type: "integer", value: (row) => row.quantity },
  { heading: t("heading.price"), type: "grosze", value: (row) => row.priceGrosze },
  { heading: t("column.value"), type: "grosze", value: (row) => row.valueGrosze },
  { heading: t("heading.vat"), type: "grosze", value: (row) => row.vatGrosze },
  { heading: t("heading.gross"), type: "grosze", value: (row) => row.grossGrosze },
  { heading: t("heading.fee"), type: "grosze", value: (row) => row.feeGrosze },
  { heading: t("heading.fee-vat"), type: "grosze", value: (row) => row.feeVatGrosze },
];

export const fillColumns = (context: ExportContext): ColumnOf<FillRow>[] => [
  ...fillFigures(context),
  ...settlementColumn(context),
  ...portfolioColumn(context),
  ...clientColumn<FillRow>(context, (row) => row.client),
];

export const MEMBER_TABLES = {
  holdings(context) {
    const { t, state } = context;
    const bought: ColumnOf<HoldingRow> = {
      heading: t("holdings.bought-heading"),
      type: "integer",
      value: (row) => row.bought,
    };
    return tableOf(t("table.holdings"), MEMBER_VIEWS.holdings(context), [
      { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
      { heading: t("holdings.held"), type: "integer", value: (row) => row.held },
      { heading: t("heading.in-orders"), type: "integer", value: (row) => row.inOrders },
      { heading: t("heading.in-deals"), type: "integer", value: (row) => row.inDeals },
      { heading: t("holdings.free"), type: "integer", value: (row) => row.free },
      { heading: t("heading.pending"), type: "integer", value: (row) => row.pending },
      ...(state.rulebook.settlement ? [bought] : []),
    ]);
  },

  orders(context, { group }) {
    const { t } = context;
    const title = group ? `${t("table.orders")}: ${t(`orders.group-${group}`)}` : t("table.orders");
    return tableOf(title, wholeList(orderList(context, group ?? "all")), [
      { heading: t("column.ref"), type: "text", value: (row) => row.ref },
      { heading: t("heading.placed"), type: "instant", value: (row) => row.placedAt },
      { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
      { heading: t("column.side"), type: "text", value: (row) => t(`side.${row.side}`) },
      { heading: t("column.unfilled"), type: "integer", value: (row) => row.quantity },
      { heading: t("heading.filled"), type: "integer", value: (row) => row.filled },
      { heading: t("heading.limit"), type: "grosze", value: (row) => row.priceGrosze },
      { heading: t("column.validity"), type: "text", value: (row) => row.validity },
      { heading: t("heading.expires"), type: "instant", value: (row) => row.endsAt },
      { heading: "Stop Loss", type: "text", value: (row) => triggerText(t, row.trigger) },
      { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
      { heading: t("heading.changed"), type: "instant", value: (row) => row.changedAt },
      { heading: t("heading.rule"), type: "text", value: (row) => row.endReason && context.cite(row.endReason.rule) },
      ...settlementColumn(context),
      ...portfolioColumn(context),
      ...clientColumn<OrderRecord>(context, (row) => row.client),
    ]);
  },

  fills: (context) => tableOf(context.t("table.fills"), wholeList(fillList(context)), fillColumns(context)),

  deals(context) {
    const { t, account } = context;
    const sideIn = ({ buyer, seller, postedBy }: DealRow): Side =>
      buyer === seller ? postedBy : buyer === account.id ? "buy" : "sell";
    return tableOf(t("table.deals"), wholeList(dealList(context)), [
      { heading: t("column.ref"), type: "text", value: (row) => row.ref },
      { heading: t("heading.posted"), type: "instant", value: (row) => row.postedAt },
      { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
      { heading: t("column.side"), type: "text", value: (row) => t(`side.${sideIn(row)}`) },
      {
        heading: t("column.counterparty"),
        type: "text",
        value: (row) => (sideIn(row) === "buy" ? row.seller : row.buyer),
      },
      {
        heading: t("column.kind"),
        type: "text",
        value: (row) => t(row.cleared ? "kind.otc-cleared" : "kind.otc-non-cleared"),
      },
      { heading: t(quantityHeading(context.state.setup)), type: "integer", value: (row) => row.quantity },
      { heading: t("heading.price"), type: "grosze", value: (row) => row.priceGrosze },
      { heading: t("column.value"), type: "grosze", value: (row) => row.valueGrosze },
      {
        heading: "Stop Loss",
        type: "text",
        value: ({ protections: { buy, sell } }) => triggerText(t, (buy ?? sell)?.trigger),
      },
      { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
      { heading: t("heading.rule"), type: "text", value: (row) => row.endReason && context.cite(row.endReason.rule) },
      ...clientColumn<DealRow>(context, dealClients),
    ]);
  },

  messages(context) {
    const { t } = context;
    return tableOf(t("table.messages"), wholeList(messageList(context)), [
      { heading: t("column.time"), type: "instant", value: (row) => row.at },
      { heading: t("heading.order-or-deal"), type: "text", value: (row) => row.ref },
      { heading: t("heading.message"), type: "text", value: (row) => noticeText(context, row) },
      { heading: t("heading.rule"), type: "text", value: (row) => context.cite(row.reason.rule) },
    ]);
  },
} satisfies Partial<Tables>;
