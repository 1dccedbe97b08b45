import { Lightbulb } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect } from "react";
import type { LessonView } from "../../../shared/protocol/lessons.ts";
import { useShortcuts } from "../../help/use-keys.ts";
import { useTranslator } from "../../state/session.ts";
import { useView } from "../../state/views.ts";
import { Scroll } from "../../ui/Pane.tsx";
import { reveal } from "../../ui/reveal.ts";
import { Goals } from "./Goals.tsx";
import { LessonBar } from "./LessonBar.tsx";
import { useLessons } from "./lesson-actions.ts";
import { LESSON_SHORTCUTS } from "./lesson-keys.ts";
import { QuestionForm } from "./QuestionForm.tsx";
import { Paragraphs, Words } from "./Words.tsx";
import "./lesson-panel.css";

function Brief({ lesson: { brief, hints } }: { lesson: LessonView }): ReactNode {
  return (
    <Scroll label={useTranslator().t("lesson.brief")}>
      <Paragraphs texts={brief} />
      {hints.map((hint, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: hints are only ever added
        <p key={index} ref={reveal} className="lesson-hint">
          <Lightbulb size={14} aria-hidden />
          <span>
            <Words text={hint} />
          </span>
        </p>
      ))}
    </Scroll>
  );
}

function Now({ lesson: { say, goals, stop } }: { lesson: LessonView }): ReactNode {
  const { t } = useTranslator();
  const asked = goals.find(({ question, status }) => question && status === "open");
  return (
    <Scroll label={t("lesson.now")}>
      <p aria-live="polite">{say ? <Words text={say} /> : t(stop ? "lesson.clock-advice" : "lesson.at-end")}</p>
      {asked?.question && <QuestionForm key={asked.id} goal={asked} question={asked.question} />}
    </Scroll>
  );
}

function Failure({ lesson: { goals } }: { lesson: LessonView }): ReactNode {
  const { t } = useTranslator();
  const missed = goals.flatMap(({ id, text, why }) => (why ? { id, text, why } : []));
  return (
    <Scroll label={t("lesson.what-went-wrong")}>
      {missed.map(({ id, text, why }) => (
        <p key={id}>
          <strong className="lesson-missed">
            {t("lesson.goal-missed")}: <Words text={text} />
          </strong>
          <Words text={why} />
        </p>
      ))}
      {missed.length === 0 && <p>{t("lesson.abandoned")}</p>}
    </Scroll>
  );
}

function OpenLesson({ lesson }: { lesson: LessonView }): ReactNode {
  const { t } = useTranslator();
  const { verdict } = lesson;
  const folded = useLessons((lessons) => lessons.folded);
  useShortcuts(LESSON_SHORTCUTS, null, { ahead: true });
  const news = `${verdict} ${lesson.say?.words} ${lesson.goalsToCome}`;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new instruction or a verdict must not stay folded away
  useEffect(() => useLessons.setState({ folded: false }), [news]);
  // Asking `body:has(.lesson-panel)` instead would restyle the whole page whenever any list gains a row.
  useLayoutEffect(() => {
    document.body.classList.add("in-lesson");
    return () => document.body.classList.remove("in-lesson");
  }, []);
  return (
    <aside className="lesson-panel" aria-label={t("lesson.title")} data-verdict={verdict}>
      <LessonBar lesson={lesson} />
      <div className="lesson-body" hidden={folded}>
        {verdict === "passed" ? (
          <Scroll label={t("lesson.debrief")}>
            <Paragraphs texts={lesson.debrief} />
          </Scroll>
        ) : (
          <Brief lesson={lesson} />
        )}
        <Scroll label={t("lesson.goals")}>
          <Goals lesson={lesson} />
        </Scroll>
        {verdict === "failed" && <Failure lesson={lesson} />}
        {!verdict && <Now lesson={lesson} />}
      </div>
    </aside>
  );
}

/** Under every screen of a lesson's workspace. It takes its room from the screen, and covers nothing. */
export function LessonPanel(): ReactNode {
  const lesson = useView("lesson", {});
  return lesson && <OpenLesson lesson={lesson} />;
}
