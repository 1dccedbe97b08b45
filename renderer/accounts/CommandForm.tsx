import type { ReactNode } from "react";
import type { SeatAccountCommand } from "../../shared/protocol/account-commands.ts";
import { askUser, type Question } from "../state/questions.ts";
import { cautionLine, reportReceipts, request } from "../state/requests.ts";
import { useTranslator } from "../state/session.ts";
import { showToast } from "../state/toasts.ts";
import { readView, useView } from "../state/views.ts";
import type { Drafted } from "../ticket/ticket-form.ts";
import { Note, Verdict } from "../ticket/Verdict.tsx";
import { Form } from "../ui/Form.tsx";
import { useBusy } from "../ui/use-busy.ts";

interface Props {
  label: string;
  draft: Drafted<SeatAccountCommand> & { label?: string };
  /** What will come of it. */
  accepted: string;
  /** Shown as it is typed, and asked about before it is sent. */
  warning?: Question["lines"][number] | false | undefined;
  /** Asked before something that cannot be undone. */
  question?: Question["lines"][number] | false | undefined;
  submit: string;
  onSent?: () => void;
  children?: ReactNode;
}

/** A member's act on its accounts, checked by the exchange as it is typed. The form's key goes to `data-first`. */
export function CommandForm({ label, draft, accepted, warning, question, submit, onSent, children }: Props): ReactNode {
  const { t } = useTranslator();
  const { command, lacks } = draft;
  const check = useView("accountCheck", command ? { command } : null);
  const refused = Boolean(check?.refusal);
  const [busy, run] = useBusy();
  const send = async (): Promise<void> => {
    if (!command) return;
    const cautions = (await readView("accountCheck", { command }))?.cautions ?? [];
    const lines = [question, warning, ...cautions.map(cautionLine)].filter((line) => !!line);
    if (lines.length > 0 && !(await askUser({ title: "caution.title", lines, yes: "caution.send" }))) return;
    const receipts = await request("accounts.send", { command });
    reportReceipts(command.do, receipts);
    if (!receipts || receipts[0]?.refusal) return;
    showToast({ tone: "good", key: "accounts.done", figures: { act: command.do } });
    onSent?.();
  };
  return (
    <Form className="command-form" aria-label={label} onSubmit={() => run(send)}>
      {children}
      <Verdict lacks={lacks} label={draft.label} preview={check} accepted={accepted} />
      {warning && !refused && <Note tone="warning">{t(warning.key, warning.figures)}</Note>}
      <button
        type="submit"
        data-first
        className={refused ? undefined : "primary"}
        aria-disabled={!command}
        aria-busy={busy}
      >
        {refused ? t("ticket.send-anyway") : submit}
      </button>
    </Form>
  );
}
