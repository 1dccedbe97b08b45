import type { ReactNode } from "react";
import type { MessageKey } from "../../../shared/messages/catalog/index.ts";
import { isContract } from "../../../shared/power/contract-size.ts";
import type { AccountRow, NamedOrder } from "../../../shared/protocol/review-replay.ts";
import type { MemberId, Ref } from "../../../shared/protocol/vocabulary.ts";
import type { DealRecord } from "../../../shared/records/deal-record.ts";
import { useTranslator } from "../../state/session.ts";
import { Rights, SideLabel } from "../../ui/cells.tsx";
import { LifeLink, Who } from "../parts.tsx";

interface Props<Row> {
  rows: readonly Row[];
  member: MemberId | null;
}

export function Grid({
  words,
  numbers,
  children,
}: {
  words: MessageKey[];
  numbers: (MessageKey | false)[];
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslator();
  return (
    <table className="grid">
      <thead>
        <tr>
          {words.map((key) => (
            <th key={key}>{t(key)}</th>
          ))}
          {numbers.map(
            (key) =>
              key && (
                <th key={key} className="number">
                  {t(key)}
                </th>
              ),
          )}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

const rights = (quantity: number, title?: string, of = ""): ReactNode => (
  <td className="number">
    <Rights quantity={quantity} of={of} {...(title && { title })} />
  </td>
);

/** Columns that would be all zeros are left out. */
export function AccountTable({ rows, member }: Props<AccountRow>): ReactNode {
  const { t, format } = useTranslator();
  const awaited = rows.some(({ pending, bought }) => pending + bought > 0);
  const blocked = rows.some((row) => row.blocked > 0);
  const withMoney = rows.some((row) => row.money);
  // A contract has a position, and orders for it reserve nothing.
  const inRights = !isContract(rows[0]?.instrument);
  const moneyReserved = withMoney && (inRights || rows.some((row) => row.money?.reservedGrosze));
  const money = (grosze: number | undefined): ReactNode =>
    withMoney && <td className={grosze ? "number" : "number muted"}>{grosze !== undefined && format.money(grosze)}</td>;
  return (
    <Grid
      words={["replay.account"]}
      numbers={[
        inRights ? "holdings.held" : "class.positions",
        inRights && "holdings.reserved",
        !withMoney && "holdings.free",
        awaited && "replay.awaited",
        blocked && "replay.blocked",
        withMoney && "replay.collateral",
        moneyReserved && "replay.in-buy-orders-short",
      ]}
    >
      {rows.map(({ held, inOrders, inDeals, pending, bought, ...row }) => (
        <tr key={JSON.stringify([row.member, row.client])} data-selected={row.member === member}>
          <Who member={row.member} client={row.client} name={row.name} />
          {rights(held, undefined, row.instrument)}
          {inRights && rights(inOrders + inDeals, t("replay.reserved-about", { inOrders, inDeals }))}
          {!withMoney && rights(Math.max(0, held - inOrders - inDeals))}
          {awaited && rights(pending + bought, t("replay.awaited-about", { pending, bought }))}
          {blocked && rights(row.blocked)}
          {money(row.money?.collateralGrosze)}
          {moneyReserved && money(row.money?.reservedGrosze)}
        </tr>
      ))}
    </Grid>
  );
}

/** In every instrument, since a Stop Loss may watch one and trade another. */
export function OffMarketTable({ rows, member }: Props<NamedOrder>): ReactNode {
  const { t, format } = useTranslator();
  return (
    <Grid
      words={["replay.member", "column.ref", "column.side", "replay.condition"]}
      numbers={["field.quantity", "column.limit"]}
    >
      {rows.map(({ ref, trigger, instrument, priceGrosze, ...order }) => (
        <tr key={ref} data-selected={order.member === member}>
          <Who member={order.member} client={order.client} name={order.name} />
          <td>
            <LifeLink orderRef={ref} />
          </td>
          <td>
            <SideLabel side={order.side} /> {instrument}
          </td>
          <td>
            {trigger && !order.triggered && (
              <>
                {trigger.instrument !== instrument && <div>{trigger.instrument}</div>}
                {t(`condition-short.${trigger.when}`)} {format.price(trigger.limitGrosze)}
              </>
            )}
          </td>
          {rights(order.quantity, undefined, instrument)}
          <td className="number">
            {priceGrosze === null
              ? t(order.settledOn ? `house.floating.${order.settledOn}` : "limit.none")
              : format.price(priceGrosze)}
          </td>
        </tr>
      ))}
    </Grid>
  );
}

export function DealTable({ rows, member, flagged }: Props<DealRecord> & { flagged: readonly Ref[] }): ReactNode {
  const { t, format } = useTranslator();
  return (
    <Grid
      words={["replay.seller", "replay.buyer", "column.ref", "column.instrument", "column.status"]}
      numbers={["field.quantity", "column.price"]}
    >
      {rows.map(({ ref, seller, buyer, beneficiaries, status, ...deal }) => (
        <tr key={ref} data-selected={seller === member || buyer === member} data-flagged={flagged.includes(ref)}>
          <Who member={seller} client={beneficiaries.sell?.client} name={null} />
          <Who member={buyer} client={beneficiaries.buy?.client} name={null} />
          <td>
            <LifeLink orderRef={ref} />
          </td>
          <td>{deal.instrument}</td>
          <td className={`status ${status}`}>{t(`status.${status}`)}</td>
          {rights(deal.quantity, undefined, deal.instrument)}
          <td className="number">{format.price(deal.priceGrosze)}</td>
        </tr>
      ))}
    </Grid>
  );
}
