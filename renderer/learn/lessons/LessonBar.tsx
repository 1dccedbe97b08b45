import {
  ArrowRight,
  ChevronDown,
  ChevronUp,
  GraduationCap,
  History,
  Lightbulb,
  RotateCcw,
  StepForward,
} from "lucide-react";
import type { ReactNode } from "react";
import type { LessonView } from "../../../shared/protocol/lessons.ts";
import { openRewind } from "../../rewind/rewind-actions.ts";
import { useTranslator } from "../../state/session.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { singleClick } from "../../ui/single-click.ts";
import { goOn, showHint, showLesson, toggleFolded, tryAgain, useLessons } from "./lesson-actions.ts";
import { Words } from "./Words.tsx";

function GoOn({ stop }: Pick<LessonView, "stop">): ReactNode {
  const { t, format } = useTranslator();
  const held = !stop || stop.unanswered;
  // Where the clock goes next can be the answer to the question.
  const label = held ? "lesson.answer-first" : stop.last ? "lesson.go-to-end" : "lesson.go-on";
  return (
    <button
      type="button"
      className={held ? "small dimmed" : "small primary"}
      title={held ? t("problem.question-open") : t("lesson.go-on-about")}
      onClick={goOn}
    >
      <StepForward size={13} aria-hidden />
      {stop ? t(label, { at: format.moment(stop.at) }) : t("lesson.at-end")}
    </button>
  );
}

/** The panel's head, which stays when the rest is folded away. */
export function LessonBar({ lesson }: { lesson: LessonView }): ReactNode {
  const { t } = useTranslator();
  const { id, title, goals, goalsToCome, hintsLeft, verdict, next } = lesson;
  const folded = useLessons((lessons) => lessons.folded);
  const met = goals.filter(({ status, forbids }) => status === "met" || (status === "holding" && !forbids)).length;
  const key = (letter: string): string => t("common.key", { key: `Shift+${letter}` });
  return (
    <div
      className="lesson-bar"
      onClickCapture={(event) => (event.target as Element).closest(".primary") && singleClick(event)}
    >
      <GraduationCap size={15} aria-hidden />
      <h2>
        <Words text={title} />
      </h2>
      <span className="lesson-standing" role="status">
        {verdict ? t(`lesson.${verdict}`) : t("lesson.standing", { met, goals: goals.length + goalsToCome })}
      </span>
      <button type="button" className="small quiet" onClick={() => showLesson(id)}>
        {t("lesson.all")}
      </button>
      {!verdict && (
        <button
          type="button"
          className="small"
          aria-disabled={hintsLeft === 0}
          title={hintsLeft > 0 ? key("S") : t("lesson.no-hints")}
          onClick={showHint}
        >
          <Lightbulb size={13} aria-hidden />
          {t("lesson.hint", { hintsLeft })}
        </button>
      )}
      {verdict === "failed" && (
        <button type="button" className="small" title={key("F")} onClick={() => openRewind()}>
          <History size={13} aria-hidden />
          {t("lesson.rewind")}
        </button>
      )}
      <button
        type="button"
        className={verdict === "failed" ? "small primary" : "small"}
        title={key("Y")}
        onClick={tryAgain}
      >
        <RotateCcw size={13} aria-hidden />
        {t(verdict === "failed" ? "common.retry" : "lesson.again")}
      </button>
      {!verdict && <GoOn stop={lesson.stop} />}
      {next && (
        <button
          type="button"
          className={verdict === "passed" ? "small primary" : "small"}
          title={key("J")}
          onClick={goOn}
        >
          {t("lesson.next")}
          <ArrowRight size={13} aria-hidden />
        </button>
      )}
      <IconButton
        icon={folded ? ChevronUp : ChevronDown}
        label={t(folded ? "lesson.unfold" : "lesson.fold")}
        hint="Shift+M"
        onClick={toggleFolded}
      />
    </div>
  );
}
