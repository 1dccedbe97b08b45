import { z } from "zod";
import { DAY } from "../../shared/calendar/dates.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import type { JournalCommand } from "../../shared/protocol/commands.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { MEGABYTE } from "../../shared/tables/sheet.ts";
import { inBatches, type Writing } from "../host/exports/writers/writing.ts";
import { checkedEntries } from "../host/store/chain.ts";
import { Journal } from "../host/store/journal.ts";
import { readSetup } from "../host/store/read-setup.ts";
import { readSetting } from "../host/store/settings.ts";
import type { Sql } from "../host/store/sql.ts";
import { SCENARIO_CLOSING, scenarioOpening, scenarioStep } from "../scenario/scenario-text.ts";

const tooLong = (): ProblemError =>
  new ProblemError("problem.scenario-too-long", {
    steps: LIMITS.scenarioSteps,
    megabytes: LIMITS.scenarioBytes / MEGABYTE,
    years: LIMITS.scenarioYears,
  });

/** A workspace's setup and commands as a scenario file, a step to a line. A broken chain stops it. */
export function* writeScenario(path: string, sql: Sql): Writing {
  const journal = new Journal(sql);
  const setup = readSetup(path, journal);
  const clock = readSetting(sql, "run", z.object({ now: z.int() }))?.now ?? 0;
  const end = Math.max(clock, journal.entry(journal.head.seq)?.at ?? 0);
  if (end - instantIn(setup.start) > LIMITS.scenarioYears * 366 * DAY) throw tooLong();
  let text = scenarioOpening(setup, end);
  let [steps, size] = [0, 0];
  const flush = (): Uint8Array[] => {
    const bytes = Buffer.from(text);
    [text, size] = ["", size + bytes.length];
    if (steps > LIMITS.scenarioSteps || size > LIMITS.scenarioBytes) throw tooLong();
    return [bytes];
  };
  for (const { batch, progress } of inBatches(checkedEntries(path, journal, 0))) {
    for (const row of batch) {
      const command = JSON.parse(row.command) as JournalCommand;
      if (command.do === "advance") continue;
      text += scenarioStep(steps++, row.at, command);
    }
    yield { progress, bytes: flush() };
  }
  text = SCENARIO_CLOSING;
  yield { progress: { unit: "rows", done: journal.head.seq }, bytes: flush() };
}
