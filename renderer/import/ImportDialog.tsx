import { type ReactNode, useEffect, useRef, useState } from "react";
import { problemOf } from "../../shared/protocol/problem.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import { useTranslator } from "../state/session.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { useBusy } from "../ui/use-busy.ts";
import { ColumnMapping } from "./ColumnMapping.tsx";
import { type ItemColumn, Outcome } from "./Outcome.tsx";
import { type FieldOption, ReadingChoices } from "./ReadingChoices.tsx";
import type { ListKind } from "./reader-worker.ts";
import { useReader } from "./use-reader.ts";
import "./import.css";

interface Props<Item> {
  title: string;
  file: File;
  /** Must keep its identity, or the file is read anew. */
  list: ListKind;
  fields: readonly FieldOption[];
  columns: readonly ItemColumn<Item>[];
  action(count: number): string;
  /** What agreeing will do, where that is not plain. */
  note?: string;
  /** What may help while nothing can be imported. */
  advice?: string;
  /** Why the user may not want these items again; null if they are new. */
  seenBefore?(fingerprint: string): Promise<Fault | null>;
  /** The dialog closes after it, unless it throws or gives false. */
  onImport(items: Item[], fingerprint: string, rowsLeftOut: number): unknown;
  onClose(): void;
}

/** Undefined until the answer for this fingerprint is in. */
function useSeenBefore(fingerprint: string | undefined, ask: Props<never>["seenBefore"]): Fault | null | undefined {
  const [answer, setAnswer] = useState<{ fingerprint: string; seen: Fault | null }>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: asked once for a fingerprint, however often `ask` is remade
  useEffect(() => {
    if (!fingerprint || !ask) return;
    let current = true;
    ask(fingerprint)
      .catch(problemOf)
      .then((seen) => current && setAnswer({ fingerprint, seen }));
    return () => {
      current = false;
    };
  }, [fingerprint]);
  if (!ask) return null;
  return answer?.fingerprint === fingerprint ? answer?.seen : undefined;
}

/** Shows what a file would give, and hands it over only when the user agrees. */
export function ImportDialog<Item>(props: Props<Item>): ReactNode {
  const { title, file, list, fields, columns, action, note, advice, seenBefore, onImport, onClose } = props;
  const { t } = useTranslator();
  const { reply, busy, choices, choose } = useReader<Item>(file, list);
  const [importing, run] = useBusy();
  const [failure, setFailure] = useState<Fault | null>(null);
  const reading = reply && "preview" in reply ? reply : null;
  const preview = reading?.preview;
  const fault = reply && "fault" in reply ? reply.fault : failure;
  const count = preview?.entries.total ?? 0;
  const seen = useSeenBefore(preview?.fingerprint, seenBefore);
  const ready = !busy && count > 0 && seen !== undefined;

  // Enter imports a file that is clean and new. Any other takes a deliberate press.
  const agreeButton = useRef<HTMLButtonElement>(null);
  const plain = ready && !seen && preview?.problems.total === 0 && Object.keys(choices).length === 0;
  useEffect(() => {
    if (plain) agreeButton.current?.focus();
  }, [plain]);

  const agree = async (): Promise<void> => {
    if (!ready || !reading) return;
    try {
      const { fingerprint, rowsWithProblems } = reading.preview;
      if ((await onImport(JSON.parse(reading.items), fingerprint, rowsWithProblems)) !== false) onClose();
    } catch (error) {
      setFailure(problemOf(error));
    }
  };
  const status = (): string | undefined => {
    if (!preview) return undefined;
    if (count === 0) return t("import.nothing-ready");
    return preview.rowsWithProblems > 0 ? t("import.rows-left-out", { count: preview.rowsWithProblems }) : undefined;
  };
  return (
    <Dialog title={title} wide={Boolean(preview)} onClose={onClose}>
      <div className={preview ? "import previewing" : "import"} aria-busy={busy}>
        {preview && (
          <>
            <ReadingChoices {...{ preview, fields, choices }} onChoose={choose} />
            <ColumnMapping {...{ preview, fields, choices }} onChoose={choose} />
            <Outcome preview={preview} columns={columns} />
          </>
        )}
        <div className="import-notices" role="alert">
          {fault && <p className="fault">{t(fault.key, fault.figures)}</p>}
          {[...(seen ? [seen] : []), ...(preview?.notices.slice(0, 3) ?? [])]
            .map(({ key, figures }) => t(key, figures))
            .map((text) => (
              <p key={text} className="warning">
                {text}
              </p>
            ))}
        </div>
        <div className="actions">
          <p role="status">
            {busy ? (
              <label>
                <progress /> {t("import.reading")}
              </label>
            ) : (
              <>
                <span className="warning">{status()}</span>{" "}
                <span className="muted">{count > 0 ? note : preview && advice}</span>
              </>
            )}
          </p>
          <button type="button" data-autofocus onClick={onClose}>
            {t(fault && !preview ? "common.close" : "import.cancel")}
          </button>
          {preview && (
            <button
              ref={agreeButton}
              type="button"
              className="primary"
              aria-disabled={!ready}
              aria-busy={importing}
              onClick={() => run(agree)}
            >
              {seen ? t("import.again") : action(count)}
            </button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
