import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { unitFigure, unitHeading } from "../../shared/power/contract-size.ts";
import type { BookRow, BookSideView } from "../../shared/protocol/market.ts";
import { opposite, SIDES, type Side } from "../../shared/protocol/vocabulary.ts";
import { useInstrument, useTranslator } from "../state/session.ts";
import { useTerminal } from "../state/terminal.ts";
import { useView, useViewPart } from "../state/views.ts";
import { startOrder } from "../ticket/ticket-store.ts";
import { Rights } from "../ui/cells.tsx";
import { memoByData } from "../ui/memo-by-data.ts";
import { Scroll } from "../ui/Pane.tsx";
import { RowsInReach } from "../ui/RowsInReach.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { EmptyBook } from "./EmptyBook.tsx";

function moveByArrow(event: KeyboardEvent<HTMLElement>, side: Side, index: number): void {
  const moves: Record<string, [Side, number]> = {
    ArrowUp: [side, index - 1],
    ArrowDown: [side, index + 1],
    ArrowLeft: ["buy", index],
    ArrowRight: ["sell", index],
  };
  const [toSide, toIndex = 0] = moves[event.key] ?? [];
  if (!toSide) return;
  event.preventDefault();
  const prices = event.currentTarget.closest(".book-sides")?.querySelectorAll<HTMLElement>(`button.${toSide}`) ?? [];
  prices[Math.min(toIndex, prices.length - 1)]?.focus();
}

const Cells = memoByData(({ side, row, place }: { side: Side; row: BookRow; place: number }): ReactNode => {
  const { t, format, language } = useTranslator();
  const { priceGrosze, quantity, ownQuantity, priorityAt } = row;
  const instrument = useInstrument();
  const own = t("book.own", { quantity: ownQuantity, ...unitFigure(instrument) });
  const cells = [
    <td
      key="count"
      className="muted count"
      title={priorityAt === null ? undefined : t("book.placed", { at: priorityAt })}
    >
      {priorityAt === null ? row.count : `${place}.`}
    </td>,
    <td key="quantity" className="number">
      {ownQuantity > 0 && (
        <span className="own" role="img" aria-label={own} title={own}>
          ●
        </span>
      )}
      <Rights quantity={quantity} of={instrument} />
    </td>,
    <td key="price" className="price">
      <button
        type="button"
        className={side}
        tabIndex={place === 1 ? 0 : -1}
        title={t(`book.take-${side}`)}
        onKeyDown={(event) => moveByArrow(event, side, place - 1)}
        onClick={() => startOrder(opposite(side), { priceGrosze, quantity, language })}
      >
        {format.price(priceGrosze)}
      </button>
    </td>,
  ];
  return side === "buy" ? cells : cells.reverse();
});

function SideTable({
  side,
  view,
  deepest,
  by,
}: {
  side: Side;
  view: BookSideView;
  deepest: number;
  by: "level" | "order";
}): ReactNode {
  const { t } = useTranslator();
  const instrument = useInstrument();
  const headings = [
    <th key="count" className="count" title={t(`book.count-${by}`)}>
      <span aria-hidden>#</span>
      <span className="visually-hidden">{t(`book.count-${by}`)}</span>
    </th>,
    <th key="quantity" className="number">
      {t(unitHeading(instrument, "column.rights"))}
    </th>,
    <th key="price" className="price">
      {t(side === "buy" ? "book.bid" : "book.ask")}
    </th>,
  ];
  let running = 0;
  return (
    <div>
      <table className={`book ${side}-side`} data-testid={`book-${side}`}>
        <thead>
          <tr>{side === "buy" ? headings : headings.reverse()}</tr>
        </thead>
        <RowsInReach rowHeight={21}>
          {view.rows.map((row, index) => {
            running += row.quantity;
            const style = { "--depth": `${100 * Math.min(1, running / deepest)}%` } as CSSProperties;
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a row is a place in the queue; others' orders have no id here
              <tr key={index} data-own={row.ownQuantity > 0} style={style}>
                <Cells side={side} row={row} place={index + 1} />
              </tr>
            );
          })}
        </RowsInReach>
      </table>
      {view.hidden > 0 && <p className="more">{t("book.more", { rows: view.hidden })}</p>}
    </div>
  );
}

const ROWS_THAT_SET_THE_SCALE = 15;

function Headline(): ReactNode {
  const { t } = useTranslator();
  const instrument = useInstrument();
  const indicative = useView("auction", { instrument })?.indicative;
  const row = useViewPart("instruments", {}, (rows) => rows.find(({ id }) => id === instrument));
  if (row?.haltedUntil) return <span className="warning">{t("book.halted", { until: row.haltedUntil })}</span>;
  if (indicative?.quantity) {
    const [imbalance = 0, other = imbalance] = indicative.imbalances;
    const surplus = imbalance === 0 ? "none" : other !== imbalance ? "either" : imbalance > 0 ? "buy" : "sell";
    return (
      <span>
        {t("book.indicative", { quantity: indicative.quantity })}
        <br />
        {t(`book.surplus-${surplus}`, { quantity: Math.abs(imbalance) })}
      </span>
    );
  }
  return <span>{row?.bidGrosze && row.askGrosze && t("book.spread", { spread: row.askGrosze - row.bidGrosze })}</span>;
}

export function BookPanel(): ReactNode {
  const { t } = useTranslator();
  const instrument = useInstrument();
  const by = useTerminal((terminal) => terminal.bookBy);
  const book = useView("book", { instrument, by });
  if (!book) return null;
  const deepest = Math.max(
    ...SIDES.map((side) =>
      book[side].rows.slice(0, ROWS_THAT_SET_THE_SCALE).reduce((sum, row) => sum + row.quantity, 0),
    ),
  );
  return (
    <>
      <div className="toolbar book-toolbar">
        <Headline />
        <Segmented
          label={t("book.view")}
          value={by}
          options={(["level", "order"] as const).map((value) => ({ value, label: t(`book.by-${value}`) }))}
          onChange={(bookBy) => useTerminal.setState({ bookBy })}
        />
      </div>
      <Scroll label={t("panel.book", { instrument })}>
        <div className="book-sides">
          {SIDES.map((side) => (
            <SideTable key={side} side={side} view={book[side]} deepest={deepest} by={by} />
          ))}
        </div>
        {deepest === 0 && <EmptyBook instrument={instrument} />}
      </Scroll>
    </>
  );
}
