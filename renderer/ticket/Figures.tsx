import type { ReactNode } from "react";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Preview } from "../../shared/protocol/preview.ts";
import type { Side } from "../../shared/protocol/vocabulary.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { TicketBlock } from "../house/TicketBlock.tsx";
import { useRulebook, useTranslator } from "../state/session.ts";

interface Props {
  preview: Preview | null;
  side: Side;
  venue: "session" | "cleared" | "non-cleared";
  floating?: boolean;
}

function rightsLabel({ settlement, otc }: Rulebook, { side, venue }: Props): MessageKey {
  if (side === "buy") return settlement ? "ticket.free-once-cleared" : "ticket.free-once-filled";
  return venue === "session" || otc?.reservesRights ? "ticket.free-after" : "ticket.free-once-accepted";
}

/** What an order or deal is worth, and what it leaves of whatever covers it. */
export function Figures(props: Props): ReactNode {
  const { t, format } = useTranslator();
  const rulebook = useRulebook();
  const { charges, collateral, freeAfter = null } = props.preview ?? {};
  const secured = props.side === "buy" && props.venue !== "non-cleared" && rulebook.cover.includes("collateral");
  const money = (grosze: number | undefined): string => (grosze === undefined ? "–" : `${format.money(grosze)} PLN`);
  const row = (label: MessageKey, text: ReactNode, figure = 0): ReactNode => (
    <>
      <dt>{t(label)}</dt>
      <dd className={figure < 0 ? "sell" : undefined}>{text}</dd>
    </>
  );
  if (rulebook.house)
    return (
      <dl className="figures" data-testid="figures">
        {!props.floating && row("ticket.value", money(charges?.valueGrosze))}
        <TicketBlock preview={props.preview} floating={props.floating ?? false} />
      </dl>
    );
  const fee = charges?.feeGrosze ? row("ticket.fee", money(charges.feeGrosze + charges.feeVatGrosze)) : null;
  if (rulebook.contracts) {
    const { addedGrosze: added, leftGrosze: left } = props.preview?.margin ?? {};
    return (
      <dl className="figures" data-testid="figures" title={t("ticket.margin-about")}>
        {row("ticket.value", money(charges?.valueGrosze))}
        {fee}
        {row(
          added !== undefined && added < 0 ? "ticket.margin-freed" : "ticket.margin-added",
          <strong data-testid="margin-added">{money(added && Math.abs(added))}</strong>,
        )}
        {row("ticket.left-after-margins", money(left), left)}
      </dl>
    );
  }
  return (
    <dl className="figures" data-testid="figures">
      {row("ticket.value", <strong>{money(charges?.valueGrosze)}</strong>)}
      {/* The two differ only for a buy-in, which the held money helps to pay for. */}
      {(!secured || charges?.grossGrosze !== collateral?.neededGrosze) &&
        row("ticket.gross", money(charges?.grossGrosze))}
      {fee}
      {secured && row("ticket.needs-collateral", money(collateral?.neededGrosze))}
      {secured
        ? row("ticket.collateral-left", money(collateral?.leftGrosze), collateral?.leftGrosze)
        : row(rightsLabel(rulebook, props), freeAfter === null ? "–" : format.integer(freeAfter), freeAfter ?? 0)}
    </dl>
  );
}
