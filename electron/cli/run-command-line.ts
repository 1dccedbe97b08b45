import { CommanderError } from "commander";
import { translatorFor } from "../../shared/messages/translator.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { InputError } from "../files/input-error.ts";
import { buildProgram } from "./program.ts";
import { printable } from "./text-table.ts";
import { UsageError } from "./usage-error.ts";

export const EXIT_BAD_INPUT = 2;

/** Null for an error that is a fault of ours. */
function complaintOf(error: unknown, language: Language): string | null {
  if (error instanceof ProblemError) return translatorFor(language).t(error.problem.key, error.problem.figures);
  return error instanceof UsageError || error instanceof InputError ? error.message : null;
}

export async function runCommandLine(words: readonly string[]): Promise<void> {
  let language: Language = "en";
  const program = buildProgram().hook("preAction", (_program, command) => {
    language = command.opts().lang ?? language;
  });
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode && EXIT_BAD_INPUT;
      return;
    }
    const complaint = complaintOf(error, language);
    if (complaint === null) throw error;
    console.error(complaint.split("\n").map(printable).join("\n"));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
