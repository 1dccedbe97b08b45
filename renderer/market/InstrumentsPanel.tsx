import type { ReactNode } from "react";
import { type Quantity, RIGHTS_PER_MWH } from "../../shared/money/units.ts";
import type { InstrumentRow } from "../../shared/protocol/market.ts";
import { inLanguage } from "../../shared/protocol/vocabulary.ts";
import { useInstrument, useInstruments, useTranslator } from "../state/session.ts";
import { chooseInstrument } from "../state/terminal.ts";
import { useView } from "../state/views.ts";
import { Price } from "../ui/cells.tsx";
import { SeriesList } from "./SeriesList.tsx";
import { useShownWhenChosen } from "./use-shown-when-chosen.ts";
import "./market.css";

function Change({ row: { lastGrosze, previousGrosze } }: { row: InstrumentRow }): ReactNode {
  const { t, format } = useTranslator();
  if (lastGrosze === null || previousGrosze === null || lastGrosze === previousGrosze) return null;
  const up = lastGrosze > previousGrosze;
  return (
    <span className={up ? "buy" : "sell"} title={t("instruments.change", { price: previousGrosze })}>
      {up ? "▲" : "▼"} {format.price(Math.abs(lastGrosze - previousGrosze))}
    </span>
  );
}

/** To the whole megawatt-hour, unless that would hide much of it. */
const roughly = (quantity: Quantity): Quantity =>
  quantity < 10 * RIGHTS_PER_MWH ? quantity : Math.round(quantity / RIGHTS_PER_MWH) * RIGHTS_PER_MWH;

function Instrument({ row, description }: { row: InstrumentRow; description: string }): ReactNode {
  const { t, format } = useTranslator();
  const { id, index, haltedUntil } = row;
  const chosen = id === useInstrument();
  const element = useShownWhenChosen(chosen);
  return (
    <button
      ref={element}
      type="button"
      className="instrument"
      aria-pressed={chosen}
      title={description}
      data-testid={`instrument-${id}`}
      onClick={() => chosen || chooseInstrument(id)}
    >
      <span className="line">
        <strong>{id}</strong>
        {haltedUntil !== null && (
          <span className="tag warning" title={format.moment(haltedUntil)}>
            {t("instruments.halted")}
          </span>
        )}
        <span className="last">
          <Change row={row} />{" "}
          <strong title={t("instruments.last")}>
            <Price grosze={row.lastGrosze} />
          </strong>
        </span>
      </span>
      <span className="line">
        <span>
          {t("instruments.bid")}{" "}
          <b>
            <Price grosze={row.bidGrosze} />
          </b>{" "}
          {t("instruments.ask")}{" "}
          <b>
            <Price grosze={row.askGrosze} />
          </b>
        </span>
        {index && (
          <span title={t("instruments.volume")}>
            <b>{format.megawattHours(roughly(index.quantity))}</b> MWh
          </span>
        )}
      </span>
      <span className="line">
        {index ? (
          <>
            <span>
              {index.name} <b>{format.price(index.priceGrosze)}</b>
            </span>
            <span>{index.final ? format.day(index.date) : t("instruments.so-far")}</span>
          </>
        ) : (
          t("instruments.no-index")
        )}
      </span>
    </button>
  );
}

export function InstrumentsPanel(): ReactNode {
  const { language } = useTranslator();
  const rows = useView("instruments", {});
  const listed = useInstruments().flatMap(({ id, description }) => {
    const row = rows?.find((each) => each.id === id);
    return row ? { ...row, description: inLanguage(description, language) } : [];
  });
  const rights = listed.map(
    (row) => !row.series && <Instrument key={row.id} row={row} description={row.description} />,
  );
  // The home market comes first, as it does for the keys.
  const seriesFirst = Boolean(listed[0]?.series);
  return (
    <div className="scroll">
      {!seriesFirst && rights}
      <SeriesList rows={listed.flatMap(({ series, ...row }) => (series ? { ...row, series } : []))} />
      {seriesFirst && rights}
    </div>
  );
}
