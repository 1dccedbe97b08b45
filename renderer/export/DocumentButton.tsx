import type { ReactNode } from "react";
import type { DocumentChoice } from "../../shared/protocol/exports.ts";
import { useTranslator } from "../state/session.ts";
import { useBusy } from "../ui/use-busy.ts";
import { exportDocument } from "./run-export.ts";

interface Props {
  document: DocumentChoice;
  label: string;
  /** The key for it. */
  hint?: string;
  /** Why it cannot be had yet. Pressing it still asks the host, whose answer says the same. */
  unavailable?: string | undefined;
  /** "PDF" in place of the label, for a table's row. */
  compact?: boolean;
}

export function DocumentButton({ document, label, hint, unavailable, compact }: Props): ReactNode {
  const { language } = useTranslator();
  const [busy, run] = useBusy();
  const note = unavailable ?? hint;
  return (
    <button
      type="button"
      className={compact ? "link" : unavailable ? "small dimmed" : "small"}
      aria-label={compact ? `${label}, PDF` : undefined}
      aria-busy={busy}
      title={note ? `${label}, PDF (${note})` : `${label}, PDF`}
      data-document={compact ? undefined : document.name}
      onClick={() => run(() => exportDocument(document, language))}
    >
      {compact ? "PDF" : label}
      {!compact && (
        <small className="muted" aria-hidden>
          PDF
        </small>
      )}
    </button>
  );
}
