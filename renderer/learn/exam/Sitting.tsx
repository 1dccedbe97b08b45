import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { defined } from "../../../shared/assert.ts";
import { isBlank, readAnswer } from "../../../shared/learn/answers.ts";
import type { RunningExam } from "../../../shared/protocol/exams.ts";
import { askUser, dropQuestion } from "../../state/questions.ts";
import { request } from "../../state/requests.ts";
import { useTranslator } from "../../state/session.ts";
import { Form } from "../../ui/Form.tsx";
import { Card, Scroll } from "../../ui/Pane.tsx";
import { focusAnswer } from "../questions/answer-keys.ts";
import { QuestionSheet } from "../questions/QuestionSheet.tsx";
import { Countdown } from "./Countdown.tsx";
import { PAGE_KEYS, turnPage } from "./exam-store.ts";
import { type PageState, Pages } from "./Pages.tsx";
import { useAnswers } from "./use-answers.ts";

/** The section's keys do not reach a text field. */
function turnFromField(event: KeyboardEvent): void {
  if (!PAGE_KEYS.includes(event.key)) return;
  event.preventDefault();
  turnPage(PAGE_KEYS.indexOf(event.key));
}

export function Sitting({ exam, reload }: { exam: RunningExam; reload(): void }): ReactNode {
  const { t, language } = useTranslator();
  const { id, sheets, rulebook, seed, paper } = exam;
  const { answers, answer, save } = useAnswers(exam, reload);
  const [place, setPlace] = useState(Math.max(0, answers.findIndex(isBlank)));
  const reads = sheets.map(({ question }, at) => readAnswer(question.form, answers[at] ?? [], language));
  const states = reads.map(
    (read, at): PageState => (read.answer ? "answered" : isBlank(answers[at] ?? []) ? "unanswered" : "unreadable"),
  );
  const count = { done: states.filter((state) => state === "answered").length, total: sheets.length };
  const [{ question }, read] = [defined(sheets[place], "the question"), defined(reads[place], "its answer")];
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new question takes the focus
  useEffect(focusAnswer, [place]);
  // The time may run out while handing in is being confirmed.
  useEffect(() => dropQuestion, []);
  const handIn = async (): Promise<void> => {
    const lines = [{ key: "exam.hand-in-final", figures: count } as const];
    if (!(await askUser({ title: "exam.hand-in-title", lines, yes: "exam.hand-in" })) || !(await save())) return;
    await request("exam.hand-in", { exam: id });
    reload();
  };
  const isLast = place === sheets.length - 1;
  const goOn = (): void => {
    if (states[place] === "unreadable") return;
    if (isLast) void handIn();
    else setPlace(place + 1);
  };
  const title = t("exam.question-of", { number: place + 1, total: sheets.length });
  return (
    <div className="training sitting">
      <Card title={t("exam.title")}>
        <Scroll label={t("exam.title")}>
          <div className="side-form">
            <Countdown exam={exam} reload={reload} />
            <Pages states={states} place={place} turnTo={setPlace} />
            <p className="muted">{t("exam.answered-of", count)}</p>
            <button type="button" data-act="hand-in" title={t("common.key", { key: "H" })} onClick={handIn}>
              {t("exam.hand-in")}
            </button>
            <p className="field-note">{t("exam.paper-line", { rulebook, seed, paper })}</p>
          </div>
        </Scroll>
      </Card>
      <Card title={title} aside={rulebook}>
        <Scroll key={place} label={title}>
          <Form className="worksheet" onSubmit={goOn} onKeyDown={turnFromField}>
            <QuestionSheet
              question={question}
              texts={answers[place] ?? []}
              fault={states[place] === "unreadable" && !read.answer ? read : undefined}
              onChange={(texts) => answer(place, texts)}
            />
            <div className="actions">
              <button type="submit" className="primary">
                {t(isLast ? "exam.finish" : "drill.next")} <kbd aria-hidden>↵</kbd>
              </button>
            </div>
          </Form>
        </Scroll>
      </Card>
    </div>
  );
}
