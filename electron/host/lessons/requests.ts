import { ProblemError } from "../../../shared/protocol/problem.ts";
import { stopAfter } from "../../lessons/times.ts";
import type { Host } from "../host.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import { attemptUnderWay, beginAttempt, recordAttempt } from "./attempts.ts";
import type { LessonRun } from "./lesson-run.ts";

function requireLesson(host: Host): LessonRun {
  const { lesson } = host.requireRunning();
  if (!lesson) throw new ProblemError("problem.not-a-lesson");
  return lesson;
}

export const LESSON_HANDLERS = {
  async "lesson.start"(host, { id }) {
    const found = host.lessons.find(id);
    if (!found) throw new ProblemError("problem.no-lesson", { id });
    const path = attemptUnderWay(host, host.trainees.current.id, id);
    try {
      if (path) await host.open(path);
    } catch (error) {
      // A damaged attempt must not bar the lesson for good. Its file stays.
      if (!(error instanceof ProblemError) || error.problem.key === "problem.file-in-use") throw error;
    }
    if (!path || host.running?.workspace.path !== path) beginAttempt(host, found);
  },

  /** Takes the lesson's file as it is now, so that its author sees each change. */
  "lesson.again"(host) {
    const run = requireLesson(host);
    if (run.underWay && run.tried && !host.running?.damage) {
      run.abandon();
      recordAttempt(host, run);
    }
    beginAttempt(host, host.lessons.find(run.lesson.id) ?? { lesson: run.lesson, text: run.saved.text });
    host.home.forget(run.workspace.path);
  },

  async "lesson.go-on"(host) {
    const { underWay, lesson } = requireLesson(host);
    const running = host.requireRunning();
    if (underWay) await running.jump(stopAfter(lesson, running.now));
    host.touch();
  },

  "lesson.hint"(host) {
    host.requireRunning().requireSound();
    requireLesson(host).showHint();
    host.touch();
  },

  "lesson.answer"(host, { goal, answer }) {
    const running = host.requireRunning();
    running.requireSound();
    requireLesson(host).answer(goal, answer);
    running.reviewLesson();
    host.touch();
  },

  async "lesson.add"(host, { name, text, replace = false, language = "en" }) {
    const result = host.lessons.add(name, text, replace, language);
    host.touch();
    return result;
  },

  "lesson.reload": (host) => host.touch(),
} satisfies Partial<RequestHandlers>;
