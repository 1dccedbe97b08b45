import { defined } from "../../../../shared/assert.ts";
import { wallClock } from "../../../../shared/calendar/warsaw.ts";
import { quantityHeading } from "../../../../shared/power/contract-size.ts";
import type { NamedOrder } from "../../../../shared/protocol/review-replay.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import { SIDES } from "../../../../shared/protocol/vocabulary.ts";
import { commandText, trailSentence } from "../../../../shared/review/trail-text.ts";
import { type ColumnOf, type Table, tableOf } from "../../exports/table.ts";
import { recordedDeposits } from "../../house/recorded.ts";
import { standingColumns } from "../../house/tables.ts";
import { lineColumns, marginColumns } from "../../margins/tables.ts";
import type { ReviewExportContext, ReviewTables } from "../exports.ts";
import { accountRows, named, ordersWith, queueOf } from "./lists.ts";
import { marginRows } from "./recorded-margins.ts";
import type { Standing } from "./standing.ts";
import { wholeTrail } from "./trail.ts";

/** A table of how things stood, with the time and the entry in its title. */
function asItStood<Row>(
  { t, reviewed: { replay } }: ReviewExportContext,
  title: string,
  wanted: EventNumber,
  rowsOf: (standing: Standing, at: number) => Row[],
  columns: readonly ColumnOf<NoInfer<Row>>[],
): Table {
  const event = replay.find({ event: wanted });
  const { seq, at } = defined(replay.indexed(event), "an event that was found");
  const [date = "", time = ""] = wallClock(at).split("T");
  const rows = rowsOf(replay.standingAfter(event), at);
  return { ...tableOf(t("replay.as-of", { title, date, time, seq }), rows, columns), date };
}

const orderColumns = ({ t, reviewed }: ReviewExportContext): ColumnOf<NamedOrder>[] => [
  { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
  { heading: t("column.side"), type: "text", value: (row) => t(`side.${row.side}`) },
  { heading: t("heading.limit"), type: "grosze", value: (row) => row.priceGrosze },
  { heading: t(quantityHeading(reviewed.setup)), type: "integer", value: (row) => row.quantity },
  { heading: t("column.ref"), type: "text", value: (row) => row.ref },
  { heading: t("replay.member"), type: "text", value: (row) => row.member },
  { heading: t("replay.name"), type: "text", value: (row) => row.name },
  { heading: t("replay.client"), type: "text", value: (row) => row.client },
  { heading: t("column.validity"), type: "text", value: (row) => row.validity },
  { heading: "Stop Loss", type: "text", value: ({ trigger }) => trigger && t("cell.trigger", { ...trigger }) },
  { heading: t("heading.placed"), type: "stamp", value: (row) => row.placedAt },
  { heading: t("heading.priority"), type: "stamp", value: (row) => row.priorityAt },
];

const offMarket =
  (status: "waiting" | "local") =>
  (context: ReviewExportContext, { event }: { event: EventNumber }): Table =>
    asItStood(
      context,
      context.t(`table.review-${status}`),
      event,
      (standing) => ordersWith(standing, status).map((order) => named(standing, order)),
      orderColumns(context),
    );

export const REPLAY_TABLE_BUILDERS = {
  "review-book": (context, { event, instrument }) =>
    asItStood(
      context,
      context.t("table.review-book", { instrument }),
      event,
      (standing) => SIDES.flatMap((side) => queueOf(standing, instrument, side, Infinity).orders),
      orderColumns(context),
    ),

  "review-waiting": offMarket("waiting"),
  "review-local": offMarket("local"),

  "review-deposits"(context, { event }) {
    const { t } = context;
    return asItStood(context, t("table.review-deposits"), event, recordedDeposits, [
      { heading: t("replay.member"), type: "text", value: (row) => row.member },
      { heading: t("house.line.cash"), type: "grosze", value: (row) => row.cashGrosze },
      { heading: t("house.line.non-cash"), type: "grosze", value: (row) => row.nonCashGrosze },
      { heading: t("house.set-on"), type: "date", value: (row) => row.deposits?.date },
      { heading: t("house.line.settlement"), type: "grosze", value: (row) => row.deposits?.settlementGrosze },
      {
        heading: t("house.line.supplementary"),
        type: "grosze",
        value: (row) => row.deposits?.supplementary.totalGrosze,
      },
      ...standingColumns(t),
    ]);
  },

  "review-accounts"(context, { event }) {
    const { t, reviewed } = context;
    const instruments = reviewed.instruments;
    return asItStood(
      context,
      t("table.review-accounts"),
      event,
      (standing, at) => accountRows(standing, instruments, at),
      [
        { heading: t("replay.member"), type: "text", value: (row) => row.member },
        { heading: t("replay.client"), type: "text", value: (row) => row.client },
        { heading: t("replay.name"), type: "text", value: (row) => row.name },
        { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
        { heading: t("holdings.held"), type: "integer", value: (row) => row.held },
        { heading: t("heading.in-orders"), type: "integer", value: (row) => row.inOrders },
        { heading: t("heading.in-deals"), type: "integer", value: (row) => row.inDeals },
        { heading: t("heading.pending"), type: "integer", value: (row) => row.pending },
        { heading: t("replay.bought"), type: "integer", value: (row) => row.bought },
        { heading: t("replay.blocked"), type: "integer", value: (row) => row.blocked },
        { heading: t("account.collateral"), type: "grosze", value: (row) => row.money?.collateralGrosze },
        { heading: t("replay.in-buy-orders"), type: "grosze", value: (row) => row.money?.reservedGrosze },
      ],
    );
  },

  "review-margins"(context, { event }) {
    const { t } = context;
    const linesOf = (standing: Standing) =>
      marginRows(standing).flatMap(({ member, statement, call }) =>
        (statement?.lines ?? []).map((line, place) => ({ ...line, member, call: place === 0 ? call : null })),
      );
    return asItStood(context, t("table.review-margins"), event, linesOf, [
      { heading: t("replay.member"), type: "text", value: (row) => row.member },
      ...lineColumns(t),
      ...marginColumns(t),
      { heading: `${t("margin-desk.call")}, PLN`, type: "grosze", value: (row) => row.call?.amountGrosze },
    ]);
  },

  "review-deals"(context, { event }) {
    const { t } = context;
    return asItStood(context, t("table.review-deals"), event, ({ deals }) => [...deals.values()], [
      { heading: t("column.ref"), type: "text", value: (row) => row.ref },
      { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
      {
        heading: t("column.kind"),
        type: "text",
        value: (row) => t(row.cleared ? "kind.otc-cleared" : "kind.otc-non-cleared"),
      },
      { heading: t("replay.seller"), type: "text", value: (row) => row.seller },
      { heading: t("replay.buyer"), type: "text", value: (row) => row.buyer },
      { heading: t(quantityHeading(context.reviewed.setup)), type: "integer", value: (row) => row.quantity },
      { heading: t("heading.price"), type: "grosze", value: (row) => row.priceGrosze },
      { heading: t("column.status"), type: "text", value: (row) => t(`status.${row.status}`) },
      { heading: t("heading.posted"), type: "stamp", value: (row) => row.postedAt },
    ]);
  },

  "review-trail"(context, filter) {
    const { t, cite, reviewed } = context;
    const filtered = Object.values(filter).some((part) => part !== undefined);
    const title = filter.ref
      ? t("trail.life", { ref: filter.ref })
      : t(filtered ? "trail.extract" : "table.review-trail");
    return tableOf(title, wholeTrail(reviewed.replay, filter, context), [
      { heading: t("review.entry"), type: "serial", value: (row) => row.seq },
      { heading: t("column.time"), type: "stamp", value: (row) => row.at },
      { heading: t("trail.command"), type: "text", value: (row) => commandText(row, context) },
      { heading: t("surveillance.members"), type: "text", value: (row) => row.members.join(", ") },
      { heading: t("column.instrument"), type: "text", value: (row) => row.instrument },
      { heading: t("column.ref"), type: "text", value: (row) => row.refs.join(", ") },
      { heading: t("trail.what"), type: "text", value: (row) => trailSentence(row, context) },
      { heading: t("heading.rule"), type: "text", value: ({ notice }) => notice && cite(notice.reason.rule) },
    ]);
  },
} satisfies Partial<ReviewTables>;
