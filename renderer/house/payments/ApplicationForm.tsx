import type { ReactNode } from "react";
import type { IsoDate } from "../../../shared/calendar/dates.ts";
import type { OwnCollateralView } from "../../../shared/protocol/payments.ts";
import { CommandForm } from "../../accounts/CommandForm.tsx";
import { optionsOf } from "../../operator/desk-form.ts";
import { FieldControl } from "../../operator/FieldControl.tsx";
import { Asker } from "../../operator/form-kit.ts";
import { useTranslator } from "../../state/session.ts";
import { Note } from "../../ticket/Verdict.tsx";
import { Explanation } from "../../ui/Citation.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { typeInto, useApplying } from "./application-store.ts";
import { MEMBER_FORM_NAMES, MEMBER_FORMS } from "./member-forms.ts";

export function ApplicationForm({ view, today }: { view: OwnCollateralView; today: IsoDate }): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const { form, typed } = useApplying();
  const values = typed[form] ?? {};
  const ask = new Asker(values, translator);
  const drafted = MEMBER_FORMS[form]({ ask, t, today, view });
  return (
    <CommandForm
      label={t(`act.${form}`)}
      draft={typeof drafted === "string" ? { lacks: drafted } : (ask.lack ?? { command: drafted })}
      accepted={t(`apply.${form}`)}
      submit={t("pledge.send")}
      onSent={() => typeInto(form, {})}
    >
      <div data-first-within>
        <SelectField
          label={t("pledge.form")}
          value={form}
          options={optionsOf(MEMBER_FORM_NAMES, (name) => t(`act.${name}`))}
          onChange={(chosen) => useApplying.setState({ form: chosen })}
        />
      </div>
      <div className="house-fields">
        {ask.fields.map((field) => (
          <div key={field.name} data-field={field.name} data-half={field.half}>
            <FieldControl field={field} onChange={(text) => typeInto(form, { ...values, [field.name]: text })} />
          </div>
        ))}
      </div>
      {form === "bank-ask" && view.bankAnswer && (
        <Note tone="waiting">
          <Explanation reason={view.bankAnswer} />
        </Note>
      )}
    </CommandForm>
  );
}
