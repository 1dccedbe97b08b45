import { Pencil, ShieldCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { DealRow } from "../../shared/protocol/member.ts";
import type { MemberId } from "../../shared/protocol/vocabulary.ts";
import { dealClients } from "../../shared/records/deal-record.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { BeneficiaryTags } from "../account/BeneficiaryTags.tsx";
import { RefLink } from "../account/NoticeList.tsx";
import { sendCommands } from "../state/requests.ts";
import { useRulebook, useTranslator, useWorkspace } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { AmendFields } from "../ticket/AmendFields.tsx";
import { Rights, SideLabel, When } from "../ui/cells.tsx";
import { focusOn } from "../ui/focus-on.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { Empty, Pager, Scroll } from "../ui/Pane.tsx";
import { singleClick } from "../ui/single-click.ts";

const COLUMNS = 10;

const postedBy = (deal: DealRow, member: MemberId | null): boolean =>
  (deal.postedBy === "buy" ? deal.buyer : deal.seller) === member;

function wayOut(deal: DealRow, member: MemberId | null, rulebook: Rulebook): MessageKey | null {
  if (deal.status === "posted") return postedBy(deal, member) ? "otc.cancel" : null;
  if (deal.status !== "confirmed" || deal.withdrawalAskedBy !== null) return null;
  const withdrawnBy = rulebook.otc?.[deal.cleared ? "cleared" : "nonCleared"].withdrawnBy;
  if (withdrawnBy === "nobody") return null;
  return withdrawnBy === "both" && deal.buyer !== deal.seller ? "otc.ask-to-withdraw" : "otc.withdraw";
}

function Deal({ deal }: { deal: DealRow }): ReactNode {
  const { t, format, explain, cite } = useTranslator();
  const { seat } = useWorkspace();
  const out = wayOut(deal, seat, useRulebook(deal.instrument));
  const [amending, setAmending] = useState(false);
  const { ref, status, endReason } = deal;
  const side = deal.buyer === deal.seller ? deal.postedBy : deal.buyer === seat ? "buy" : "sell";
  const trigger = (deal.protections.buy ?? deal.protections.sell)?.trigger;
  const amendable = status === "posted" && postedBy(deal, seat);
  const doneAmending = (): void => {
    setAmending(false);
    focusOn(`tr[data-ref="${CSS.escape(ref)}"] button`);
  };
  return (
    <>
      <tr data-ref={ref} data-status={status}>
        <td>
          <RefLink orderRef={ref} />
        </td>
        <td className="muted">
          <When at={deal.postedAt} />
        </td>
        <td>{deal.instrument}</td>
        <td>
          <SideLabel side={side} />
          <BeneficiaryTags client={dealClients(deal)} buyIn={deal.beneficiaries.buy?.buyIn} />
        </td>
        <td>
          {side === "buy" ? deal.seller : deal.buyer}{" "}
          <abbr className="muted" title={t(deal.cleared ? "otc.cleared" : "otc.non-cleared")}>
            {deal.cleared ? "TPR" : "TPNR"}
          </abbr>
        </td>
        <td className="number">
          <Rights quantity={deal.quantity} of={deal.instrument} />
        </td>
        <td className="number">{format.price(deal.priceGrosze)}</td>
        <td className="number">{format.money(deal.valueGrosze)}</td>
        <td>
          <span
            className={`status ${status}`}
            title={endReason ? `${explain(endReason)} ${cite(endReason.rule)}` : undefined}
          >
            {t(`status.${status}`)}
          </span>{" "}
          {trigger && (
            <span className="tag" title={t("reason.protection-attached", { ...trigger })}>
              <ShieldCheck size={11} aria-hidden />
              SL
            </span>
          )}
        </td>
        <td className="row-actions">
          {amendable && (
            <IconButton icon={Pencil} label={t("amend.title", { ref })} onClick={() => setAmending(true)} />
          )}
          {out && (
            <button type="button" className="small" onClick={() => sendCommands([{ do: "otc-cancel", ref }])}>
              {t(out)}
            </button>
          )}
          {status === "confirmed" && deal.withdrawalAskedBy !== null && (
            <span className="muted">{t("otc.withdrawal-asked")}</span>
          )}
        </td>
      </tr>
      {amending && (
        <tr className="amend-row">
          <td colSpan={COLUMNS}>
            <AmendFields act="otc-modify" target={deal} onDone={doneAmending} />
          </td>
        </tr>
      )}
    </>
  );
}

export function DealList(): ReactNode {
  const { t } = useTranslator();
  const [page, setPage] = useState(0);
  const deals = useView("deals", { page });
  if (!deals) return null;
  if (deals.rows.length === 0) return <Empty>{t("otc.deals-empty")}</Empty>;
  return (
    <Scroll label={t("otc.deals")}>
      <table className="grid deals" onClickCapture={singleClick}>
        <thead>
          <tr>
            {(["ref", "time", "instrument", "side", "counterparty"] as const).map((column) => (
              <th key={column}>{t(`column.${column}`)}</th>
            ))}
            {(["rights", "price", "value"] as const).map((column) => (
              <th key={column} className="number">
                {t(`column.${column}`)}
              </th>
            ))}
            <th>{t("column.status")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {deals.rows.map((deal) => (
            <Deal key={deal.ref} deal={deal} />
          ))}
        </tbody>
      </table>
      <Pager page={page} data={deals} onChange={setPage} />
    </Scroll>
  );
}
