import { defined } from "../../../shared/assert.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Work } from "../review/tasks.ts";
import { discardDraft, draftBeside, publish, requireFree } from "../store/publish.ts";
import { fileProblem } from "../store/workspace-file.ts";
import { Workspace } from "../workspace.ts";
import { carryOver } from "./carry-over.ts";
import { copyRecord } from "./copy-record.ts";
import type { Cut } from "./cut.ts";
import { writeOrigin } from "./origin.ts";
import { asPart } from "./parts.ts";
import type { Source } from "./source.ts";

function* finishDraft(source: Source, { seq, at }: Cut, draft: string, reviewed: boolean): Work<void> {
  const hash = defined(source.journal.entry(seq), "the entry at the cut").hash.toString("hex");
  const branch = yield* asPart(2, Workspace.opening(draft));
  try {
    branch.commit(() => {
      branch.advance(at);
      carryOver(source, branch);
      writeOrigin(branch.sql, { path: source.path, title: source.title, at, seq, hash, reviewed });
    });
  } finally {
    branch.close();
  }
}

/** The branch is made under a hidden name beside `path`, and takes that name only when it is whole. */
export function* makeBranch(source: Source, cut: Cut, path: string, reviewed = false): Work<void> {
  requireFree(path);
  const draft = draftBeside(path);
  try {
    yield* copyRecord(source, cut, draft);
    yield* finishDraft(source, cut, draft, reviewed);
    publish(draft, path);
  } catch (error) {
    const cause = fileProblem(error, path);
    if (!(cause instanceof ProblemError) || cause.problem.figures.path !== draft) throw cause;
    throw new ProblemError(cause.problem.key, { ...cause.problem.figures, path });
  } finally {
    discardDraft(draft);
  }
}
