import { Presentation, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { faultIn } from "../../../shared/messages/file-faults.ts";
import type { LessonRow } from "../../../shared/protocol/lessons.ts";
import { hostClass } from "../../classroom/host-class.ts";
import { DropZone } from "../../import/DropZone.tsx";
import { FilePicker } from "../../import/FilePicker.tsx";
import { request } from "../../state/requests.ts";
import { useTranslator } from "../../state/session.ts";
import { useView } from "../../state/views.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { Card, Scroll } from "../../ui/Pane.tsx";
import { reveal } from "../../ui/reveal.ts";
import { LessonDetail } from "./LessonDetail.tsx";
import { addLesson, startLesson, useLessons } from "./lesson-actions.ts";
import { Words } from "./Words.tsx";
import "./lessons.css";

function Row({ row, number, chosen }: { row: LessonRow; number: number; chosen: boolean }): ReactNode {
  const { t } = useTranslator();
  const { id, title, summary, passed, underWay, attempts, file, rulebook } = row;
  return (
    <label ref={chosen ? reveal : undefined} data-lesson={id} onDoubleClick={() => startLesson(id)}>
      <input
        type="radio"
        name="lesson"
        className="visually-hidden"
        checked={chosen}
        onChange={() => useLessons.setState({ chosen: id })}
        onKeyDown={({ key }) => key === "Enter" && startLesson(id)}
      />
      <span className="muted number">{number}</span>
      <span className="lesson-name">
        <strong>
          <Words text={title} />
        </strong>
        <span className="muted">{summary && <Words text={summary} />}</span>
      </span>
      {file && <span className="tag">{t("lessons.own")}</span>}
      {underWay && <span className="tag accent">{t("lessons.under-way")}</span>}
      {passed && <span className="tag passed">{t("lessons.passed")}</span>}
      {!passed && !underWay && attempts > 0 && <span className="tag warning">{t("lessons.not-yet")}</span>}
      <span className="muted lesson-rulebook">{rulebook}</span>
    </label>
  );
}

function Faults({ title, faults }: { title: string; faults: readonly string[] }): ReactNode {
  const { language } = useTranslator();
  if (faults.length === 0) return null;
  return (
    <div className="lesson-faults" role="alert">
      <strong>{title}</strong>
      <pre>{faults.map((fault) => faultIn(language, fault)).join("\n")}</pre>
    </div>
  );
}

export function LessonsSection(): ReactNode {
  const { t } = useTranslator();
  const list = useView("lessons", {});
  const { chosen: wanted, refused } = useLessons();
  if (!list) return null;
  const { rows, folder, faults } = list;
  const chosen =
    rows.find(({ id }) => id === wanted) ??
    rows.find((row) => row.underWay) ??
    rows.find((row) => !row.passed) ??
    rows[0];
  const passed = rows.filter((row) => row.passed).length;
  return (
    <DropZone className="lessons" hint={t("lessons.drop")} onFile={(file) => addLesson(file, t)}>
      <Card title={t("learn.tab.lessons")} aside={t("lessons.count", { passed, lessons: rows.length })}>
        <Scroll label={t("learn.tab.lessons")}>
          <div className="lesson-list" role="radiogroup" aria-label={t("learn.tab.lessons")}>
            {rows.map((row, index) => (
              <Row key={row.id} row={row} number={index + 1} chosen={row === chosen} />
            ))}
          </div>
        </Scroll>
      </Card>
      <Card title={t("lesson.brief")}>
        <Scroll label={t("lesson.brief")}>
          <Faults title={t("lessons.not-added")} faults={refused} />
          {chosen && <LessonDetail row={chosen} />}
          <Faults title={t("lessons.left-out")} faults={faults} />
        </Scroll>
        <div className="lesson-files">
          <p className="muted">{t("lessons.own-about", { folder })}</p>
          <button type="button" title={t("common.key", { key: "C" })} onClick={hostClass}>
            <Presentation size={14} aria-hidden />
            {t("class.host")}
          </button>
          <FilePicker
            id="add-lesson"
            accept=".json"
            title={t("common.key", { key: "A" })}
            onFile={(file) => addLesson(file, t)}
          >
            {t("lessons.add")}
          </FilePicker>
          <IconButton
            icon={RefreshCw}
            label={t("lessons.reload")}
            hint="R"
            onClick={() => request("lesson.reload", {})}
          />
        </div>
      </Card>
    </DropZone>
  );
}
