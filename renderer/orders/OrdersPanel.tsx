import { type KeyboardEvent, type ReactNode, useState } from "react";
import { ORDER_GROUPS, type OrderGroup } from "../../shared/protocol/member.ts";
import { isLive, type Ref } from "../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../shared/records/order-record.ts";
import { DraftsLink } from "../drafts/DraftsLink.tsx";
import { useTranslator, useVenueInput } from "../state/session.ts";
import { useTerminal } from "../state/terminal.ts";
import { useView, useViewPart } from "../state/views.ts";
import { keyOf } from "../ui/key-of.ts";
import { Empty, Pager } from "../ui/Pane.tsx";
import { RowsInReach } from "../ui/RowsInReach.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { singleClick } from "../ui/single-click.ts";
import { OrderRow } from "./OrderRow.tsx";
import { actOn, actOnAll, appliesTo, ORDER_ACTS, type OrderAct } from "./order-actions.ts";
import "./orders.css";

const BULK_KEYS: Record<string, OrderAct> = { A: "activate", Z: "suspend", Delete: "cancel" };

interface BulkProps {
  group: Exclude<OrderGroup, "done">;
  rows: readonly OrderRecord[];
  chosen: readonly OrderRecord[];
  shutHint: string | undefined;
  onAct(act: OrderAct): void;
}

/** Acts on the ticked orders, or on all of them when none is ticked. */
function BulkButtons({ group, rows, chosen, shutHint, onAct }: BulkProps): ReactNode {
  const { t } = useTranslator();
  return (
    <div className="bulk" onClickCapture={singleClick}>
      <span className="muted">
        {chosen.length > 0 ? t("orders.ticked", { ticked: chosen.length }) : t("orders.all")}
      </span>
      {ORDER_ACTS.filter(
        (act) => act === "cancel" || group === "live" || group === (act === "activate" ? "local" : "open"),
      ).map((act) => {
        const none = !(chosen.length > 0 ? chosen : rows).some((order) => appliesTo(act, order));
        const why = none ? t(`orders.none-to-${act}`) : act === "cancel" ? undefined : shutHint;
        return (
          <button
            key={act}
            type="button"
            className={why ? "small dimmed" : "small"}
            title={why}
            onClick={() => onAct(act)}
          >
            {t(`orders.${act}`)}
          </button>
        );
      })}
    </div>
  );
}

export function OrdersPanel(): ReactNode {
  const { t, format } = useTranslator();
  const group = useTerminal((terminal) => terminal.orderGroup);
  const [page, setPage] = useState(0);
  const [ticked, setTicked] = useState<ReadonlySet<Ref>>(new Set());
  const [amending, setAmending] = useState<OrderRecord | null>(null);
  const orders = useView("orders", { group, page });
  const shutHint =
    useViewPart("clock", useVenueInput(), ({ status, nextEntryAt }) =>
      status.entryOpen ? undefined : t("orders.shut", { opensAt: nextEntryAt }),
    ) ?? undefined;
  if (!orders) return null;
  const gone = amending && !orders.rows.some(({ ref }) => ref === amending.ref) ? amending : null;
  const rows = gone ? [gone, ...orders.rows] : orders.rows;
  const turnTo = (place: { group: OrderGroup; page: number }): void => {
    useTerminal.setState({ orderGroup: place.group });
    setPage(place.page);
    setAmending(null);
  };
  const live = orders.rows.filter(({ status }) => isLive(status));
  const chosen = live.filter(({ ref }) => ticked.has(ref));
  const tickAll = (on: boolean): void => setTicked(new Set(on ? live.map(({ ref }) => ref) : []));
  const tick = (ref: Ref, on: boolean): void =>
    setTicked((before) => new Set(on ? [...before, ref] : [...before].filter((each) => each !== ref)));
  const act = (what: OrderAct): unknown =>
    chosen.length > 0 ? actOn(what, chosen) : group !== "done" && actOnAll(what, group);
  const onKeyDown = (event: KeyboardEvent): void => {
    const bulk = event.shiftKey ? BULK_KEYS[keyOf(event)] : undefined;
    const selectAll = (event.ctrlKey || event.metaKey) && keyOf(event) === "a";
    if (!(event.target instanceof HTMLTableRowElement) || !(bulk || selectAll)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat) return;
    if (bulk) act(bulk);
    else tickAll(chosen.length < live.length);
  };
  return (
    <>
      <div className="toolbar">
        <Segmented
          label={t("orders.show")}
          value={group}
          options={ORDER_GROUPS.map((value) => ({
            value,
            label: (
              <>
                {t(`orders.group-${value}`)} <small>{format.integer(orders.counts[value])}</small>
              </>
            ),
          }))}
          onChange={(chosenGroup) => turnTo({ group: chosenGroup, page: 0 })}
        />
        {group !== "done" && (
          <BulkButtons group={group} rows={orders.rows} chosen={chosen} shutHint={shutHint} onAct={act} />
        )}
      </div>
      <div className="scroll">
        {rows.length === 0 ? (
          <Empty>{t(`orders.empty-${group}`)}</Empty>
        ) : (
          <table className="grid orders" onKeyDownCapture={onKeyDown} onClickCapture={singleClick}>
            <thead>
              <tr>
                <td className="pick">
                  {live.length > 0 && (
                    <input
                      type="checkbox"
                      aria-label={t("orders.select-all")}
                      checked={chosen.length === live.length}
                      onChange={({ target }) => tickAll(target.checked)}
                    />
                  )}
                </td>
                {(["ref", "instrument", "side"] as const).map((column) => (
                  <th key={column}>{t(`column.${column}`)}</th>
                ))}
                {(["unfilled", "filled", "limit"] as const).map((column) => (
                  <th key={column} className="number">
                    {t(`column.${column}`)}
                  </th>
                ))}
                <th>{t("column.validity")}</th>
                <th>{t("column.status")}</th>
                <td />
              </tr>
            </thead>
            <RowsInReach rowHeight={25} keep={amending?.ref}>
              {rows.map((order) => (
                <OrderRow
                  key={order.ref}
                  order={order}
                  selected={ticked.has(order.ref) && isLive(order.status)}
                  amending={amending?.ref === order.ref}
                  gone={order === gone}
                  tabStop={order === orders.rows[0]}
                  shutHint={shutHint}
                  onSelect={(on) => tick(order.ref, on)}
                  onAmend={(on) => setAmending(on ? order : null)}
                />
              ))}
            </RowsInReach>
          </table>
        )}
        {group === "local" && <DraftsLink hasLocal={orders.rows.length > 0} />}
        <Pager page={page} data={orders} onChange={(chosenPage) => turnTo({ group, page: chosenPage })} />
      </div>
    </>
  );
}
