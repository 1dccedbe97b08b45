import { type ReactNode, useState } from "react";
import { isContract, unitHeading } from "../../shared/power/contract-size.ts";
import type { TradeRow } from "../../shared/protocol/market.ts";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import { useInstrument, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Rights, When } from "../ui/cells.tsx";
import { memoByData } from "../ui/memo-by-data.ts";
import { Empty, Pager, Scroll } from "../ui/Pane.tsx";
import { RowsInReach } from "../ui/RowsInReach.tsx";

const MARKS = { buy: "▲", sell: "▼", fixing: "◆" };

const Trade = memoByData(({ trade, instrument }: { trade: TradeRow; instrument: InstrumentId }): ReactNode => {
  const { t, format } = useTranslator();
  const { at, priceGrosze, quantity, aggressor, ownSides } = trade;
  return (
    <tr data-own={ownSides.length > 0}>
      <td className="muted">
        <When at={at} />
      </td>
      <td className={`number ${aggressor ?? ""}`} title={t(`trades.by-${aggressor ?? "fixing"}`)}>
        {format.price(priceGrosze)} <small aria-hidden>{MARKS[aggressor ?? "fixing"]}</small>
      </td>
      <td className="number">
        {ownSides.length > 0 && (
          <span className="own" role="img" aria-label={t("trades.own")} title={t("trades.own")}>
            ●
          </span>
        )}
        <Rights quantity={quantity} of={instrument} />
      </td>
    </tr>
  );
});

function Trades({ instrument }: { instrument: InstrumentId }): ReactNode {
  const { t } = useTranslator();
  const [page, setPage] = useState(0);
  const trades = useView("trades", { instrument, page });
  if (!trades) return null;
  if (trades.rows.length === 0)
    return <Empty>{t(isContract(instrument) ? "trades.none-yet" : "trades.empty", { instrument })}</Empty>;
  return (
    <Scroll label={t("panel.trades", { instrument })}>
      <table className="grid">
        <thead>
          <tr>
            <th>{t("column.time")}</th>
            <th className="number">{t("column.price")}</th>
            <th className="number">{t(unitHeading(instrument, "column.rights"))}</th>
          </tr>
        </thead>
        <RowsInReach rowHeight={22}>
          {trades.rows.map((trade) => (
            <Trade key={trade.number} trade={trade} instrument={instrument} />
          ))}
        </RowsInReach>
      </table>
      <Pager page={page} data={trades} onChange={setPage} />
    </Scroll>
  );
}

export function TradesPanel(): ReactNode {
  const instrument = useInstrument();
  return <Trades key={instrument} instrument={instrument} />;
}
