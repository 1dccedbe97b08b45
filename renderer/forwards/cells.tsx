import type { ReactNode } from "react";
import { netOf } from "../../shared/margins/exposure.ts";
import type { MarginLine } from "../../shared/margins/margins.ts";
import type { Translator } from "../../shared/messages/translator.ts";
import type { MoneyGrosze } from "../../shared/money/units.ts";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import { RowButton, type RowsColumn } from "../accounts/Rows.tsx";
import { useTranslator } from "../state/session.ts";
import { useForwards } from "./forwards-store.ts";

/** A gain or a loss, with its sign. */
export function Result({ grosze }: { grosze: MoneyGrosze }): ReactNode {
  const { format } = useTranslator();
  const tone = grosze > 0 ? "buy" : grosze < 0 ? "sell" : "muted";
  return <span className={tone}>{`${grosze > 0 ? "+" : ""}${format.money(grosze)}`}</span>;
}

/** What is left over, marked where it falls short. */
export function Surplus({ grosze }: { grosze: MoneyGrosze }): ReactNode {
  return <span className={grosze < 0 ? "sell" : undefined}>{useTranslator().format.money(grosze)}</span>;
}

export const SERIES_COLUMN: RowsColumn<{ instrument: InstrumentId }> = {
  heading: "margins.series",
  cell: ({ instrument }) => (
    <RowButton onChoose={() => useForwards.setState({ instrument, day: null })}>{instrument}</RowButton>
  ),
};

export const marginColumns = ({ t, format }: Translator): RowsColumn<MarginLine>[] => [
  { heading: "margins.net", className: "number", cell: (line) => format.signed(netOf(line)) },
  { heading: "margins.hours", className: "number", cell: (line) => format.integer(line.hours) },
  {
    heading: "margins.price",
    className: "number",
    cell: (line) => (line.priceGrosze === null ? t("margins.by-day") : format.price(line.priceGrosze)),
  },
  { heading: "margins.initial", className: "number", cell: (line) => format.money(line.initialGrosze) },
  { heading: "margins.variation", className: "number", cell: (line) => <Result grosze={line.variationGrosze} /> },
];

export function Figures({ items }: { items: readonly (readonly [string, ReactNode] | false)[] }): ReactNode {
  return (
    <dl className="headline-figures">
      {items.map(
        (item) =>
          item && (
            <div key={item[0]}>
              <dt>{item[0]}</dt>
              <dd>{item[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
