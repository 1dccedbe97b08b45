import { type ReactNode, useEffect, useState } from "react";
import { readAnswer } from "../../../shared/learn/answers.ts";
import type { Question } from "../../../shared/learn/question.ts";
import type { DrillChoice } from "../../../shared/protocol/drills.ts";
import { useTranslator } from "../../state/session.ts";
import { Form } from "../../ui/Form.tsx";
import { focusOn } from "../../ui/focus-on.ts";
import { Card, Empty, Scroll } from "../../ui/Pane.tsx";
import { useBusy } from "../../ui/use-busy.ts";
import { focusAnswer } from "../questions/answer-keys.ts";
import { QuestionSheet } from "../questions/QuestionSheet.tsx";
import { Worked } from "../questions/Worked.tsx";
import { Trouble } from "../Trouble.tsx";
import { useTraineeId } from "../trainees/trainee-store.ts";
import { useReply } from "../use-reply.ts";
import { DrillMenu } from "./DrillMenu.tsx";
import { answerDrill, chooseDrill, drillAs, isSameDrill, useDrills } from "./drill-store.ts";
import "./drills.css";

function Drill({ choice, question }: { choice: DrillChoice; question: Question }): ReactNode {
  const { t, language } = useTranslator();
  const answered = useDrills((drills) =>
    drills.answered && isSameDrill(drills.answered.choice, choice) ? drills.answered : null,
  );
  const [texts, setTexts] = useState<string[]>([]);
  const [tried, setTried] = useState(false);
  const [, run] = useBusy();
  const read = readAnswer(question.form, texts, language);
  const isAnswered = answered !== null;
  useEffect(() => {
    // Arrow keys are still moving through the menu's choices.
    if (document.activeElement?.matches(".side-form :is(select, [type=radio]):focus-visible")) return;
    if (isAnswered) focusOn(".worksheet [type=submit]");
    else focusAnswer();
  }, [isAnswered]);
  const submit = (): void => {
    setTried(true);
    if (answered) chooseDrill({});
    else if (read.answer) void run(() => answerDrill(choice, texts, language));
  };
  return (
    <>
      <Card title={t(question.title)} aside={`${question.rulebook} · ${t(`drill.level-${question.level}`)}`}>
        <Scroll label={t(question.title)}>
          <Form className="worksheet" onSubmit={submit}>
            <QuestionSheet
              question={question}
              texts={answered?.texts ?? texts}
              fault={tried && !answered && !read.answer ? read : undefined}
              rightAnswer={answered?.marked.solution.answer}
              onChange={answered ? undefined : setTexts}
            />
            <div className="actions">
              <button type="submit" className="primary">
                {t(answered ? "drill.next" : "drill.check")} <kbd aria-hidden>↵</kbd>
              </button>
              {!answered && (
                <button
                  type="button"
                  data-act="give-up"
                  title={t("drill.give-up-counts")}
                  onClick={() => run(() => answerDrill(choice, [], language))}
                >
                  {t("drill.give-up")}
                </button>
              )}
            </div>
          </Form>
        </Scroll>
      </Card>
      <Card title={t("drill.solution")}>
        {answered ? (
          <Scroll label={t("drill.solution")}>
            <div className="worksheet" data-testid="solution">
              <Worked question={question} marked={answered.marked} />
            </div>
          </Scroll>
        ) : (
          <Empty>{t("drill.solution-waits")}</Empty>
        )}
      </Card>
    </>
  );
}

export function DrillsSection(): ReactNode {
  const { t } = useTranslator();
  const offers = useReply("drill.kinds", {}).reply?.data;
  const choice = useDrills((drills) => drills.choice);
  const { reply, problem, reload } = useReply("drill.ask", choice);
  const trainee = useTraineeId();
  useEffect(() => drillAs(trainee), [trainee]);
  return (
    <div className="training drills">
      <Card title={t("drill.what")}>
        {offers && (
          <Scroll label={t("drill.what")}>
            <DrillMenu offers={offers} />
          </Scroll>
        )}
      </Card>
      {reply ? (
        <Drill key={JSON.stringify([reply.input, trainee])} choice={reply.input} question={reply.data} />
      ) : (
        <div className="panel">{problem && <Trouble problem={problem} retry={reload} />}</div>
      )}
    </div>
  );
}
