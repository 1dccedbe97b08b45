import type { Work } from "../review/tasks.ts";

/** Shows a piece of work as one third of making a branch: copying, completing the lists, or opening. */
export function* asPart<Result>(part: 0 | 1 | 2, work: Work<Result>): Work<Result> {
  try {
    let step = work.next();
    for (; !step.done; step = work.next()) yield { done: part + step.value.done / (step.value.total || 1), total: 3 };
    return step.value;
  } finally {
    work.return(undefined as Result);
  }
}
