import { type ReactNode, useState } from "react";
import type { FillRow } from "../../shared/protocol/member.ts";
import { useQuantityHeading, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Rights, SideLabel, When } from "../ui/cells.tsx";
import { memoByData } from "../ui/memo-by-data.ts";
import { Empty, Pager, Scroll } from "../ui/Pane.tsx";
import { RowsInReach } from "../ui/RowsInReach.tsx";
import { BeneficiaryTags } from "./BeneficiaryTags.tsx";
import { RefLink } from "./NoticeList.tsx";

const Fill = memoByData(({ fill }: { fill: FillRow }): ReactNode => {
  const { t, format } = useTranslator();
  return (
    <tr>
      <td className="muted">
        <When at={fill.at} />
      </td>
      <td>
        <RefLink orderRef={fill.ref} />
      </td>
      <td>{fill.instrument}</td>
      <td>
        <SideLabel side={fill.side} />
        <BeneficiaryTags client={fill.client} />
      </td>
      <td className="number">
        <Rights quantity={fill.quantity} of={fill.instrument} />
      </td>
      <td className="number">
        {fill.settledOn ? t(`house.floating.${fill.settledOn}`) : format.price(fill.priceGrosze)}
      </td>
      <td className="number">{format.money(fill.valueGrosze)}</td>
      <td className="number muted">{format.money(fill.vatGrosze)}</td>
      <td className="number muted" title={t("fills.fee-vat", { vat: fill.feeVatGrosze })}>
        {format.money(fill.feeGrosze)}
      </td>
      <td>
        {t(`kind.${fill.kind}`)}
        {fill.counterparty !== null && ` · ${fill.counterparty}`}
      </td>
    </tr>
  );
});

export function FillsPanel(): ReactNode {
  const { t } = useTranslator();
  const quantity = useQuantityHeading();
  const [page, setPage] = useState(0);
  const fills = useView("fills", { page });
  if (!fills) return null;
  if (fills.rows.length === 0) return <Empty>{t("fills.empty")}</Empty>;
  return (
    <Scroll label={t("panel.fills")}>
      <table className="grid">
        <thead>
          <tr>
            {(["time", "ref", "instrument", "side"] as const).map((column) => (
              <th key={column}>{t(`column.${column}`)}</th>
            ))}
            <th className="number">{t(quantity)}</th>
            {(["price", "value", "vat", "fee"] as const).map((column) => (
              <th key={column} className="number">
                {t(`column.${column}`)}
              </th>
            ))}
            <th>{t("column.kind")}</th>
          </tr>
        </thead>
        <RowsInReach rowHeight={22}>
          {fills.rows.map((fill) => (
            <Fill key={`${fill.number} ${fill.side}`} fill={fill} />
          ))}
        </RowsInReach>
      </table>
      <Pager page={page} data={fills} onChange={setPage} />
    </Scroll>
  );
}
