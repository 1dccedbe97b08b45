import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import type { AlertList, AlertSummary } from "../../../shared/protocol/review-alerts.ts";
import { basisText } from "../../../shared/review/alert.ts";
import { DEFAULT_THRESHOLDS, THRESHOLD_IDS } from "../../../shared/review/thresholds.ts";
import { ExportMenu } from "../../export/ExportMenu.tsx";
import { request } from "../../state/requests.ts";
import { useTranslator } from "../../state/session.ts";
import { useView } from "../../state/views.ts";
import { Card, Empty, Scroll } from "../../ui/Pane.tsx";
import { CaseEditor, CaseTag } from "../cases/CaseEditor.tsx";
import { useCasesRead } from "../cases/cases-store.ts";
import { Pages } from "../parts.tsx";
import { useReview, useReviewed } from "../review-store.ts";
import { TaskProgress } from "../TaskProgress.tsx";
import { AlertDetail, Score } from "./AlertDetail.tsx";
import { useAlertList } from "./alert-actions.ts";
import { ThresholdsDialog } from "./ThresholdsDialog.tsx";
import "./alerts.css";

function AlertRow({ alert, chosen }: { alert: AlertSummary; chosen: boolean }): ReactNode {
  const { t, format } = useTranslator();
  const { id, score, pattern, members, instrument, from, sentence } = alert;
  return (
    <li ref={(row) => void (chosen && row?.scrollIntoView({ block: "nearest" }))}>
      <button type="button" aria-current={chosen} onClick={() => useReview.setState({ alert: id })}>
        <Score score={score} />
        <span className="heading">
          <strong>{t(`pattern.${pattern}`)}</strong>
          <span className="members">{members.join(", ")}</span>
          <CaseTag alert={id} />
          <span className="muted">
            {instrument} · {format.moment(from)}
          </span>
        </span>
        <span className="muted">{t(sentence.key, sentence.figures)}</span>
      </button>
    </li>
  );
}

function Rows({ list: { rows, status, seq, thresholds } }: { list: AlertList }): ReactNode {
  const { t } = useTranslator();
  const chosen = useReview((review) => review.alert);
  useEffect(() => {
    if (status !== "scanning" && !rows.some(({ id }) => id === useReview.getState().alert))
      useReview.setState({ alert: rows[0]?.id ?? null });
  }, [rows, status]);
  if (status === "scanning") return <TaskProgress task="alerts" />;
  return (
    <>
      {status !== "done" && (
        <p className="review-note" role="status">
          {t(`alerts.${status}`, { seq })}
          {status === "stopped" && (
            <button type="button" className="small" onClick={() => request("review.scan", { thresholds })}>
              {t("alerts.again")}
            </button>
          )}
        </p>
      )}
      {status === "done" && rows.length === 0 && <Empty>{t("alerts.none")}</Empty>}
      {rows.length > 0 && (
        <Scroll label={t("review.tab.alerts")}>
          <ol className="alert-list">
            {rows.map((alert) => (
              <AlertRow key={alert.id} alert={alert} chosen={alert.id === chosen} />
            ))}
          </ol>
        </Scroll>
      )}
    </>
  );
}

export function AlertsScreen(): ReactNode {
  const basis = basisText(useReviewed(), useTranslator());
  const { t } = useTranslator();
  const { page, tuning } = useAlertList();
  const list = useView("review.alerts", { page });
  const chosen = useReview((review) => review.alert);
  const alert = useView("review.alert", chosen === null ? null : { id: chosen });
  useCasesRead();
  if (!list) return null;
  const changed = THRESHOLD_IDS.filter((id) => list.thresholds[id] !== DEFAULT_THRESHOLDS[id]).length;
  return (
    <div className="alerts-screen">
      <Card
        title={list.status === "scanning" ? t("review.tab.alerts") : t("alerts.title", { total: list.total })}
        aside={
          <span className="pages">
            <Pages page={page} more={list.more} onChange={(to) => useAlertList.setState({ page: to })} />
            {changed > 0 && <span className="tag warning">{t("alerts.tuned", { changed })}</span>}
            <button
              type="button"
              className="small"
              title={t("common.key", { key: "T" })}
              onClick={() => useAlertList.setState({ tuning: true })}
            >
              <SlidersHorizontal size={13} aria-hidden />
              {t("alerts.thresholds")}
            </button>
            {list.status === "done" && <ExportMenu table={{ name: "review-alerts", input: {} }} />}
          </span>
        }
      >
        <Rows list={list} />
        <p className="caution">
          <strong>{t("surveillance.caution")}</strong> {basis}
        </p>
      </Card>
      <Card title={t("alerts.detail")}>
        {alert ? <AlertDetail key={alert.id} alert={alert} /> : <Empty>{t("alerts.choose")}</Empty>}
        {alert && <CaseEditor alert={alert.id} />}
      </Card>
      {tuning && <ThresholdsDialog thresholds={list.thresholds} />}
    </div>
  );
}
