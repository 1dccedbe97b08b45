import type { ReactNode } from "react";
import { wallClock } from "../../../shared/calendar/warsaw.ts";
import { indexRelease } from "../../../shared/learn/index-release.ts";
import type { Debrief, PriceLine } from "../../../shared/protocol/debrief.ts";
import type { MarketReleases, Sum } from "../../../shared/protocol/results.ts";
import { isGuest } from "../../classroom/guest-store.ts";
import { ExportMenu } from "../../export/ExportMenu.tsx";
import { Pending } from "../../results/Pending.tsx";
import { request } from "../../state/requests.ts";
import { useRulebook, useTranslator } from "../../state/session.ts";
import { Price, SideLabel } from "../../ui/cells.tsx";
import { Card, Empty, Scroll } from "../../ui/Pane.tsx";

function Gain({ grosze }: { grosze: Sum }): ReactNode {
  const { format } = useTranslator();
  const gain = BigInt(grosze);
  return (
    <strong className={gain === 0n ? undefined : gain > 0n ? "buy" : "sell"}>
      {gain > 0n && "+"}
      {format.money(gain)}
    </strong>
  );
}

function Line({ instrument, market, side, quantity, meanGrosze, benchmark }: PriceLine): ReactNode {
  const { t, format } = useTranslator();
  return (
    <tr>
      <td>{instrument}</td>
      <td>{market === "otc" ? "OTC" : t("results.session")}</td>
      <td>
        <SideLabel side={side} />
      </td>
      <td className="number">{format.megawattHours(BigInt(quantity))}</td>
      <td className="number">
        <Price grosze={meanGrosze} />
      </td>
      {typeof benchmark === "string" ? (
        <td className="number muted" colSpan={3}>
          {t("results.index")}: {t(`debrief.index-${benchmark}`)}
        </td>
      ) : (
        <>
          <td className="number">
            <span className="index-name">{benchmark.name ?? t("debrief.settlement-price")}</span>
            {format.price(benchmark.priceGrosze)}
          </td>
          <td className="number">{benchmark.share === null ? "–" : format.percent(benchmark.share)}</td>
          <td className="number">
            <Gain grosze={benchmark.gainGrosze} />
          </td>
        </>
      )}
    </tr>
  );
}

function Awaited({ releases }: { releases: MarketReleases }): ReactNode {
  const { t } = useTranslator();
  const citation = useRulebook().citations["results-public"];
  const { market } = releases;
  const release = indexRelease(releases);
  const { at, out } = release;
  if (out) return null;
  return (
    <div className="awaited">
      <Pending says={`debrief.coming-${market}`} release={release} {...(market === "otc" && { citation })} />
      {at !== null && !isGuest && (
        <button
          type="button"
          className="small"
          data-jump
          title={t("common.key", { key: "J" })}
          onClick={() => request("clock.jump", { to: wallClock(at) })}
        >
          {t("debrief.jump")}
        </button>
      )}
    </div>
  );
}

export function PricesCard({ date, markets, lines, gainGrosze }: Debrief): ReactNode {
  const { t } = useTranslator();
  const title = t("table.debrief-prices");
  const numbers = ["MWh", t("debrief.my-price"), t("results.index"), t("debrief.share"), t("debrief.gain")];
  return (
    <Card title={title} aside={<ExportMenu table={{ name: "debrief-prices", input: { date } }} compact />}>
      {markets.map((releases) => (
        <Awaited key={`${releases.venue} ${releases.market}`} releases={releases} />
      ))}
      <Scroll label={title}>
        {lines.length === 0 ? (
          <Empty>{t("debrief-prices.empty")}</Empty>
        ) : (
          <table className="grid" data-testid="debrief-prices">
            <thead>
              <tr>
                <th>{t("column.instrument")}</th>
                <th>{t("results.market")}</th>
                <th>{t("column.side")}</th>
                {numbers.map((heading) => (
                  <th key={heading} className="number">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {lines.map((line) => (
                <Line key={`${line.instrument} ${line.market} ${line.side}`} {...line} />
              ))}
            </tbody>
          </table>
        )}
      </Scroll>
      {gainGrosze !== null && (
        <p className="debrief-total" data-testid="debrief-total">
          {t("debrief.total")} <Gain grosze={gainGrosze} /> PLN
        </p>
      )}
      {lines.length > 0 && <p className="debrief-method">{t("debrief.method")}</p>}
    </Card>
  );
}
