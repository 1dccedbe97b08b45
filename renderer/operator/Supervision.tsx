import type { ReactNode } from "react";
import type { InstrumentRow } from "../../shared/protocol/market.ts";
import { isLive } from "../../shared/protocol/vocabulary.ts";
import { hasOtc, venuesOf } from "../../shared/rulebooks/venues.ts";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { useInstruments, useQuantityHeading, useRulebook, useTranslator, useWorkspace } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Price, Rights, SideLabel, When } from "../ui/cells.tsx";
import { Card } from "../ui/Pane.tsx";
import { DeskTable, PagedTable } from "./DeskTable.tsx";
import { FormButton } from "./FormButton.tsx";

function Instruments(): ReactNode {
  const { t, format } = useTranslator();
  const halts = useView("halts", {}) ?? [];
  const rows = useView("instruments", {});
  const order = new Map(useInstruments().map(({ id }, index) => [id, index]));
  const place = ({ id }: InstrumentRow): number => order.get(id) ?? order.size;
  const haltOf = ({ id }: InstrumentRow) => halts.find(({ instrument }) => instrument === id);
  return (
    <Card title={t("panel.instruments")} className="desk-instruments">
      <DeskTable
        label={t("panel.instruments")}
        empty=""
        rows={rows?.toSorted((a, b) => place(a) - place(b))}
        keyOf={({ id }) => id}
        columns={[
          { heading: t("column.instrument"), cell: ({ id }) => <strong>{id}</strong> },
          { heading: t("desk.last"), kind: "number", cell: (row) => <Price grosze={row.lastGrosze} /> },
          { heading: t("side.buy"), kind: "number", cell: (row) => <Price grosze={row.bidGrosze} /> },
          { heading: t("side.sell"), kind: "number", cell: (row) => <Price grosze={row.askGrosze} /> },
          {
            heading: t("desk.halt"),
            cell(row) {
              const halt = haltOf(row);
              if (!halt) return <span className="muted">–</span>;
              return <span className="warning">{`${format.moment(halt.since)} – ${format.moment(halt.until)}`}</span>;
            },
          },
          { heading: t("halt.reason"), kind: "text", cell: (row) => haltOf(row)?.cause },
          {
            heading: "",
            cell: (row) =>
              haltOf(row) ? (
                <>
                  <FormButton form="halt" values={{ instrument: row.id, length: "board" }} label={t("desk.extend")} />
                  <FormButton form="resume" values={{ instrument: row.id }} />
                </>
              ) : (
                <FormButton form="halt" values={{ instrument: row.id }} />
              ),
          },
        ]}
      />
    </Card>
  );
}

function Deals(): ReactNode {
  const { t, format, explain } = useTranslator();
  const quantity = useQuantityHeading();
  const paperForm = venuesOf(useWorkspace()).some(({ otc }) => otc?.paperForm);
  return (
    <Card title={t("desk.deals")} aside={<ExportMenu table={{ name: "desk-deals", input: {} }} compact />}>
      <PagedTable
        view="desk.deals"
        label={t("desk.deals")}
        empty={t("desk.deals-empty")}
        keyOf={({ ref }) => ref}
        columns={[
          { heading: t("column.time"), cell: (deal) => <When at={deal.postedAt} /> },
          { heading: t("column.ref"), kind: "text", cell: (deal) => deal.ref },
          {
            heading: t("column.kind"),
            cell: ({ cleared, paper }) => (
              <>
                {t(cleared ? "otc.cleared" : "otc.non-cleared")}{" "}
                {paper && <span className="tag">{t("desk.paper")}</span>}
              </>
            ),
          },
          { heading: t("desk.seller"), kind: "text", cell: (deal) => deal.seller },
          { heading: t("desk.buyer"), kind: "text", cell: (deal) => deal.buyer },
          { heading: t("column.instrument"), cell: (deal) => deal.instrument },
          {
            heading: t(quantity),
            kind: "number",
            cell: (deal) => <Rights quantity={deal.quantity} of={deal.instrument} />,
          },
          { heading: t("column.price"), kind: "number", cell: (deal) => format.price(deal.priceGrosze) },
          {
            heading: t("column.status"),
            cell: ({ status, endReason }) => (
              <span className={`status ${status}`} title={endReason ? explain(endReason) : undefined}>
                {t(`status.${status}`)}
              </span>
            ),
          },
          paperForm && {
            heading: "",
            cell: ({ ref, status, cleared }) =>
              status === "posted" && !cleared && <FormButton form="buyersCopy" values={{ ref }} />,
          },
        ]}
      />
    </Card>
  );
}

function CloseOutOrders(): ReactNode {
  const { t, format } = useTranslator();
  return (
    <Card className="desk-orders" title={t("desk.close-out-orders")}>
      <PagedTable
        view="desk.orders"
        label={t("desk.close-out-orders")}
        empty={t("desk.close-out-empty")}
        keyOf={({ ref }) => ref}
        columns={[
          { heading: t("column.time"), cell: (order) => <When at={order.placedAt} /> },
          { heading: t("column.ref"), kind: "text", cell: (order) => order.ref },
          { heading: t("desk.member"), kind: "text", cell: (order) => order.member },
          { heading: t("column.instrument"), cell: (order) => order.instrument },
          { heading: t("column.side"), cell: (order) => <SideLabel side={order.side} /> },
          {
            heading: t("column.unfilled"),
            kind: "number",
            cell: (order) => <Rights quantity={order.quantity} of={order.instrument} />,
          },
          {
            heading: t("column.filled"),
            kind: "number",
            cell: (order) => <Rights quantity={order.filled} of={order.instrument} />,
          },
          {
            heading: t("column.limit"),
            kind: "number",
            cell: ({ priceGrosze }) => (priceGrosze === null ? t("limit.none") : format.price(priceGrosze)),
          },
          { heading: t("column.validity"), cell: (order) => order.validity },
          {
            heading: t("column.status"),
            cell: ({ status }) => <span className={`status ${status}`}>{t(`status.${status}`)}</span>,
          },
          {
            heading: "",
            cell: ({ ref, status }) =>
              isLive(status) && <FormButton form="closeOutCancel" values={{ ref }} label={t("keys.cancel")} />,
          },
        ]}
      />
    </Card>
  );
}

export function Supervision(): ReactNode {
  const { closeOutOrders } = useRulebook();
  const workspace = useWorkspace();
  return (
    <>
      <Instruments />
      {hasOtc(workspace) && <Deals />}
      {closeOutOrders && <CloseOutOrders />}
    </>
  );
}
