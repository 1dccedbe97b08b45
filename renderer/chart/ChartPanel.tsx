import { type ReactNode, useCallback, useContext, useMemo, useState } from "react";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import { isContract, unitFigure } from "../../shared/power/contract-size.ts";
import { CANDLE_SPANS, type CandleSpan } from "../../shared/protocol/market.ts";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import { ThemeContext, useInstrument, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Empty } from "../ui/Pane.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { createPriceChart } from "./price-chart.ts";
import { useChart } from "./use-chart.ts";

function Candles({
  instrument,
  span,
  children,
}: {
  instrument: InstrumentId;
  span: CandleSpan;
  children: ReactNode;
}): ReactNode {
  const { t, format } = useTranslator();
  const traded = useView("candles", { instrument, span });
  const prices = useView("settlementPrices", isContract(instrument) ? { instrument } : null);
  const candles = useMemo(
    () =>
      traded?.map((each) => {
        const settled = prices?.find(({ date, at }) => (span === "day" ? date === dateAt(each.at) : at <= each.at));
        return { ...each, settledGrosze: settled?.priceGrosze };
      }) ?? null,
    [traded, prices, span],
  );
  const create = useCallback(
    (element: HTMLElement) => createPriceChart(element, format, span === "day"),
    [format, span],
  );
  const { element, pointed: candle } = useChart(create, candles);
  return (
    <>
      <div className="toolbar">
        <span data-testid="candle">
          {candle &&
            t("chart.candle", {
              low: candle.low,
              high: candle.high,
              quantity: candle.quantity,
              ...unitFigure(instrument),
            })}
          {candle?.settledGrosze && (
            <span className="warning"> · {t("chart.settled", { price: candle.settledGrosze })}</span>
          )}
        </span>
        {children}
      </div>
      {candles?.length === 0 && <Empty>{t("chart.empty", { instrument })}</Empty>}
      <div
        ref={element}
        className="chart"
        role="img"
        aria-label={t("chart.about", { instrument })}
        hidden={candles?.length === 0}
      />
    </>
  );
}

export function ChartPanel(): ReactNode {
  const { t, language } = useTranslator();
  const instrument = useInstrument();
  const [span, setSpan] = useState<CandleSpan>("5m");
  return (
    // A canvas keeps the colours and the zoom it had, so each of these starts a fresh one.
    <Candles key={`${instrument} ${span} ${useContext(ThemeContext)} ${language}`} instrument={instrument} span={span}>
      <Segmented
        label={t("chart.span")}
        value={span}
        options={CANDLE_SPANS.map((value) => ({ value, label: t(`chart.${value}`) }))}
        onChange={setSpan}
      />
    </Candles>
  );
}
