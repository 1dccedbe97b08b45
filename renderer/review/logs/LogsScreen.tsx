import { ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslator } from "../../state/session.ts";
import { CitedRulebook } from "../../ui/Citation.tsx";
import { Card, Empty } from "../../ui/Pane.tsx";
import { LogInputs } from "./LogInputs.tsx";
import { LogOutcomeView } from "./LogOutcomeView.tsx";
import { rerun, saveRerun, stopRun, useLogs } from "./logs-store.ts";
import "../integrity/integrity.css";
import "./logs.css";

function RunProgress({ saving }: { saving: boolean }): ReactNode {
  const { t } = useTranslator();
  const { done, total } = useLogs((logs) => logs.progress);
  const label = t(saving ? "logs.saving" : "logs.running");
  return (
    <div className="task-progress">
      <span>{label}</span>
      <progress aria-label={label} {...(total > 0 && { value: done, max: total })} />
      <button type="button" className="small" onClick={stopRun}>
        {t("review.stop")}
      </button>
    </div>
  );
}

export function LogsScreen(): ReactNode {
  const { t } = useTranslator();
  const rulebook = useLogs((logs) => logs.rulebook);
  const run = useLogs((logs) => logs.run);
  const outcome = useLogs((logs) => logs.outcome);
  const problem = useLogs((logs) => logs.problem);
  const hasOrders = useLogs((logs) => logs.orders !== null);
  return (
    <div className="logs-screen">
      <LogInputs />
      <Card
        title={t("check.rerun")}
        aside={
          outcome && (
            <button
              type="button"
              className="small"
              aria-busy={run !== null}
              title={t("common.key", { key: "Shift+W" })}
              onClick={saveRerun}
            >
              <ScanSearch size={13} aria-hidden />
              {t("logs.save")}
            </button>
          )
        }
      >
        {run && <RunProgress saving={run.saving} />}
        {problem && (
          <p className="log-summary fault" role="alert">
            {t(problem.key, problem.figures)}
          </p>
        )}
        <CitedRulebook value={rulebook}>{outcome && <LogOutcomeView outcome={outcome} />}</CitedRulebook>
        {!hasOrders && <Empty>{t("logs.about")}</Empty>}
        {hasOrders && !outcome && !run && (
          <Empty>
            <button type="button" onClick={() => rerun()}>
              {t("logs.run")}
            </button>
          </Empty>
        )}
      </Card>
    </div>
  );
}
