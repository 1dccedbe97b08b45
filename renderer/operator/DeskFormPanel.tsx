import { type ReactNode, useState } from "react";
import type { DeskCommand, DeskOutcome } from "../../shared/protocol/desk.ts";
import { venuesOf } from "../../shared/rulebooks/venues.ts";
import { askUser } from "../state/questions.ts";
import { request } from "../state/requests.ts";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { showToast } from "../state/toasts.ts";
import { readView, useView } from "../state/views.ts";
import { Note } from "../ticket/Verdict.tsx";
import { Citation } from "../ui/Citation.tsx";
import { Form } from "../ui/Form.tsx";
import { focusOn } from "../ui/focus-on.ts";
import { useBusy } from "../ui/use-busy.ts";
import { DeskVerdict, Outcomes } from "./DeskVerdict.tsx";
import type { FormContext } from "./desk-form.ts";
import { setValues, useDesk, valuesOf } from "./desk-store.ts";
import { FieldControl } from "./FieldControl.tsx";
import { Asker, type Values } from "./form-kit.ts";
import { FORMS, type FormName, isOffered } from "./forms/index.ts";

/** Asks first if the command would destroy something, or looks like a slip. Gives its outcomes only when it was sent and accepted. */
async function send(command: DeskCommand): Promise<DeskOutcome[] | null> {
  const warning = (await readView("desk.verdict", { command }))?.warning;
  if (warning && !(await askUser({ title: "caution.title", lines: [warning], yes: "caution.send" }))) return null;
  const receipt = await request("desk.send", { command });
  if (receipt?.refusal)
    showToast({ tone: "bad", key: "notice.refused", figures: { act: command.do }, reason: receipt.refusal });
  return receipt && !receipt.refusal ? receipt.outcomes : null;
}

const only = (values: Values, names: readonly string[]): Values =>
  Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));

type Props = { name: FormName } & Pick<FormContext, "clock" | "members">;

export function DeskFormPanel({ name, clock, members }: Props): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const workspace = useWorkspace();
  const { readOnly, instruments } = workspace;
  const venues = venuesOf(workspace);
  const rulebook = venues.find((venue) => isOffered(name, venue)) ?? venues[0];
  const [busy, run] = useBusy();
  const [sent, setSent] = useState<{
    outcomes: DeskOutcome[];
    left: Values | undefined;
    member: string | undefined;
  } | null>(null);
  const desk = useDesk();
  const values = valuesOf(desk, name);
  const form = FORMS[name];
  const context = { ...translator, rulebook, venues, instruments, clock, members };
  const data = useView(form.reads?.name ?? "clock", form.reads?.input(values, context) ?? null);
  const ask = new Asker(values, translator);
  const drafted = form.draft({ ...context, ask }, data);
  const { lacking } = ask;
  const command = readOnly || lacking || typeof drafted === "string" ? null : drafted;
  const citation = form.cites && rulebook.citations[form.cites];
  // Until anything is typed or chosen again, the form tells what came of the last command.
  const outcomes = sent && sent.left === desk.typed[name] && sent.member === desk.member ? sent.outcomes : null;

  const submit = async (): Promise<void> => {
    // A second Enter must not send a command whose verdict has not been shown.
    if (outcomes) return setSent(null);
    if (lacking) return focusOn(`.desk-fields [data-field="${lacking.name}"] :is(input, select)`);
    const told = command && (await send(command));
    if (!told) return;
    const left = only(values, form.keeps ?? []);
    setValues(name, left);
    setSent({ outcomes: told, left, member: desk.member });
  };
  const waitsFor = (): string => {
    if (readOnly) return t("problem.read-only");
    if (lacking?.options?.length === 0) return t("desk.no-members");
    if (ask.lack) return t(ask.lack.lacks, { label: ask.lack.label });
    return typeof drafted === "string" ? t(drafted) : "";
  };
  return (
    <Form className="desk-form" aria-label={t(`form.${name}`)} onSubmit={() => run(submit)}>
      <div className="desk-fields">
        <p className="muted">
          {t(`form.${name}-about`)} {citation && <Citation {...citation} />}
        </p>
        {ask.fields.map((field) => (
          <div key={field.name} data-field={field.name} data-kind={field.kind} data-half={field.half}>
            <FieldControl field={field} onChange={(text) => setValues(name, { ...values, [field.name]: text })} />
          </div>
        ))}
      </div>
      <div className="ticket-send">
        <div className="verdict" data-testid="verdict" aria-live="polite">
          {outcomes ? (
            <Outcomes outcomes={outcomes} />
          ) : (
            <>
              {ask.notes.length > 0 && <p className="note">{ask.notes.join(" ")}</p>}
              {command ? <DeskVerdict command={command} /> : <Note tone="waiting">{waitsFor()}</Note>}
            </>
          )}
        </div>
        <button type="submit" className="primary large" aria-disabled={!command || outcomes !== null} aria-busy={busy}>
          {t(`form.${name}-send`)} <kbd aria-hidden>↵</kbd>
        </button>
      </div>
    </Form>
  );
}
