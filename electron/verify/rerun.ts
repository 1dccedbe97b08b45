import type { Instant } from "../../shared/calendar/dates.ts";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import { ADVANCE, type JournalCommand } from "../../shared/protocol/commands.ts";
import type { ExchangeEvent } from "../../shared/protocol/events.ts";
import type { Entry, Exchange } from "../engine/exchange.ts";
import { HANDLERS } from "../engine/handlers.ts";
import type { JournalRow } from "../host/store/journal.ts";
import { cellDifference, type Difference, firstDifference, plainJson } from "./difference.ts";

const isSender = (origin: string): boolean => origin !== "setup" && origin !== "clock";

const timeText = (at: Instant): string => (Math.abs(at) < 1e14 ? wallClock(at) : String(at));

function timeDifference(stored: Instant, expected: Instant): Difference | null {
  if (stored === expected) return null;
  return firstDifference("at", timeText(stored), timeText(expected)) ?? firstDifference("at", stored, expected);
}

/** An exchange that is given a journal's commands, and says where its own entries differ. */
export class Rerun {
  readonly exchange: Exchange;
  /** What the last entry that agreed gave. */
  events: readonly ExchangeEvent[] = [];
  /** The timetable's entries that the journal has yet to show. */
  readonly #due: Entry[] = [];

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  /** Whether the timetable has done something that the journal has not shown so far. */
  get isAhead(): boolean {
    return this.#due.length > 0;
  }

  /** Stops at the timetable's first entry, so that a forged time cannot cost centuries. True if it got there. */
  reach(to: Instant): boolean {
    const { exchange } = this;
    if (to < exchange.now) return false;
    while (this.#due.length === 0) {
      const next = Math.min(to, exchange.nextDueAt());
      this.#due.push(...exchange.advance(Math.max(next, exchange.now)));
      if (next === to) break;
    }
    return this.#due.length === 0;
  }

  /** Its own entry in the place of a recorded one, if it can make any. */
  next(row: JournalRow): Entry | null {
    if (row.at < this.exchange.now) return null;
    this.reach(row.at);
    return this.#due.shift() ?? this.#execute(row);
  }

  compare(row: JournalRow): Difference | null {
    if (row.seq === 0) {
      return (
        timeDifference(row.at, this.exchange.now) ??
        firstDifference("origin", row.origin, "setup") ??
        firstDifference("events", row.events, "[]")
      );
    }
    if (row.at < this.exchange.now) return timeDifference(row.at, this.exchange.now);
    const entry = this.next(row);
    if (!entry) return firstDifference("command", row.command, undefined);
    this.events = entry.events;
    const byClock = entry.command === ADVANCE;
    return (
      timeDifference(row.at, entry.at) ??
      (byClock ? cellDifference("command", row.command, JSON.stringify(ADVANCE)) : null) ??
      firstDifference("origin", row.origin, byClock ? "clock" : isSender(row.origin) ? row.origin : undefined) ??
      cellDifference("events", row.events, JSON.stringify(entry.events))
    );
  }

  /** Null for a command that Sesja could not have recorded. */
  #execute({ command: text }: JournalRow): Entry | null {
    const command = plainJson(text) as JournalCommand | undefined;
    if (!command || command.do === "advance" || !Object.hasOwn(HANDLERS, command.do)) return null;
    try {
      return this.exchange.execute(command);
    } catch {
      return null;
    }
  }
}
