import { type ReactNode, useState } from "react";
import { problemOf } from "../../shared/protocol/problem.ts";
import { PRESETS } from "../../shared/protocol/steering.ts";
import { inLanguage } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOK_IDS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import { companionsOf, hasMargins, jointRules, venuesOf } from "../../shared/rulebooks/venues.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import { mayLeaveWorkspace } from "../classroom/ending-class.ts";
import { DropZone } from "../import/DropZone.tsx";
import { ImportMembers } from "../import/ImportMembers.tsx";
import { connection } from "../state/connection.ts";
import { useTranslator } from "../state/session.ts";
import { closeDialog } from "../state/terminal.ts";
import { PriceField } from "../ui/amount-fields.tsx";
import { DateField } from "../ui/DateField.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Form } from "../ui/Form.tsx";
import { Checkbox, SelectField, TextField } from "../ui/fields.tsx";
import { useBusy } from "../ui/use-busy.ts";
import { MembersEditor } from "./MembersEditor.tsx";
import { readWorkspaceForm } from "./read-workspace-form.ts";
import { freshForm, memberRows, type WorkspaceForm, withRulebook } from "./workspace-form.ts";

export function NewWorkspaceDialog(): ReactNode {
  const { t, language } = useTranslator();
  const [form, setForm] = useState(() => freshForm(t("new.default-title"), language));
  const [fault, setFault] = useState<Fault | null>(null);
  const [file, setFile] = useState<File | null>(null);
  const [busy, run] = useBusy();
  const rulebook = jointRules(form);
  const named = (id: RulebookId): string => `${t(`market.${id}`)} (${id})`;
  const bind = <Name extends keyof WorkspaceForm>(name: Name) => ({
    value: form[name],
    onChange(value: WorkspaceForm[Name]): void {
      setForm({ ...form, [name]: value });
      setFault(null);
    },
  });
  const create = async (): Promise<void> => {
    const setup = readWorkspaceForm(form, language);
    if ("key" in setup) return setFault(setup);
    // The dialog closes when the new workspace opens, so a dismissed file dialog loses nothing.
    if (!(await mayLeaveWorkspace())) return;
    await connection.request("workspace.create", { setup }).catch((error: unknown) => setFault(problemOf(error)));
  };
  return (
    <>
      <Dialog title={t("start.new")} wide onClose={closeDialog}>
        <DropZone hint={t("import.members-drop")} onFile={setFile}>
          <Form className="new-workspace" onSubmit={() => run(create)}>
            <div className="columns">
              <TextField label={t("new.title")} data-autofocus {...bind("title")} />
              <DateField label={t("new.date")} {...bind("date")} />
              <TextField label={t("field.warsaw-time")} {...bind("time")} />
              <TextField label={t("new.seed")} hint={t("new.seed-about")} {...bind("seed")} />
            </div>
            <div className="columns">
              <SelectField
                label={t("new.rulebook")}
                hint={inLanguage(rulebook.title, language)}
                options={RULEBOOK_IDS.map((value) => ({ value, label: named(value) }))}
                value={form.rulebook}
                onChange={(id) => setForm(withRulebook(form, id, language))}
              />
              {venuesOf(form).some(({ ties }) => ties) && (
                <SelectField
                  label={t("new.auction-prices")}
                  options={(["ticks", "limits"] as const).map((value) => ({ value, label: t(`new.prices-${value}`) }))}
                  {...bind("auctionPrices")}
                />
              )}
              <PriceField label={t("new.fee")} hint={t("new.fee-about")} {...bind("fee")} />
            </div>
            {rulebook.house && <p className="field-note">{t("new.house-assumed")}</p>}
            {hasMargins(form) && (
              <div className="columns">
                <TextField
                  className="number"
                  label={t("new.risk")}
                  aside="%"
                  hint={t("new.example-figure")}
                  {...bind("riskFactor")}
                />
                <TextField
                  className="number"
                  label={t("new.fund-minimum")}
                  aside="PLN"
                  hint={t("new.example-figure")}
                  {...bind("fundMinimum")}
                />
              </div>
            )}
            <div className="new-simulation">
              {companionsOf(form.rulebook).map((id, _place, all) => (
                <Checkbox
                  key={id}
                  checked={form.alongside.includes(id)}
                  onChange={(on) => {
                    const alongside = all.filter((each) => (each === id ? on : form.alongside.includes(each)));
                    setForm(withRulebook(form, form.rulebook, language, alongside));
                  }}
                >
                  {t("new.alongside", { rulebook: named(id) })}
                </Checkbox>
              ))}
            </div>
            <MembersEditor
              rulebook={rulebook}
              withFund={hasMargins(form)}
              rows={form.members}
              onChange={bind("members").onChange}
              onFile={setFile}
            />
            <div className="new-simulation">
              <Checkbox checked={form.simulated} onChange={bind("simulated").onChange}>
                {t("new.simulated")}
              </Checkbox>
              {form.simulated && (
                <>
                  <SelectField
                    label={t("steering.preset")}
                    hint={t(`steering.${form.preset}-about`)}
                    options={PRESETS.map((value) => ({ value, label: t(`steering.${value}`) }))}
                    {...bind("preset")}
                  />
                  <Checkbox checked={form.news} onChange={bind("news").onChange}>
                    {t("steering.news")}
                  </Checkbox>
                </>
              )}
            </div>
            <div className="actions">
              <p className="fault" role="alert">
                {fault && t(fault.key, fault.figures)}
              </p>
              <button type="button" onClick={closeDialog}>
                {t("common.go-back")}
              </button>
              <button type="submit" className="primary" aria-busy={busy}>
                {t("new.create")}
              </button>
            </div>
          </Form>
        </DropZone>
      </Dialog>
      {file && (
        <ImportMembers
          file={file}
          rulebook={rulebook}
          onImport={(members) => bind("members").onChange(memberRows(members, language))}
          onClose={() => setFile(null)}
        />
      )}
    </>
  );
}
