import { z } from "zod";
import type { Instant } from "../calendar/dates.ts";
import type { Topic } from "../learn/topics.ts";
import { answerSchema, idSchema } from "../lessons/goal.ts";
import { LESSON_LIMITS } from "../lessons/lesson.ts";
import type { LessonText } from "../lessons/text.ts";
import type { RulebookId } from "../rulebooks/registry.ts";
import { LANGUAGES, type MemberId } from "./vocabulary.ts";

const nothing = z.strictObject({});

export const LESSON_REQUESTS = {
  /** Goes on with the trainee's attempt if one is under way. */
  "lesson.start": z.strictObject({ id: idSchema }),
  /** A new attempt at the open lesson. */
  "lesson.again": nothing,
  /** Moves the clock to the lesson's next stop. */
  "lesson.go-on": nothing,
  "lesson.hint": nothing,
  "lesson.answer": z.strictObject({ goal: idSchema, answer: answerSchema }),
  "lesson.add": z.strictObject({
    name: z.string().max(300),
    text: z.string().max(LESSON_LIMITS.bytes),
    replace: z.boolean().optional(),
    /** For the exchange's reasons, where it refuses a step. */
    language: z.enum(LANGUAGES).optional(),
  }),
  /** Looks in the trainer's folder again. */
  "lesson.reload": nothing,
};

export interface LessonResults {
  /** `taken` names the file that holds a lesson with the same id. */
  "lesson.add": { added: string } | { taken: string } | { faults: string[] };
}

export const LESSON_VIEWS = { lessons: nothing, lesson: nothing };

export interface LessonRow {
  id: string;
  title: LessonText;
  summary: LessonText | null;
  brief: LessonText[];
  topics: Topic[];
  rulebook: RulebookId;
  seat: MemberId | null;
  goals: number;
  /** Null for a built-in lesson. */
  file: string | null;
  attempts: number;
  passed: boolean;
  underWay: boolean;
}

/** A goal is `holding` while it is met so far, but could still be missed. */
export const GOAL_STATUSES = ["later", "open", "holding", "met", "missed"] as const;
export type GoalStatus = (typeof GOAL_STATUSES)[number];

export interface GoalRow {
  id: string;
  text: LessonText;
  status: GoalStatus;
  /** Set for something that must never happen. */
  forbids: boolean;
  progress: [done: number, wanted: number] | null;
  question: { choices: LessonText[] | null; unit: LessonText | null; given: string[]; triesLeft: number } | null;
  /** Only once it is missed. */
  why: LessonText | null;
}

/** Holds no answer, unopened hint or goal still to come, and the debrief only after a pass. */
export interface LessonView {
  id: string;
  title: LessonText;
  brief: LessonText[];
  /** What the latest stop said. */
  say: LessonText | null;
  goals: GoalRow[];
  goalsToCome: number;
  hints: LessonText[];
  hintsLeft: number;
  /** Null at the end. `unanswered` is set if going there would miss a question. */
  stop: { at: Instant; last: boolean; unanswered: boolean } | null;
  verdict: "passed" | "failed" | null;
  debrief: LessonText[];
  /** The lesson after this one in the list. */
  next: string | null;
}

export interface LessonViewData {
  lessons: { rows: LessonRow[]; folder: string; faults: string[] };
  lesson: LessonView;
}
