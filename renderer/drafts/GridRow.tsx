import { CircleCheck, CircleDashed, CircleX, Send, ShieldCheck, TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { type Cells, type Column, faultyColumn, isBlank, isUnread, valueOfCells } from "../../shared/drafts/basket.ts";
import { cellText } from "../../shared/drafts/basket-cells.ts";
import { kilowattHoursOf } from "../../shared/power/contract-size.ts";
import type { BasketRow } from "../../shared/protocol/baskets.ts";
import { SideLabel } from "../ui/cells.tsx";
import type { Desk } from "./desk.ts";
import { remarksOn } from "./verdict.ts";

const ICONS = { good: CircleCheck, warning: TriangleAlert, bad: CircleX, waiting: CircleDashed };

function shown({ translator, reading }: Desk, cells: Cells, column: Column): ReactNode {
  const { t, format } = translator;
  const { side, when, validity, [column]: held } = cells;
  if (typeof held === "number") return column === "quantity" ? format.integer(held) : format.price(held);
  if (column === "side" && typeof side === "string") return <SideLabel side={side} />;
  if (column === "when" && typeof when === "string") return t(`condition-short.${when}`);
  if (column === "price" && held == null && reading.terms.limitOptional.some((each) => each === validity))
    return <span className="warning">{t("limit.none")}</span>;
  return cellText(cells, column, translator);
}

function Verdict({ desk, row }: { desk: Desk; row: BasketRow }): ReactNode {
  const [remark] = remarksOn(desk, row);
  if (!remark) return null;
  const { tone, head, obvious, text, reason } = remark;
  const { order } = row;
  const Icon = order?.sent ? Send : ICONS[tone];
  const more = reason ? `${desk.translator.explain(reason)} ${reason.rule}` : text;
  return (
    <span className="row-verdict" data-tone={tone} data-obvious={obvious} title={`${head} ${more ?? ""}`.trim()}>
      <Icon size={13} aria-hidden />
      {order && (
        <span className="tag">
          {order.protects && <ShieldCheck size={11} aria-hidden />}
          {order.ref}
        </span>
      )}
      <span>
        <b>{head}</b> {more}
      </span>
    </span>
  );
}

interface Props {
  desk: Desk;
  index: number;
  /** Absent for a blank row under the basket, and for one that is on its way. */
  row: BasketRow | undefined;
  top: number;
  selected: readonly Column[];
}

export function GridRow({ desk, index, row, top, selected }: Props): ReactNode {
  const { format } = desk.translator;
  const cells = row?.cells ?? {};
  const faulty = isBlank(cells) ? null : faultyColumn(cells);
  const value = valueOfCells(cells);
  return (
    <tr className="sheet-row" style={{ top }} aria-rowindex={index + 2} data-row={index} data-sent={row?.order?.sent}>
      <th scope="row" data-column="number" data-selected={selected.length > 0}>
        {format.integer(index + 1)}
      </th>
      {desk.columns.map((column) => (
        <Fragment key={column}>
          <td
            data-column={column}
            data-selected={selected.includes(column)}
            data-fault={isUnread(cells[column]) ? "unread" : column === faulty ? "lacking" : undefined}
          >
            {shown(desk, cells, column)}
          </td>
          {column === "quantity" && (
            <td data-column="mwh">
              {typeof cells.quantity === "number" &&
                format.megawattHours(kilowattHoursOf(cells.instrument, cells.quantity))}
            </td>
          )}
          {column === "price" && <td data-column="value">{value !== null && format.money(value)}</td>}
        </Fragment>
      ))}
      <td data-column="verdict">{row && <Verdict desk={desk} row={row} />}</td>
    </tr>
  );
}
