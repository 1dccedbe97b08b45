import type { ReactNode } from "react";
import { STANDING_RULE } from "../../../shared/protocol/progress.ts";
import { isGuest } from "../../classroom/guest-store.ts";
import { ExportMenu } from "../../export/ExportMenu.tsx";
import type { Shortcut } from "../../help/keys.ts";
import { useTranslator } from "../../state/session.ts";
import { useView } from "../../state/views.ts";
import { focusOn } from "../../ui/focus-on.ts";
import { Card, Scroll } from "../../ui/Pane.tsx";
import { Trouble } from "../Trouble.tsx";
import { useReply } from "../use-reply.ts";
import { Practise } from "./Practise.tsx";
import { Recent, scoreText, TopicTable } from "./TopicTable.tsx";
import "./progress.css";

export const PROGRESS_KEYS: Shortcut<null>[] = [
  { keys: ["w"], does: "keys.progress-weakest", run: () => focusOn(".weak-topics button") },
  { keys: ["m"], does: "table.progress", run: () => focusOn(".topic-progress button") },
];

const TOTALS = {
  lessons: "progress.lessons-passed",
  drills: "progress.drills-right",
  exams: "progress.exams-passed",
} as const;

function ForTheTrainer(): ReactNode {
  const { t } = useTranslator();
  return (["everyones-progress", "everyones-exams"] as const).map((name) => (
    <div key={name} className="everyone">
      {t(`table.${name}`)} <ExportMenu table={{ name, input: {} }} />
    </div>
  ));
}

export function ProgressSection(): ReactNode {
  const { t } = useTranslator();
  const offers = useReply("drill.kinds", {}).reply?.data ?? [];
  const { reply, problem, reload } = useReply("progress.read", {});
  const lessonCount = useView("lessons", isGuest ? null : {})?.rows.length ?? 0;
  if (!reply) return <div className="panel">{problem && <Trouble problem={problem} retry={reload} />}</div>;
  const { topics, weak, unreadLines } = reply.data;
  const { lessons } = reply.data;
  // Out of the whole course, as the list of lessons counts it.
  const totals = { ...reply.data, lessons: { ...lessons, total: Math.max(lessons.total, lessonCount) } };
  const hasBegun = topics.some(({ recent }) => recent.length > 0);
  return (
    <div className="training trainee-progress">
      <Card title={t("table.progress")} aside={<ExportMenu table={{ name: "progress", input: {} }} />}>
        <Scroll label={t("table.progress")}>
          <TopicTable topics={topics} offers={offers} />
          <p className="more">{t("progress.rule", STANDING_RULE)}</p>
        </Scroll>
      </Card>
      <Card title={t("progress.work-on")}>
        <Scroll label={t("progress.work-on")}>
          <div className="side-form">
            {unreadLines > 0 && <p className="warning">{t("progress.unread", { lines: unreadLines })}</p>}
            <dl className="tiles">
              {(["lessons", "drills", "exams"] as const).map((source) => (
                <div key={source}>
                  <dt>{t(TOTALS[source])}</dt>
                  <dd>{scoreText(totals[source])}</dd>
                </div>
              ))}
            </dl>
            {weak.length === 0 && (
              <p className="muted">{t(hasBegun ? "progress.none-weak" : "progress.nothing-yet")}</p>
            )}
            <ol className="weak-topics">
              {weak.map((topic) => (
                <li key={topic}>
                  <div>
                    <strong>{t(`topic.${topic}`)}</strong>
                    <Recent recent={topics.find((row) => row.topic === topic)?.recent ?? []} />
                  </div>
                  <Practise topic={topic} offers={offers} />
                </li>
              ))}
            </ol>
            {!isGuest && <ForTheTrainer />}
          </div>
        </Scroll>
      </Card>
    </div>
  );
}
