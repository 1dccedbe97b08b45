import { assert } from "../../shared/assert.ts";
import type { Instant } from "../../shared/calendar/dates.ts";
import { ADVANCE, type Command, type JournalCommand } from "../../shared/protocol/commands.ts";
import type { ExchangeEvent } from "../../shared/protocol/events.ts";
import type { Refusal } from "../../shared/protocol/reasons.ts";
import type { Setup } from "../../shared/protocol/setup.ts";
import type { Archive } from "./archive.ts";
import { judge } from "./handlers.ts";
import { MemoryArchive } from "./memory-archive.ts";
import { makeVenues, openForBusiness } from "./opening.ts";
import { nextDueAt, runNextDue } from "./schedule.ts";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "./snapshot.ts";
import type { State } from "./state.ts";
import { runTriggers } from "./stops/triggers.ts";

/** One command and all that came of it. */
export interface Entry {
  at: Instant;
  command: JournalCommand;
  events: ExchangeEvent[];
  refusal: Refusal | null;
}

const NO_ENTRIES: readonly Entry[] = [];

/** The exchange's one door. It has no clock, disk or randomness, so the same commands always give the same events. */
export class Exchange {
  /** The home venue, through which the others are reached. For reading only. */
  readonly state: State;

  constructor(setup: Setup, archive: Archive = new MemoryArchive(), snapshot?: Snapshot) {
    this.state = makeVenues(setup, archive);
    if (snapshot) restoreSnapshot(this.state, snapshot);
    else openForBusiness(this.state);
  }

  get now(): Instant {
    return this.state.now;
  }

  nextDueAt(): Instant {
    return nextDueAt(this.state);
  }

  /** Lets time pass, giving an entry for each instant at which something happened. */
  advance(to: Instant): readonly Entry[] {
    const { state } = this;
    assert(to >= state.now, "time went backwards");
    // The opening balances are posted before any command, and go out with the first entry.
    let entries = state.common.events.length > 0 ? [this.#entry(ADVANCE, null)] : undefined;
    while (nextDueAt(state) <= to) {
      runNextDue(state);
      if (state.common.events.length === 0) continue;
      entries ??= [];
      entries.push(this.#entry(ADVANCE, null));
    }
    state.common.now = to;
    return entries ?? NO_ENTRIES;
  }

  /** Runs a command at the present instant. */
  execute(command: Command): Entry {
    const { state } = this;
    const verdict = judge(this.state, command);
    if (typeof verdict === "function") {
      verdict();
      for (const venue of state.venues) venue.clearing?.review?.(venue, command);
      for (const venue of state.venues) runTriggers(venue);
      return this.#entry(command, null);
    }
    const member = "member" in command ? command.member : null;
    state.emit({
      type: "refused",
      at: state.now,
      member,
      ref: "ref" in command ? command.ref : null,
      act: command.do,
      reason: verdict,
    });
    return this.#entry(command, verdict);
  }

  /** The refusal that `execute` would give now, or null. Changes nothing. */
  check(command: Command): Refusal | null {
    const verdict = judge(this.state, command);
    return typeof verdict === "function" ? null : verdict;
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.state);
  }

  #entry(command: JournalCommand, refusal: Refusal | null): Entry {
    const { events, now: at } = this.state.common;
    this.state.common.events = [];
    return { at, command, events, refusal };
  }
}
