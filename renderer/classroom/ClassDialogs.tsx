import { type ReactNode, useEffect, useState } from "react";
import { exampleMembers } from "../../shared/example-members.ts";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import { type ChosenFile, DEFAULT_CLASS_PORT, MAX_CLASS_SEATS } from "../../shared/protocol/classroom.ts";
import { problemOf } from "../../shared/protocol/problem.ts";
import type { Figures } from "../../shared/protocol/reasons.ts";
import { jointRules } from "../../shared/rulebooks/venues.ts";
import { FieldControl } from "../operator/FieldControl.tsx";
import { Asker, type Values } from "../operator/form-kit.ts";
import { askOpening } from "../operator/forms/members.ts";
import { connection } from "../state/connection.ts";
import { usePreference } from "../state/preferences.ts";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { showToast } from "../state/toasts.ts";
import { Note } from "../ticket/Verdict.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Form } from "../ui/Form.tsx";
import { focusOn } from "../ui/focus-on.ts";
import { useBusy } from "../ui/use-busy.ts";
import { closeClassDialog } from "./class-actions.ts";
import { TlsPicker } from "./TlsPicker.tsx";

const FILE_FIELDS: readonly string[] = ["certificate", "key"];

interface Props {
  act: MessageKey;
  about: MessageKey;
  /** Asks for its fields as a desk form does, and gives the way to send them. Its notes are warnings. */
  draft(ask: Asker, chosen: Record<string, ChosenFile>): () => Promise<unknown>;
}

function AskingDialog({ act, about, draft }: Props): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const [values, setValues] = useState<Values>({});
  const [problem, setProblem] = useState<{ key: MessageKey; figures: Figures } | null>(null);
  const [chosen, setChosen] = useState<Record<string, ChosenFile>>({});
  const [busy, run] = useBusy();
  const ask = new Asker(values, translator);
  const send = draft(ask, chosen);
  const { lacking } = ask;
  useEffect(() => focusOn("dialog .desk-fields :is(input, select)"), []);
  const submit = async (): Promise<void> => {
    if (lacking) focusOn(`dialog [data-field="${lacking.name}"] :is(input, select)`);
    else await send().then(closeClassDialog, (error: unknown) => setProblem(problemOf(error)));
  };
  const change = (name: string, text: string, file?: ChosenFile): void => {
    setValues((before) => ({ ...before, [name]: text }));
    setChosen(({ [name]: _replaced, ...others }) => ({ ...others, ...(file && { [name]: file }) }));
    setProblem(null);
  };
  return (
    <Dialog title={t(act)} onClose={closeClassDialog}>
      <Form className="class-form" onSubmit={() => run(submit)}>
        <div className="desk-fields">
          <p className="muted">{t(about)}</p>
          {ask.fields.map((field) => (
            <div key={field.name} data-field={field.name} data-half={field.half}>
              <FieldControl field={field} onChange={(text) => change(field.name, text)} />
              {FILE_FIELDS.includes(field.name) && (
                <TlsPicker
                  label={field.label}
                  onChosen={(file) => change(field.name, file.name, file)}
                  onFault={(name) => setProblem({ key: "class.file-unusable", figures: { name } })}
                />
              )}
            </div>
          ))}
        </div>
        <div role="alert">
          {ask.notes.length > 0 && <Note tone="warning">{ask.notes.join(" ")}</Note>}
          {lacking && !lacking.fault && <Note tone="waiting">{t("desk.fill-in", { label: lacking.label })}</Note>}
          {problem && <Note tone="bad">{t(problem.key, problem.figures)}</Note>}
        </div>
        <div className="actions">
          <button type="submit" className="primary" aria-disabled={lacking !== null} aria-busy={busy}>
            {t(act)}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}

/** A path copied in Windows comes in quotes. */
const unquoted = (path: string): string => path.replace(/^"(.*)"$/, "$1");

export function HostingDialog(): ReactNode {
  const { t } = useTranslator();
  const last = usePreference("hosting");
  const draft: Props["draft"] = (ask, chosen) => {
    const reaches = (["this-computer", "network"] as const).map((value) => ({ value, label: t(`class.${value}`) }));
    const initial = last?.network ? "network" : undefined;
    const network = ask.choice("reach", reaches, { label: t("class.reach"), initial }) === "network";
    const port = ask.whole("port", [0, 65_535], "class.not-a-port", {
      label: t("class.port"),
      hint: t("class.port-hint"),
      initial: String(last?.port ?? DEFAULT_CLASS_PORT),
    });
    const file = (name: "certificate" | "key", optional: boolean, hint?: string): string | ChosenFile => {
      const initial = last?.tls?.[name];
      const path = ask.text(name, { label: t(`class.${name}`), initial, maxLength: 4096, optional, hint });
      return chosen[name] ?? unquoted(path);
    };
    const certificate = file("certificate", true, t("class.tls-hint"));
    const tls = certificate ? { certificate, key: file("key", false) } : undefined;
    if (network && !tls) ask.notes.push(t("class.unencrypted"));
    return () => connection.request("classroom.open", { network, port, tls });
  };
  return <AskingDialog act="class.open" about="class.closed-about" draft={draft} />;
}

export function SeatsDialog(): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const rulebook = jointRules(useWorkspace());
  const draft: Props["draft"] = (ask) => {
    const count = ask.whole("count", [1, MAX_CLASS_SEATS], "class.not-a-count", {
      label: t("class.count"),
      initial: "12",
      half: true,
    });
    const prefix = ask.text("prefix", { label: t("class.prefix"), initial: "T", maxLength: 20, half: true });
    const opening = askOpening({ ask, t, rulebook }, exampleMembers(rulebook).at(-1));
    return async () => {
      const { added, refusal } = await connection.request("classroom.add-seats", { count, prefix, ...opening });
      const figures = { count: added.length };
      showToast({ tone: refusal ? "bad" : "good", key: "class.added", figures, ...(refusal && { reason: refusal }) });
    };
  };
  return <AskingDialog act="class.add-seats" about="class.add-seats-about" draft={draft} />;
}
