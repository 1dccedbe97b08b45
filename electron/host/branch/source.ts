import { defined } from "../../../shared/assert.ts";
import type { Instant } from "../../../shared/calendar/dates.ts";
import { instantIn } from "../../../shared/calendar/warsaw.ts";
import type { Setup } from "../../../shared/protocol/setup.ts";
import { lessonBegins } from "../lessons/rewinding.ts";
import { type RunSettings, readRunSettings } from "../run-settings.ts";
import { Journal } from "../store/journal.ts";
import { readSetup } from "../store/read-setup.ts";
import type { Sql } from "../store/sql.ts";
import { titleOf } from "../workspace.ts";
import { readOrigin } from "./origin.ts";

/** The workspace that a branch is taken from. Nothing here writes to it. */
export interface Source {
  path: string;
  title: string;
  sql: Sql;
  journal: Journal;
  setup: Setup;
  settings: RunSettings;
  /** The moments that it can go back to. */
  start: Instant;
  now: Instant;
}

/** A running workspace gives its clock, which may be ahead of the one saved. */
export function sourceOf(path: string, sql: Sql, clock: Instant = 0): Source {
  const journal = new Journal(sql);
  const setup = readSetup(path, journal);
  const last = defined(journal.entry(journal.head.seq), "the journal's last entry").at;
  const { now: saved, ...settings } = readRunSettings(sql, setup, last);
  const title = titleOf(path, setup, readOrigin(sql));
  const [start, now] = [lessonBegins(sql) ?? instantIn(setup.start), Math.max(last, saved, clock)];
  return { path, title, sql, journal, setup, settings, start, now };
}
