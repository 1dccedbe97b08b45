import type { ReactNode } from "react";
import { useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";

/** Fewer are gone through before a bar could be read. */
const FEWEST_ENTRIES_SHOWN = 20_000;

export function Opening(): ReactNode {
  const { t } = useTranslator();
  const progress = useView("opening", {});
  if (!progress || progress.total < FEWEST_ENTRIES_SHOWN) return null;
  return (
    <div className="task-progress" role="status">
      <span>{t("frame.opening")}</span>
      <progress aria-label={t("frame.opening")} value={progress.done} max={progress.total} />
    </div>
  );
}
