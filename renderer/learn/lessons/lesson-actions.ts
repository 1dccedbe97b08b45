import { create } from "zustand";
import { LESSON_LIMITS } from "../../../shared/lessons/lesson.ts";
import type { Translate } from "../../../shared/messages/translator.ts";
import type { LessonView } from "../../../shared/protocol/lessons.ts";
import type { Language } from "../../../shared/protocol/vocabulary.ts";
import { decodeText } from "../../../shared/tables/decode-text.ts";
import { UnreadableFile } from "../../../shared/tables/fault.ts";
import { askUser } from "../../state/questions.ts";
import { request } from "../../state/requests.ts";
import { showToast } from "../../state/toasts.ts";
import { readView } from "../../state/views.ts";
import { focusOn } from "../../ui/focus-on.ts";
import { closeLearn, openLearn } from "../learn-store.ts";

interface Lessons {
  /** In the list. Null is the first that has not been passed. */
  chosen: string | null;
  /** Why the last file was not added. */
  refused: string[];
  folded: boolean;
}

export const useLessons = create<Lessons>(() => ({ chosen: null, refused: [], folded: false }));

export function showLesson(id: string): void {
  useLessons.setState({ chosen: id });
  openLearn("lessons");
}

const underWay = new Set<unknown>();

/** A double click must not go on twice, or begin two attempts. Another action need not wait. */
async function alone(action: unknown, work: () => Promise<unknown>): Promise<void> {
  if (underWay.has(action)) return;
  underWay.add(action);
  await work().finally(() => underWay.delete(action));
}

const withLesson = (work: (lesson: LessonView) => unknown) => (): Promise<void> =>
  alone(work, async () => {
    const lesson = await readView("lesson", {});
    if (lesson) await work(lesson);
  });

const shownLanguage = (): Language => (document.documentElement.lang === "pl" ? "pl" : "en");

async function open(id: string): Promise<void> {
  // The workspace's title is in the language that the host knows of.
  await request("preferences.set", { language: shownLanguage() });
  if ((await request("lesson.start", { id })) === undefined) return;
  useLessons.setState({ chosen: null, folded: false });
  closeLearn();
}

export const startLesson = (id: string): Promise<void> => alone(open, () => open(id));

export const toggleFolded = (): void => useLessons.setState(({ folded }) => ({ folded: !folded }));

export function goToQuestion(): void {
  useLessons.setState({ folded: false });
  focusOn(".lesson-question input");
}

/** To the next stop, or after the verdict to the next lesson. */
export const goOn = withLesson(({ id, verdict, stop, next }) => {
  if (verdict) return next ? open(next) : showLesson(id);
  if (stop && !stop.unanswered) return request("lesson.go-on", {});
  showToast({ tone: "bad", key: "problem.question-open" });
  return goToQuestion();
});

export const showHint = withLesson(({ hintsLeft }) => {
  useLessons.setState({ folded: false });
  return hintsLeft > 0 && request("lesson.hint", {});
});

export const tryAgain = withLesson(async ({ verdict }) => {
  const lines = [{ key: "lesson.again-about" as const, figures: {} }];
  if (verdict || (await askUser({ title: "lesson.again", lines, yes: "lesson.again" })))
    await request("lesson.again", {});
});

async function textOf(file: File, t: Translate): Promise<string | { faults: string[] }> {
  const refuse = (cause: string): { faults: string[] } => ({ faults: [`${file.name}: ${cause}`] });
  if (file.size > LESSON_LIMITS.bytes) return refuse(t("lessons.too-large"));
  try {
    return decodeText(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    return refuse(error instanceof UnreadableFile ? t(error.fault.key, error.fault.figures) : t("lessons.unreadable"));
  }
}

export async function addLesson(file: File, t: Translate, replace = false): Promise<void> {
  const text = await textOf(file, t);
  const result =
    typeof text === "string"
      ? await request("lesson.add", { name: file.name, text, replace, language: shownLanguage() })
      : text;
  if (!result) return;
  useLessons.setState({ refused: "faults" in result ? result.faults : [] });
  if ("added" in result) {
    showLesson(result.added);
    showToast({ tone: "good", key: "lessons.added" });
  } else if ("taken" in result) {
    const lines = [{ key: "lessons.replace-about" as const, figures: { path: result.taken } }];
    if (await askUser({ title: "lessons.replace", lines, yes: "lessons.replace" })) await addLesson(file, t, true);
  }
}
