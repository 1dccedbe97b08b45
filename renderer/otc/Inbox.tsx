import { type ReactNode, useState } from "react";
import { unitFigure } from "../../shared/power/contract-size.ts";
import type { SeatCommand } from "../../shared/protocol/commands.ts";
import type { Beneficiary } from "../../shared/protocol/events.ts";
import type { DealRow } from "../../shared/protocol/member.ts";
import { opposite } from "../../shared/protocol/vocabulary.ts";
import { RefLink } from "../account/NoticeList.tsx";
import { sendCommands, sendWithCare } from "../state/requests.ts";
import { useRulebook, useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { BeneficiaryField, useBeneficiary } from "../ticket/BeneficiaryField.tsx";
import { Verdict } from "../ticket/Verdict.tsx";
import { SideLabel } from "../ui/cells.tsx";
import { Form } from "../ui/Form.tsx";
import { Empty, Scroll } from "../ui/Pane.tsx";
import { singleClick } from "../ui/single-click.ts";
import { useBusy } from "../ui/use-busy.ts";
import { ProtectionFields } from "./ProtectionFields.tsx";
import { draftProtection, type ProtectionForm } from "./protection-form.ts";

/** Each keeps a live check going with the host, so only the oldest are laid out. */
const PROPOSALS_SHOWN = 30;

function Proposal({ deal }: { deal: DealRow }): ReactNode {
  const { t } = useTranslator();
  const { ref, instrument, quantity, priceGrosze: price, valueGrosze: value } = deal;
  const side = opposite(deal.postedBy);
  const [form, setForm] = useState<ProtectionForm | null>(null);
  const { command: protection, lacks } = draftProtection(form, instrument, side);
  const [beneficiary, setBeneficiary] = useState<Beneficiary>({});
  const choice = useBeneficiary(instrument, side === "buy" && deal.cleared, beneficiary);
  const binding = useRulebook(deal.instrument).otc?.[deal.cleared ? "cleared" : "nonCleared"].withdrawnBy === "nobody";
  const command: SeatCommand | null = lacks ? null : { do: "otc-confirm", ref, protection, ...choice.chosen };
  const preview = useView("preview", command && { command });
  const [busy, run] = useBusy();
  const collateral = preview?.collateral;
  const remarkable = lacks || preview?.refusal || preview?.cautions.length;
  return (
    <Form className="proposal" aria-label={ref} onSubmit={() => run(async () => command && sendWithCare(command))}>
      <p>
        <RefLink orderRef={ref} /> <SideLabel side={side} />{" "}
        {t(`otc.proposal-${side}`, {
          ...unitFigure(deal.instrument),
          member: side === "buy" ? deal.seller : deal.buyer,
          instrument,
          quantity,
          price,
          value,
        })}{" "}
        <span className="tag">{t(deal.cleared ? "otc.cleared" : "otc.non-cleared")}</span>
      </p>
      <button type="submit" className="primary" aria-disabled={!command} aria-busy={busy}>
        {t("otc.confirm")}
      </button>
      <div className="proposal-more">
        {(collateral || binding) && (
          <p className="muted">
            {collateral && t("otc.needs-collateral", { needed: collateral.neededGrosze, left: collateral.leftGrosze })}{" "}
            {binding && t("otc.binding")}
          </p>
        )}
        <BeneficiaryField choice={choice} onChange={setBeneficiary} />
        <ProtectionFields form={form} instrument={instrument} dealSide={side} onChange={setForm} />
        {remarkable ? <Verdict lacks={lacks} preview={preview} accepted="" /> : null}
      </div>
    </Form>
  );
}

function WithdrawalRequest({
  deal: { ref, withdrawalAskedBy: member, instrument, quantity, priceGrosze: price },
}: {
  deal: DealRow;
}): ReactNode {
  const { t } = useTranslator();
  return (
    <div className="proposal" onClickCapture={singleClick}>
      <p>
        <RefLink orderRef={ref} />{" "}
        {t("otc.withdrawal-request", { member, instrument, quantity, price, ...unitFigure(instrument) })}
      </p>
      <button type="button" onClick={() => sendCommands([{ do: "otc-cancel", ref }])}>
        {t("otc.agree-to-withdraw")}
      </button>
    </div>
  );
}

export function Inbox(): ReactNode {
  const { t } = useTranslator();
  const inbox = useView("inbox", {});
  if (!inbox) return null;
  if (inbox.rows.length === 0) return <Empty>{t("otc.inbox-empty")}</Empty>;
  return (
    <Scroll label={t("otc.inbox")}>
      {inbox.rows
        .slice(0, PROPOSALS_SHOWN)
        .map((deal) =>
          deal.status === "posted" ? (
            <Proposal key={deal.ref} deal={deal} />
          ) : (
            <WithdrawalRequest key={deal.ref} deal={deal} />
          ),
        )}
      {inbox.rows.length > PROPOSALS_SHOWN && <p className="more">{t("otc.inbox-more")}</p>}
    </Scroll>
  );
}
