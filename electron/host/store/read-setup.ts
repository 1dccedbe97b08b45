import { pathText, plainIssue } from "../../../shared/protocol/describe-issue.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import { type Setup, setupSchema } from "../../../shared/protocol/setup.ts";
import { checkLink } from "./chain.ts";
import { type Journal, NO_HASH } from "./journal.ts";

export function readSetup(path: string, journal: Journal): Setup {
  const { command } = checkLink(path, NO_HASH, 0, journal.entry(0));
  const result = setupSchema.safeParse(JSON.parse(command), { error: plainIssue });
  if (result.success) return result.data;
  // The entry matches its hash, so it is as a Sesja wrote it: one with a rulebook or a field that this one lacks.
  const detail = result.error.issues.map((issue) => `${pathText(issue.path) || "setup"}: ${issue.message}`)[0] ?? null;
  throw new ProblemError("problem.setup-unknown", { path, detail });
}
