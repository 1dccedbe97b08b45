import { type ReactNode, useRef, useState } from "react";
import type { Translate } from "../../shared/messages/translator.ts";
import type { Preview } from "../../shared/protocol/preview.ts";
import type { Ref } from "../../shared/protocol/vocabulary.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { SettlementField } from "../house/SettlementField.tsx";
import { sendWithCare } from "../state/requests.ts";
import { useInstrument, useRulebook, useTranslator } from "../state/session.ts";
import { useView, useViewPart } from "../state/views.ts";
import { PriceField, QuantityField } from "../ui/amount-fields.tsx";
import { Form } from "../ui/Form.tsx";
import { Checkbox } from "../ui/fields.tsx";
import { focusOn } from "../ui/focus-on.ts";
import { keepFocusInView } from "../ui/keep-focus-in-view.ts";
import { Segmented } from "../ui/Segmented.tsx";
import { useBusy } from "../ui/use-busy.ts";
import { BeneficiaryField, useBeneficiary } from "./BeneficiaryField.tsx";
import { Figures } from "./Figures.tsx";
import { nextBeneficiary } from "./next-beneficiary.ts";
import { PortfolioField } from "./PortfolioField.tsx";
import { SidePicker } from "./SidePicker.tsx";
import { TriggerFields } from "./TriggerFields.tsx";
import { BLANK_TRIGGER, draftOrder, type TicketForm, takesTrigger } from "./ticket-form.ts";
import { editTicket, useTicket } from "./ticket-store.ts";
import { ValidityFields } from "./ValidityFields.tsx";
import { Sent, Verdict } from "./Verdict.tsx";

function fixingOutlook(t: Translate, outcome: Preview["atFixing"]): string {
  const [price, other] = outcome?.prices ?? [];
  if (!outcome || price === undefined) return t("outlook.fixing");
  if (other !== undefined) return t("outlook.fixing-draw", { price, other });
  return t(outcome.quantity > 0 ? "outlook.fixing-fills" : "outlook.fixing-misses", {
    price,
    quantity: outcome.quantity,
  });
}

function outlook(t: Translate, { stopLoss, contracts }: Rulebook, form: TicketForm, preview: Preview | null): string {
  if (form.local) return t("outlook.local");
  if (preview?.endsBeforeFixing) return "";
  if (form.trigger) return t(stopLoss.waits === "session" ? "outlook.stop" : "outlook.stop-validity");
  if (!preview?.immediate) return fixingOutlook(t, preview?.atFixing ?? null);
  const { quantity, worstGrosze: price } = preview.immediate;
  if (form.settledOn) return quantity > 0 ? t("house.outlook-meets", { quantity }) : t("reason.placed-floating");
  if (quantity > 0) return t("outlook.trades", { quantity, price, ...(contracts && { unit: "contract" }) });
  return t(form.validity === "FAK" || form.validity === "FOK" ? "outlook.killed" : "outlook.rests");
}

export function TicketPanel(): ReactNode {
  const { t, language } = useTranslator();
  const form = useTicket();
  const instrument = useInstrument();
  const rulebook = useRulebook();
  const choice = useBeneficiary(instrument, form.side === "buy", form.beneficiary);
  const { client } = choice.chosen;
  // One whose sharing has ended is no longer shown, and so must not be sent.
  const portfolio = choice.portfolios.find(({ id }) => id === form.portfolio)?.id ?? null;
  const unpriced = form.settledOn ? t(`house.settled.${form.settledOn}`) : form.noLimit ? t("limit.none") : undefined;
  const limitOptional = !form.settledOn && rulebook.validities[form.validity]?.limit === "optional";
  const today = useViewPart("clock", {}, (clock) => clock.today.date) ?? "";
  const { command, lacks } = draftOrder(
    { ...form, beneficiary: choice.chosen, portfolio },
    instrument,
    today,
    language,
  );
  const preview = useView("preview", command ? { command } : null);
  const [sent, setSent] = useState<Ref | null>(null);
  const [busy, run] = useBusy();
  const element = useRef<HTMLFormElement>(null);
  const send = async (): Promise<void> => {
    const receipt = command && (await sendWithCare(command));
    setSent(receipt?.ref ?? null);
    const beneficiary = nextBeneficiary(form.beneficiary, useTicket.getState().beneficiary);
    // With the quantity gone, pressing Enter again cannot repeat the order; nor must the next one inherit its trigger.
    if (receipt) editTicket({ quantity: "", trigger: null, beneficiary });
    // Whoever has left the ticket while the answer was on its way is pressing keys meant for something else.
    if ((receipt || lacks === "ticket.needs-quantity") && element.current?.contains(document.activeElement))
      focusOn(".ticket [name=quantity]");
  };
  const refused = Boolean(preview?.refusal);
  const action = refused
    ? "ticket.send-anyway"
    : form.local
      ? "ticket.save-local"
      : form.trigger
        ? "ticket.arm"
        : (`ticket.${form.side}` as const);
  return (
    <Form ref={element} className="ticket" aria-label={t("panel.ticket", { instrument })} onSubmit={() => run(send)}>
      <div ref={keepFocusInView} className="ticket-fields">
        <SidePicker side={form.side} onChange={(side) => editTicket({ side })} />
        <BeneficiaryField choice={choice} onChange={(beneficiary) => editTicket({ beneficiary })} />
        <PortfolioField portfolios={choice.portfolios} chosen={portfolio} />
        <QuantityField
          of={instrument}
          {...(rulebook.contracts && {
            placeholder: t("field.contracts-up-to", { max: rulebook.contracts.maxQuantity }),
          })}
          name="quantity"
          value={form.quantity}
          onChange={(quantity) => editTicket({ quantity, borrowed: false })}
        />
        <PriceField
          label={t("ticket.limit")}
          name="price"
          value={unpriced ? "" : form.price}
          disabled={unpriced !== undefined}
          placeholder={unpriced}
          onChange={(price) => editTicket({ price })}
        />
        {rulebook.house?.market === "rte" && (
          <SettlementField value={form.settledOn} onChange={(settledOn) => editTicket({ settledOn })} />
        )}
        <ValidityFields form={form} today={today} />
        <div className="switches">
          {takesTrigger(form.validity) ? (
            <Checkbox
              checked={form.trigger !== null}
              onChange={(on) => editTicket({ trigger: on ? BLANK_TRIGGER : null })}
            >
              Stop Loss
            </Checkbox>
          ) : (
            <span className="field-note">{t("ticket.no-stop-loss")}</span>
          )}
          {limitOptional && (
            <Checkbox checked={form.noLimit} onChange={(noLimit) => editTicket({ noLimit })}>
              {t("ticket.no-limit")}
            </Checkbox>
          )}
        </div>
        {form.trigger && (
          <TriggerFields
            form={form.trigger}
            instrument={instrument}
            side={form.side}
            onChange={(trigger) => editTicket({ trigger })}
          />
        )}
        <Segmented
          size="fill"
          name="venue"
          label={t("ticket.where")}
          value={form.local ? "local" : "market"}
          options={(["market", "local"] as const).map((value) => ({
            value,
            label: t(`ticket.${value}`),
            title: t(`ticket.${value}-about`),
          }))}
          onChange={(where) => editTicket({ local: where === "local" })}
        />
        <Figures preview={preview} side={form.side} venue="session" floating={form.settledOn !== null} />
      </div>
      <div className="ticket-send">
        {sent !== null && form.quantity === "" ? (
          <Sent key={sent} orderRef={sent} />
        ) : (
          <Verdict lacks={lacks} preview={preview} accepted={outlook(t, rulebook, form, preview)} />
        )}
        <button
          type="submit"
          className={refused || form.local ? "large" : `large ${form.side}-fill`}
          aria-disabled={!command}
          aria-busy={busy}
        >
          <span>
            {client === undefined || refused
              ? t(action, { instrument })
              : t("client.action", { action: t(action, { instrument }), client })}
          </span>{" "}
          <kbd aria-hidden>↵</kbd>
        </button>
      </div>
    </Form>
  );
}
