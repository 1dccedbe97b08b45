import { Keyboard, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { MessageKey } from "../../../shared/messages/catalog/index.ts";
import { openNearestExportMenu } from "../../export/menu-key.ts";
import { Appearance } from "../../frame/Appearance.tsx";
import { Brand } from "../../frame/Brand.tsx";
import type { Shortcut } from "../../help/keys.ts";
import { useShortcuts } from "../../help/use-keys.ts";
import { useTranslator } from "../../state/session.ts";
import { openDialog } from "../../state/terminal.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { LogsScreen } from "./LogsScreen.tsx";
import { LOG_KEYS } from "./log-keys.ts";
import { useLogs } from "./logs-store.ts";

const leave = (): void => useLogs.setState({ alone: false });
const showKeys = (): void => openDialog({ name: "keys" });

export const LOGS_PAGE_SHORTCUTS: { title: MessageKey; shortcuts: Shortcut<null>[] }[] = [
  {
    title: "review.tab.logs",
    shortcuts: [
      ...LOG_KEYS,
      { keys: ["e"], does: "keys.export", run: openNearestExportMenu },
      { keys: ["?"], does: "keys.title", run: showKeys },
      { keys: ["Q"], does: "common.go-back", run: leave },
    ],
  },
];

/** An outside log needs no workspace, so the start screen leads to it too. */
export function LogsPage(): ReactNode {
  const { t } = useTranslator();
  useShortcuts(LOGS_PAGE_SHORTCUTS, null);
  return (
    <div className="terminal review">
      <header className="header">
        <Brand />
        <h1 className="logs-title">{t("review.tab.logs")}</h1>
        <button type="button" className="quiet" title={t("common.key", { key: "Shift+Q" })} onClick={leave}>
          <Undo2 size={14} aria-hidden />
          {t("common.go-back")}
        </button>
        <Appearance />
        <IconButton icon={Keyboard} label={t("keys.title")} hint="?" onClick={showKeys} />
      </header>
      <main>
        <LogsScreen />
      </main>
    </div>
  );
}
