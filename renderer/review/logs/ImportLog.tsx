import type { ReactNode } from "react";
import { DRAFT_FIELDS } from "../../../shared/drafts/headings.ts";
import type { Translator } from "../../../shared/messages/translator.ts";
import { parseGrosze } from "../../../shared/money/units.ts";
import { partyText, stampText } from "../../../shared/outside-logs/difference-text.ts";
import { LOG_TERMS } from "../../../shared/outside-logs/log-cells.ts";
import { LOG_FIELDS } from "../../../shared/outside-logs/order-log-form.ts";
import { TIME_FIELDS } from "../../../shared/outside-logs/timestamp.ts";
import { TERM_FIELDS } from "../../../shared/outside-logs/trade-list-form.ts";
import {
  type DueTrade,
  type LoggedOrder,
  PARTY_FIELDS,
  type RecordedTrade,
} from "../../../shared/protocol/outside-logs.ts";
import { ImportDialog } from "../../import/ImportDialog.tsx";
import { fieldOptions } from "../../import/ImportDrafts.tsx";
import type { ItemColumn } from "../../import/Outcome.tsx";
import { useTranslator } from "../../state/session.ts";
import { Price, Rights, SideLabel } from "../../ui/cells.tsx";

interface Props<Item> {
  file: File;
  onImport(items: Item[], fingerprint: string, leftOut: number): void;
  onClose(): void;
}

const ORDER_LOG = { kind: "order-log" } as const;
const TRADE_LIST = { kind: "trade-list" } as const;

export const orderColumns = ({ t }: Translator): ItemColumn<LoggedOrder>[] => [
  { label: t("column.time"), cell: ({ at }) => <time>{stampText(at)}</time> },
  { label: t("logs.field.member"), cell: ({ member }) => member },
  { label: t("logs.field.act"), cell: (order) => t(`act.${order.do}`) },
  { label: t("column.ref"), cell: ({ ref }) => ref },
  { label: t("column.instrument"), cell: (order) => order.do === "place" && order.instrument },
  { label: t("column.side"), cell: (order) => order.do === "place" && <SideLabel side={order.side} /> },
  {
    label: t("field.quantity"),
    className: "number",
    cell: (order) =>
      "quantity" in order &&
      order.quantity && <Rights quantity={order.quantity} of={"instrument" in order ? order.instrument : ""} />,
  },
  {
    label: t("column.limit"),
    className: "number",
    cell(order) {
      if (order.do === "place" && order.settledOn) return t(`house.floating.${order.settledOn}`);
      return "price" in order && (order.price ? <Price grosze={parseGrosze(order.price)} /> : t("limit.none"));
    },
  },
  { label: t("column.validity"), cell: (order) => order.do === "place" && order.validity },
];

export const tradeColumns = ({ t }: Translator): ItemColumn<RecordedTrade | DueTrade>[] => [
  { label: t("column.time"), cell: ({ at }) => <time>{stampText(at)}</time> },
  { label: t("column.instrument"), cell: ({ instrument }) => instrument },
  { label: t("column.price"), className: "number", cell: ({ priceGrosze }) => <Price grosze={priceGrosze} /> },
  {
    label: t("field.quantity"),
    className: "number",
    cell: ({ instrument, quantity }) => <Rights quantity={quantity} of={instrument} />,
  },
  { label: t("logs.field.buyer"), cell: ({ buyer, buyRef }) => partyText(buyer, buyRef) },
  { label: t("logs.field.seller"), cell: ({ seller, sellRef }) => partyText(seller, sellRef) },
];

export function ImportOrderLog(props: Props<LoggedOrder>): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const drafts = fieldOptions(LOG_TERMS, translator);
  return (
    <ImportDialog<LoggedOrder>
      {...props}
      title={`${t("logs.orders")}: ${props.file.name}`}
      list={ORDER_LOG}
      fields={[
        ...LOG_FIELDS.map((value) => ({ value, label: t(`logs.field.${value}`) })),
        ...DRAFT_FIELDS.map(
          (value) => drafts.find((each) => each.value === value) ?? { value, label: t(`import.field.${value}`) },
        ),
      ]}
      columns={orderColumns(translator)}
      action={(count) => t("logs.take", { count })}
    />
  );
}

export function ImportTradeList(props: Props<RecordedTrade>): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  return (
    <ImportDialog<RecordedTrade>
      {...props}
      title={`${t("logs.trades")}: ${props.file.name}`}
      list={TRADE_LIST}
      fields={[
        ...[...TIME_FIELDS, ...PARTY_FIELDS, "market" as const].map((value) => ({
          value,
          label: t(`logs.field.${value}`),
        })),
        ...TERM_FIELDS.map((value) => ({
          value,
          label: t(value === "price" ? "column.price" : `import.field.${value}`),
        })),
      ]}
      columns={tradeColumns(translator)}
      action={(count) => t("logs.take", { count })}
    />
  );
}
