import type { ReactNode } from "react";
import { isContract, volumeOf } from "../../shared/power/contract-size.ts";
import type { DayBalance, DayResults, SummaryLine } from "../../shared/protocol/results.ts";
import { DocumentButton } from "../export/DocumentButton.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { useRulebook, useTranslator } from "../state/session.ts";
import { Price, SideLabel } from "../ui/cells.tsx";
import { Card, Empty, Scroll } from "../ui/Pane.tsx";
import { Pending } from "./Pending.tsx";

function Lines({ lines }: { lines: readonly SummaryLine[] }): ReactNode {
  const { t, format } = useTranslator();
  return (
    <table className="grid" data-testid="summary">
      <thead>
        <tr>
          {(["instrument", "side", "kind"] as const).map((column) => (
            <th key={column}>{t(`column.${column}`)}</th>
          ))}
          <th className="number">MWh</th>
          <th className="number">{t("results.mean")}</th>
          <th className="number">{t("column.value")}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ instrument, side, kind, settledOn, meanGrosze, valueGrosze, ...size }) => (
          <tr key={`${instrument} ${side} ${kind} ${settledOn}`}>
            <td>{instrument}</td>
            <td>
              <SideLabel side={side} />
            </td>
            <td>{t(settledOn ? `house.settled.${settledOn}` : `kind.${kind}`)}</td>
            <td className="number">{format.megawattHours(volumeOf(size))}</td>
            <td className="number">
              <Price grosze={meanGrosze} />
            </td>
            <td className="number">{format.money(BigInt(valueGrosze))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Balance({ salesGrosze, purchasesGrosze, feesGrosze, balanceGrosze, directGrosze }: DayBalance): ReactNode {
  const { t, format } = useTranslator();
  const figure = (name: "sales" | "purchases" | "fees" | "balance" | "direct", grosze: bigint): ReactNode => (
    <div className={`figure-${name}`} title={t(name === "direct" ? "results.direct-about" : "results.balance-about")}>
      <dt>{t(`results.${name}`)}</dt>
      <dd data-testid={name}>{format.money(grosze)}</dd>
    </div>
  );
  return (
    <dl className="day-balance">
      {directGrosze !== null && figure("direct", BigInt(directGrosze))}
      {figure("sales", BigInt(salesGrosze))}
      {figure("purchases", -BigInt(purchasesGrosze))}
      {figure("fees", -BigInt(feesGrosze))}
      {figure("balance", BigInt(balanceGrosze))}
    </dl>
  );
}

export function OwnSummary({ day: { date, markets, statement }, lines, balance }: DayResults): ReactNode {
  const { t } = useTranslator();
  const citation = useRulebook().citations["results-private"];
  const aside = (
    <span className="card-tools">
      <DocumentButton
        document={{ name: "daily-statement", input: { date } }}
        label={t("statement.title")}
        hint="D"
        unavailable={statement.out ? undefined : t("results.statement-from", { at: statement.at })}
      />
      <ExportMenu table={{ name: "day-summary", input: { date } }} compact />
    </span>
  );
  return (
    <Card title={t("table.day-summary")} aside={aside} className="result-summary">
      <Scroll label={t("table.day-summary")}>
        {markets.map(
          ({ market, venue, own }) =>
            !own.out && (
              <Pending
                key={`${venue} ${market}`}
                says={`results.own-coming-${market}`}
                release={own}
                {...(market === "otc" && { citation })}
              />
            ),
        )}
        {lines.length > 0 && <Lines lines={lines} />}
        {lines.some(({ instrument }) => isContract(instrument)) && (
          <p className="more">{t("results.contracts-about")}</p>
        )}
        {lines.length === 0 && statement.out && <Empty>{t("results.no-own-trades")}</Empty>}
      </Scroll>
      {lines.length > 0 && <Balance {...balance} />}
    </Card>
  );
}
