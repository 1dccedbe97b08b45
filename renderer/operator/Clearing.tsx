import type { ReactNode } from "react";
import type { DeskShortfall } from "../../shared/protocol/desk.ts";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { InvoicesDesk } from "../house/payments/InvoicesDesk.tsx";
import { useQuantityHeading, useRulebook, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Rights, When } from "../ui/cells.tsx";
import { Card } from "../ui/Pane.tsx";
import { DeskTable, PagedTable } from "./DeskTable.tsx";
import { FormButton } from "./FormButton.tsx";
import { Settlement } from "./Settlement.tsx";

function ExtraDeal({ shortfall: { number, extraDeal } }: { shortfall: DeskShortfall }): ReactNode {
  const { t } = useTranslator();
  if (!extraDeal) return null;
  if (extraDeal.permitted)
    return <span className="tag accent">{t("desk.permitted-for", { date: extraDeal.date })}</span>;
  return <FormButton form="decide" values={{ shortfall: String(number) }} />;
}

function Shortfalls(): ReactNode {
  const { t, format } = useTranslator();
  const { settlement } = useRulebook();
  const shortfalls = useView("desk.shortfalls", {});
  return (
    <Card title={t("desk.shortfalls")} aside={!settlement && t("desk.no-settlement")} className="desk-shortfalls">
      <DeskTable
        label={t("desk.shortfalls")}
        empty={t("desk.shortfalls-empty")}
        rows={shortfalls?.rows}
        keyOf={({ number }) => number}
        columns={[
          { heading: t("column.ref"), cell: (row) => row.number },
          { heading: t("desk.trade"), cell: (row) => row.trade },
          {
            heading: t("desk.seller"),
            kind: "text",
            cell: ({ seller, client }) => (client ? `${seller}/${client}` : seller),
          },
          { heading: t("desk.buyer"), kind: "text", cell: (row) => row.buyer },
          { heading: t("column.instrument"), cell: (row) => row.instrument },
          { heading: t("desk.outstanding"), kind: "number", cell: (row) => <Rights quantity={row.outstanding} /> },
          { heading: t("desk.held-money"), kind: "number", cell: (row) => format.money(row.heldGrosze) },
          { heading: t("desk.due"), cell: (row) => format.day(row.dueOn) },
          {
            heading: t("column.status"),
            cell: ({ status }) => (
              <span className={status === "overdue" ? "fault" : undefined}>{t(`desk.shortfall-${status}`)}</span>
            ),
          },
          { heading: t("act.extra-deal-confirm"), cell: (row) => <ExtraDeal shortfall={row} /> },
        ]}
      >
        {shortfalls?.more && <p className="more">{t("desk.more-shortfalls")}</p>}
      </DeskTable>
    </Card>
  );
}

function Trades(): ReactNode {
  const quantity = useQuantityHeading();
  const { house } = useRulebook();
  const { t, format } = useTranslator();
  return (
    <Card
      title={t("desk.trades")}
      aside={<ExportMenu table={{ name: "desk-trades", input: {} }} compact />}
      className="desk-trades"
    >
      <PagedTable
        view="desk.trades"
        label={t("desk.trades")}
        empty={t("desk.trades-empty")}
        keyOf={({ number }) => number}
        columns={[
          { heading: t("column.ref"), cell: (trade) => trade.number },
          { heading: t("column.time"), cell: (trade) => <When at={trade.at} /> },
          { heading: t("column.kind"), cell: (trade) => t(`kind.${trade.kind}`) },
          { heading: t("desk.seller"), kind: "text", cell: (trade) => trade.seller },
          { heading: t("desk.buyer"), kind: "text", cell: (trade) => trade.buyer },
          { heading: t("column.instrument"), cell: (trade) => trade.instrument },
          {
            heading: t(quantity),
            kind: "number",
            cell: (trade) => <Rights quantity={trade.quantity} of={trade.instrument} />,
          },
          { heading: t("column.price"), kind: "number", cell: (trade) => format.price(trade.priceGrosze) },
          { heading: t("column.value"), kind: "number", cell: (trade) => format.money(trade.valueGrosze) },
          !house && {
            heading: "",
            cell: ({ number }) => <FormButton form="shortfall" values={{ trade: String(number) }} />,
          },
        ]}
      />
    </Card>
  );
}

export function Clearing(): ReactNode {
  const { house } = useRulebook();
  return (
    <>
      {house ? (
        <InvoicesDesk />
      ) : (
        <>
          <Settlement />
          <Shortfalls />
        </>
      )}
      <Trades />
    </>
  );
}
