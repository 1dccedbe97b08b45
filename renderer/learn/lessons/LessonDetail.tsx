import { Play } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonRow } from "../../../shared/protocol/lessons.ts";
import { inLanguage } from "../../../shared/protocol/vocabulary.ts";
import { RULEBOOKS } from "../../../shared/rulebooks/registry.ts";
import { useTranslator } from "../../state/session.ts";
import { startLesson } from "./lesson-actions.ts";
import { Paragraphs, Words } from "./Words.tsx";

export function LessonDetail({ row }: { row: LessonRow }): ReactNode {
  const { t, language } = useTranslator();
  const { id, title, brief, topics, rulebook, seat, goals, attempts, passed, underWay, file } = row;
  return (
    <article className="lesson-detail">
      <h2>
        <Words text={title} />
      </h2>
      <p className="lesson-tags">
        <span className="tag accent">
          {rulebook} · {inLanguage(RULEBOOKS[rulebook].title, language)}
        </span>
        {topics.map((topic) => (
          <span key={topic} className="tag">
            {t(`topic.${topic}`)}
          </span>
        ))}
      </p>
      <Paragraphs texts={brief} />
      <p className="muted">{t("lessons.facts", { seat: seat ?? t("frame.operator"), goals, attempts })}</p>
      {file && <p className="muted">{file}</p>}
      <p>
        <button
          id="start-lesson"
          type="button"
          className="primary"
          title={t("common.key", { key: "S" })}
          onClick={() => startLesson(id)}
        >
          <Play size={14} aria-hidden />
          {t(underWay ? "lessons.continue" : passed ? "lessons.repeat" : "lessons.start")}
        </button>
      </p>
      <h3>{t("lessons.how")}</h3>
      <p className="muted">{t("lessons.how-about")}</p>
    </article>
  );
}
