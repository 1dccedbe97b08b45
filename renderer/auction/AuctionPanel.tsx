import { type ReactNode, useState } from "react";
import type { PriceGrosze } from "../../shared/money/units.ts";
import type { Candidate, EventOf } from "../../shared/protocol/events.ts";
import type { Indicative } from "../../shared/protocol/market.ts";
import type { Reason } from "../../shared/protocol/reasons.ts";
import { useInstrument, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Explanation } from "../ui/Citation.tsx";
import { Empty, Scroll } from "../ui/Pane.tsx";
import { CandidateTable } from "./CandidateTable.tsx";
import { Curves } from "./Curves.tsx";
import "./auction.css";

const RUNS_BESIDE_THE_PRICE = { curves: 10, table: 2 };

function around(candidates: readonly Candidate[], prices: readonly PriceGrosze[], runs: number): readonly Candidate[] {
  if (prices.length === 0) return candidates;
  const indexes = prices.map((price) => candidates.findIndex(({ toGrosze }) => toGrosze >= price));
  return candidates.slice(Math.max(0, Math.min(...indexes) - runs), Math.max(...indexes) + runs + 1);
}

interface WorkingProps {
  heading: string;
  reason: Reason;
  candidates: readonly Candidate[];
  /** The price, or the two that a draw will choose between. */
  prices: readonly PriceGrosze[];
  children?: ReactNode;
}

export function FixingWorking({ heading, reason, candidates, prices, children }: WorkingProps): ReactNode {
  const { t } = useTranslator();
  const [all, setAll] = useState(false);
  const trading = candidates.filter(({ buy, sell }) => Math.min(buy, sell) > 0);
  const rows = all ? trading : around(trading, prices, RUNS_BESIDE_THE_PRICE.table);
  return (
    <div className="working">
      <p className="verdict-text" data-testid="fixing-rule">
        <strong>{heading}</strong> <Explanation reason={reason} /> {children}
      </p>
      {candidates.length > 0 && (
        <Curves candidates={around(candidates, prices, RUNS_BESIDE_THE_PRICE.curves)} prices={prices} />
      )}
      {rows.length > 0 && (
        <div>
          <CandidateTable candidates={rows} prices={prices} />
          {(all || rows.length < trading.length) && (
            <button type="button" className="link" onClick={() => setAll(!all)}>
              {t(all ? "auction.fewer" : "auction.more")}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function Coming({ indicative }: { indicative: Indicative }): ReactNode {
  const { t, format } = useTranslator();
  const price = indicative.prices.map(format.price).join(` ${t("common.or")} `);
  if (indicative.candidates.length === 0) return <Empty>{t("auction.empty-book")}</Empty>;
  return <FixingWorking {...indicative} heading={price ? t("auction.if-now", { price }) : t("auction.if-now-none")} />;
}

export function Held({ event }: { event: EventOf<"fixing" | "no-fixing"> }): ReactNode {
  const { t } = useTranslator();
  const { at, reason } = event;
  if (event.type === "no-fixing")
    return <FixingWorking heading={t("auction.held-none", { at })} reason={reason} candidates={[]} prices={[]} />;
  const { priceGrosze: price, draw, passedOver, candidates } = event;
  return (
    <FixingWorking heading={t("auction.held", { at, price })} reason={reason} candidates={candidates} prices={[price]}>
      {draw && t("auction.drawn", { low: draw[0], high: draw[1], price })}{" "}
      {passedOver && <Explanation reason={passedOver} />}
    </FixingWorking>
  );
}

export function AuctionPanel(): ReactNode {
  const { t } = useTranslator();
  const auction = useView("auction", { instrument: useInstrument() });
  const [lookBack, setLookBack] = useState(false);
  if (!auction) return null;
  const { indicative, latest } = auction;
  if (!indicative && !latest) return <Empty>{t("auction.empty")}</Empty>;
  return (
    <Scroll label={t("panel.auction")}>
      {latest && (lookBack || !indicative) ? <Held event={latest} /> : indicative && <Coming indicative={indicative} />}
      {indicative && latest && (
        <button type="button" className="link" onClick={() => setLookBack(!lookBack)}>
          {t(lookBack ? "auction.show-coming" : "auction.show-previous")}
        </button>
      )}
    </Scroll>
  );
}
