import { closeSync, openSync, readSync, statSync } from "node:fs";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import type { Setup } from "../../shared/protocol/setup.ts";
import { inLanguage, type Language } from "../../shared/protocol/vocabulary.ts";
import { type Alert, amountText, explainAlert, thresholdText } from "../../shared/review/alert.ts";
import { THRESHOLD_SPECS } from "../../shared/review/threshold-specs.ts";
import { fixingRulesOf } from "../../shared/rulebooks/venues.ts";
import { Exchange } from "../engine/exchange.ts";
import { numbered, type RecordedEntry, Surveillance } from "../review/surveillance.ts";
import { playScenario, setupOf } from "../scenario/play-scenario.ts";
import { readScenario } from "../scenario/read-scenario.ts";
import { readThresholds } from "./review-thresholds.ts";
import { printable, textTable } from "./text-table.ts";

export interface ReviewOptions {
  json?: boolean;
  measures?: boolean;
  thresholds?: string;
  set?: string[];
  lang: Language;
}

const SQLITE = "SQLite format 3";
const REFS_SHOWN = 12;

/** Whatever cannot be looked into is left to the scenario reader, which says why. */
function isWorkspace(file: string): boolean {
  const start = Buffer.alloc(SQLITE.length);
  try {
    if (!statSync(file).isFile()) return false;
    const descriptor = openSync(file, "r");
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return start.toString("latin1") === SQLITE || file.endsWith(".sesja");
}

/** A scenario has no hash. */
type Watched = [surveillance: Surveillance, headHash: string | undefined];

async function watch(file: string, options: ReviewOptions): Promise<Watched> {
  const thresholds = readThresholds(options.thresholds, options.set ?? []);
  const pass = (setup: Setup, entries: Iterable<RecordedEntry>, hash?: string): Watched => [
    new Surveillance(fixingRulesOf(setup), thresholds).feed(entries),
    hash,
  ];
  // Loaded only here, so that a scenario needs no SQLite.
  if (isWorkspace(file)) return (await import("../review/recorded-journal.ts")).readJournal(file, pass);
  const scenario = readScenario(file);
  return pass(scenario, numbered(playScenario(scenario, new Exchange(setupOf(scenario)))));
}

function measureLines({ measures }: Alert, translator: Translator): string[] {
  const rows = measures.map((measure) => {
    const { label, unit } = THRESHOLD_SPECS[measure.id];
    return [
      `${measure.met ? "+" : "-"} ${inLanguage(label, translator.language)}`,
      amountText(unit, measure.value, translator),
      thresholdText(measure, translator),
      measure.id,
    ];
  });
  return textTable(rows, Number.POSITIVE_INFINITY);
}

function* tableLines(alerts: readonly Alert[], withMeasures: boolean, translator: Translator): Generator<string> {
  const { t, format } = translator;
  const columns = ["score", "pattern", "members", "instrument", "from", "episodes"] as const;
  const rows = alerts.map(({ score, pattern, members, instrument, from, episodeCount }) => [
    String(score),
    pattern,
    members.join(", "),
    instrument,
    format.moment(from),
    format.integer(episodeCount),
  ]);
  const [heading = "", ...lines] = textTable(
    [columns.map((name) => t(`surveillance.${name}`)), ...rows],
    columns.length - 1,
  );
  yield heading;
  for (const [index, alert] of alerts.entries()) {
    const more = alert.refCount > REFS_SHOWN ? ` … (${format.integer(alert.refCount)})` : "";
    const details = [
      explainAlert(alert, translator),
      t("surveillance.refs", { refs: alert.refs.slice(0, REFS_SHOWN).join(", ") + more }),
      ...(withMeasures ? measureLines(alert, translator) : []),
    ];
    yield* [lines[index] ?? "", ...details.map((line) => `       ${line}`), ""];
  }
}

function asJson(alert: Alert, translator: Translator): object {
  const { pattern, members, instrument, score, refs } = alert;
  return { pattern, members, instrument, score, refs, explanation: explainAlert(alert, translator) };
}

export async function review(file: string, options: ReviewOptions): Promise<void> {
  const translator = translatorFor(options.lang);
  const { t } = translator;
  const [surveillance, hash] = await watch(file, options);
  const alerts = surveillance.alerts();
  if (options.json) {
    const shown = alerts.map((alert) => {
      const { id, from, until, seq, measures } = alert;
      const more = options.measures && { id, from: wallClock(from), until: wallClock(until), seq, measures };
      return { ...asJson(alert, translator), ...more };
    });
    console.log(JSON.stringify({ alerts: shown }));
    return;
  }
  const figures = { alerts: alerts.length, entries: surveillance.seq };
  const lines =
    alerts.length === 0
      ? [t("surveillance.none", figures)]
      : [
          ...tableLines(alerts, options.measures === true, translator),
          `${t("surveillance.tally", figures)} ${t("surveillance.caution")}`,
        ];
  if (hash) lines.push(t("verify.head", { seq: surveillance.seq, hash }));
  console.log(lines.map(printable).join("\n"));
}
