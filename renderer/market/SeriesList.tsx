import type { ReactNode } from "react";
import { isHourId } from "../../shared/hourly/hours.ts";
import type { SeriesFacts } from "../../shared/protocol/curve.ts";
import type { InstrumentRow } from "../../shared/protocol/market.ts";
import { useInstrument, useTranslator } from "../state/session.ts";
import { chooseInstrument } from "../state/terminal.ts";
import { Price } from "../ui/cells.tsx";
import { useShownWhenChosen } from "./use-shown-when-chosen.ts";

type Row = InstrumentRow & { series: SeriesFacts };

function Series({ row: { id, series, bidGrosze, askGrosze, haltedUntil } }: { row: Row }): ReactNode {
  const { t } = useTranslator();
  const chosen = id === useInstrument();
  const element = useShownWhenChosen(chosen);
  const { schedule, mwh, lastDay } = series;
  const facts = [
    t("series.delivery", { from: schedule.from, to: schedule.to }),
    t("series.hours-and-end", { mwh, lastDay }),
  ];
  return (
    <button
      ref={element}
      type="button"
      className="instrument series"
      aria-pressed={chosen}
      title={facts.join("\n")}
      data-testid={`instrument-${id}`}
      onClick={() => chosen || chooseInstrument(id)}
    >
      <strong>{id}</strong>
      {haltedUntil === null ? (
        <>
          <b>
            <Price grosze={bidGrosze} />
          </b>
          <b>
            <Price grosze={askGrosze} />
          </b>
        </>
      ) : (
        <span className="warning halted">{t("instruments.halted")}</span>
      )}
      <b>
        <Price grosze={series.settlementGrosze} />
      </b>
      {chosen && facts.map((fact) => <small key={fact}>{fact}</small>)}
    </button>
  );
}

/** A line for each series, under its tenor. The chosen one opens to show its dates. */
export function SeriesList({ rows }: { rows: readonly Row[] }): ReactNode {
  const { t } = useTranslator();
  return [...Map.groupBy(rows, ({ id, series }) => series.tenor ?? (isHourId(id) ? "hour" : "other"))].map(
    ([tenor, group]) => (
      <div key={tenor}>
        <p className="series-head">
          <strong>{t(`tenor.${tenor}`)}</strong>
          <span>{t("instruments.bid")}</span>
          <span>{t("instruments.ask")}</span>
          <span title={t("fact.settlement-price")}>{t("curve.settled-short")}</span>
        </p>
        {group.map((row) => (
          <Series key={row.id} row={row} />
        ))}
      </div>
    ),
  );
}
