import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";

export function RulesButton(): ReactNode {
  const { t } = useTranslator();
  return (
    <button type="button" className="quiet" title={t("rules.title")} onClick={() => openDialog({ name: "rules" })}>
      <BookOpen size={14} aria-hidden />
      <span className="spare rulebook-id">{useWorkspace().rulebook}</span>
    </button>
  );
}
