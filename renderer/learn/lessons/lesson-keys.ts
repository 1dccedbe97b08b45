import type { MessageKey } from "../../../shared/messages/catalog/index.ts";
import { hostClass } from "../../classroom/host-class.ts";
import type { Shortcut } from "../../help/keys.ts";
import { request } from "../../state/requests.ts";
import { focusOn } from "../../ui/focus-on.ts";
import { goOn, goToQuestion, showHint, toggleFolded, tryAgain } from "./lesson-actions.ts";

const click = (id: string) => (): void => document.getElementById(id)?.click();

export const LESSON_LIST_KEYS: Shortcut<null>[] = [
  { keys: ["l"], does: "lessons.keys.list", run: () => focusOn(".lesson-list :checked") },
  { keys: ["↑", "↓"], does: "keys.move" },
  { keys: ["s"], does: "lessons.start", run: click("start-lesson") },
  { keys: ["c"], does: "class.host", run: hostClass },
  { keys: ["a"], does: "lessons.add", run: click("add-lesson") },
  { keys: ["r"], does: "lessons.reload", run: () => request("lesson.reload", {}) },
];

/** These work on every screen of a lesson's workspace. */
export const LESSON_SHORTCUTS: { title: MessageKey; shortcuts: Shortcut<null>[] }[] = [
  {
    title: "lesson.title",
    shortcuts: [
      { keys: ["J"], does: "lesson.keys.go-on", run: goOn },
      { keys: ["E"], does: "lesson.keys.question", run: goToQuestion },
      { keys: ["S"], does: "lesson.keys.hint", run: showHint },
      { keys: ["Y"], does: "lesson.again", run: tryAgain },
      { keys: ["M"], does: "lesson.keys.fold", run: toggleFolded },
    ],
  },
];
