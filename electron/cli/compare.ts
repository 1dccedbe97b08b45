import { drain } from "../../shared/drain.ts";
import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import { type Both, SECTIONS, type ShownOutcome } from "../../shared/protocol/compare.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOK_IDS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import { type Comparison, comparing, pairsIn } from "../compare/compare.ts";
import { inWords } from "../compare/in-words.ts";
import { refuseUnlike } from "../compare/unlike.ts";
import { readScenario } from "../scenario/read-scenario.ts";
import { printable, textTable } from "./text-table.ts";
import { UsageError } from "./usage-error.ts";

export interface CompareOptions {
  json?: boolean;
  all?: boolean;
  asWritten?: boolean;
  lang: Language;
}

function outcomeText({ t }: Translator, outcome: ShownOutcome | null): string {
  return outcome?.facts.map(({ text, differs }) => (differs ? `«${text}»` : text)).join(", ") ?? t("compare.absent");
}

function* sideBySide({ summary, pairs }: Comparison, all: boolean, translator: Translator): Generator<string> {
  const { t, cite } = translator;
  const { rulebooks } = summary;
  if (summary.title) yield summary.title;
  yield t("compare.heading", { writtenFor: summary.writtenFor, left: rulebooks[0], right: rulebooks[1] });
  yield* summary.adaptations;
  for (const section of SECTIONS) {
    yield* ["", t("compare.section", { section: t(`compare.${section}`), ...summary.counts[section] })];
    const shown = pairsIn(pairs, section, all).map((pair) => inWords(translator, section, pair));
    if (shown.length === 0) continue;
    const rows = shown.map(({ subject, sides, differs }) => [
      differs ? "≠" : " ",
      subject,
      ...sides.map((side) => outcomeText(translator, side)),
    ]);
    const [head = "", ...lines] = textTable([["", "", ...rulebooks], ...rows], Number.POSITIVE_INFINITY);
    yield head;
    for (const [index, { sides, differs }] of shown.entries()) {
      yield lines[index] ?? "";
      for (const [side, outcome] of sides.entries())
        if (differs && outcome?.why)
          yield `     ${rulebooks[side]}: ${outcome.why.message} [${cite(outcome.why.rule)}]`;
    }
  }
}

function rulebookCalled(name: string): RulebookId {
  const id = RULEBOOK_IDS.find((each) => each === name);
  if (!id) throw new UsageError(`There is no rulebook "${name}". Choose from ${RULEBOOK_IDS.join(", ")}.`);
  return id;
}

/** Given one rulebook, the other is the scenario's own. */
export function compareFile(file: string, first: string, second: string | undefined, options: CompareOptions): void {
  const [one, another] = [rulebookCalled(first), second === undefined ? null : rulebookCalled(second)];
  const scenario = readScenario(file);
  const rulebooks: Both<RulebookId> = another ? [one, another] : [scenario.rulebook, one];
  if (rulebooks[0] === rulebooks[1])
    throw new UsageError(`That would compare ${one} with itself. Name another rulebook.`);
  const translator = translatorFor(options.lang);
  refuseUnlike(file, scenario, rulebooks, translator.t);
  const comparison = drain(comparing(scenario, rulebooks, !options.asWritten, translator));
  const all = options.all ?? false;
  if (options.json) {
    const sections = SECTIONS.map((section) => [section, pairsIn(comparison.pairs, section, all)]);
    console.log(JSON.stringify({ ...comparison.summary, ...Object.fromEntries(sections) }));
  } else for (const line of sideBySide(comparison, all, translator)) console.log(printable(line));
}
