import type { ReactNode } from "react";
import { FieldControl } from "../operator/FieldControl.tsx";
import { Asker } from "../operator/form-kit.ts";
import { useTranslator } from "../state/session.ts";
import { typeInto, useHourly } from "./hourly-store.ts";

type FormName = Parameters<typeof typeInto>[0];

export const useAsker = (form: FormName): Asker =>
  new Asker(
    useHourly(({ typed }) => typed[form]),
    useTranslator(),
  );

export function AskedFields({ form, ask }: { form: FormName; ask: Asker }): ReactNode {
  return (
    <div className="hourly-fields">
      {ask.fields.map((field) => (
        <FieldControl key={field.name} field={field} onChange={(text) => typeInto(form, { [field.name]: text })} />
      ))}
    </div>
  );
}
