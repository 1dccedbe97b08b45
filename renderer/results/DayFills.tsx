import type { ReactNode } from "react";
import type { IsoDate } from "../../shared/calendar/dates.ts";
import type { FillRow } from "../../shared/protocol/member.ts";
import type { DayResults } from "../../shared/protocol/results.ts";
import { BeneficiaryTags } from "../account/BeneficiaryTags.tsx";
import { RefLink } from "../account/NoticeList.tsx";
import { DocumentButton } from "../export/DocumentButton.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { useQuantityHeading, useTranslator } from "../state/session.ts";
import { Rights, SideLabel } from "../ui/cells.tsx";
import { Card, Empty, Pager, Scroll } from "../ui/Pane.tsx";

const TEXT_HEADINGS = [
  "heading.trade",
  "column.time",
  "heading.order-or-deal",
  "column.instrument",
  "column.side",
  "column.kind",
] as const;
const AMOUNTS = [
  ["column.value", "valueGrosze"],
  ["column.vat", "vatGrosze"],
  ["heading.gross", "grossGrosze"],
  ["column.fee", "feeGrosze"],
] as const;

function Fill({ fill, date }: { fill: FillRow; date: IsoDate }): ReactNode {
  const { t, format } = useTranslator();
  const { number, at, ref, instrument, side, kind, counterparty } = fill;
  return (
    <tr>
      <td>{number}</td>
      <td className="muted">
        <time>{format.time(at)}</time>
      </td>
      <td>
        <RefLink orderRef={ref} />
      </td>
      <td>{instrument}</td>
      <td>
        <SideLabel side={side} />
        <BeneficiaryTags client={fill.client} />
      </td>
      <td>{[t(`kind.${kind}`), counterparty].filter(Boolean).join(" · ")}</td>
      <td className="number">
        <Rights quantity={fill.quantity} of={fill.instrument} />
      </td>
      <td className="number">
        {fill.settledOn ? t(`house.floating.${fill.settledOn}`) : format.price(fill.priceGrosze)}
      </td>
      {AMOUNTS.map(([, name]) => (
        <td key={name} className="number">
          {format.money(fill[name])}
        </td>
      ))}
      <td className="row-actions">
        <DocumentButton
          document={{ name: "confirmations", input: { date, trade: number } }}
          label={t("confirmation.title", { number })}
          compact
        />
      </td>
    </tr>
  );
}

export function DayFills({
  day: { date, trades },
  fills,
  page,
  onPage,
}: DayResults & { page: number; onPage(page: number): void }): ReactNode {
  const { t } = useTranslator();
  const quantity = useQuantityHeading();
  const aside = (
    <span className="card-tools">
      <DocumentButton
        document={{ name: "confirmations", input: { date } }}
        label={t("results.confirmations")}
        hint="Shift+D"
        unavailable={trades > 0 ? undefined : t("results.nothing-to-confirm")}
      />
      <ExportMenu table={{ name: "day-fills", input: { date } }} compact />
    </span>
  );
  return (
    <Card title={t("table.day-fills")} aside={aside} className="result-fills">
      {trades === 0 ? (
        <Empty>{t("results.fills-empty")}</Empty>
      ) : (
        <Scroll label={t("table.day-fills")}>
          <table className="grid" data-testid="day-fills">
            <thead>
              <tr>
                {TEXT_HEADINGS.map((key) => (
                  <th key={key}>{t(key)}</th>
                ))}
                {([quantity, "column.price", ...AMOUNTS.map(([key]) => key)] as const).map((key) => (
                  <th key={key} className="number">
                    {t(key)}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {fills.rows.map((fill) => (
                <Fill key={`${fill.number} ${fill.side}`} fill={fill} date={date} />
              ))}
            </tbody>
          </table>
          <Pager page={page} data={fills} onChange={onPage} />
        </Scroll>
      )}
    </Card>
  );
}
