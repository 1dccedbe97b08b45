import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { translatorFor } from "../../../shared/messages/translator.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { Language } from "../../../shared/protocol/vocabulary.ts";
import { timeInFileName } from "../exports/save-file.ts";
import type { Host } from "../host.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import type { Work } from "../review/tasks.ts";
import { type Cut, cutAt } from "./cut.ts";
import { makeBranch } from "./make-branch.ts";
import { momentsOf, previewOf } from "./moments.ts";
import { type Source, sourceOf } from "./source.ts";

const LONGEST_TITLE = 28;
/** A branch of a branch is named after the first original. */
const BRANCH_SUFFIX = /, \S+ \d{4}-\d\d-\d\d .*$/;

function openSource(host: Host): Source {
  if (host.reviewed) return sourceOf(host.reviewed.path, host.reviewed.sql);
  const { workspace, now } = host.requireRunning();
  workspace.catchUpLists();
  return sourceOf(workspace.path, workspace.sql, now);
}

function pathFor({ home }: Host, { setup, title: own }: Source, { at }: Cut, language: Language): string {
  const title = [...(setup.title || own.replace(BRANCH_SUFFIX, ""))].slice(0, LONGEST_TITLE).join("").trim() || "Sesja";
  const time = timeInFileName(at);
  return home.freePath(translatorFor(language).t("rewind.file-name", { title, time }));
}

export const BRANCH_HANDLERS = {
  "branch.moments": async (host) => momentsOf(openSource(host), host.requireRunning().workspace.exchange.state.venues),

  async "branch.preview"(host, { point, language }) {
    const source = openSource(host);
    const cut = cutAt(source, point);
    return previewOf(source, cut, pathFor(host, source, cut, language));
  },

  async "branch.make"(host, { point, language }) {
    const source = openSource(host);
    const cut = cutAt(source, point);
    const path = pathFor(host, source, cut, language);
    function* work(): Work<true> {
      yield* makeBranch(source, cut, path, host.reviewed !== null);
      return true;
    }
    if (!(await host.tasks.run("branching", work()))) return false;
    await host.open(path);
    return true;
  },

  "branch.cancel": (host) => host.tasks.cancel("branching"),

  async "branch.back"(host) {
    const { origin, path } = host.requireRunning().workspace;
    if (!origin) throw new ProblemError("problem.not-a-branch");
    // The two may have been moved together.
    const beside = join(dirname(path), basename(origin.path));
    const found = existsSync(origin.path) || beside === path || !existsSync(beside) ? origin.path : beside;
    if (origin.reviewed) await host.review(found);
    else await host.openOrReview(found);
  },
} satisfies Partial<RequestHandlers>;
