import { defined } from "../../../../shared/assert.ts";
import { addDays, FIRST_YEAR, type Instant, LAST_YEAR } from "../../../../shared/calendar/dates.ts";
import { dateAt, instantIn, instantOf } from "../../../../shared/calendar/warsaw.ts";
import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { Outline, Place, ReplayDay } from "../../../../shared/protocol/review-replay.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import type { Setup } from "../../../../shared/protocol/setup.ts";
import type { Ref } from "../../../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../../../shared/records/order-record.ts";
import type { Journal, JournalRow } from "../../store/journal.ts";
import type { Sql } from "../../store/sql.ts";
import { type Change, ChartWriter } from "./chart-writer.ts";
import { createIndex, type IndexedEvent, type IndexRows, kindOf, subjectsOf } from "./event-index.ts";
import { ordersWith } from "./lists.ts";
import { type ParsedEntry, parseEntry } from "./parsed-entry.ts";
import { Standing } from "./standing.ts";

const EVENTS_BETWEEN_CHECKPOINTS = 1000;
const [EARLIEST, LATEST] = [Date.UTC(FIRST_YEAR - 1, 11), Date.UTC(LAST_YEAR + 1, 11)];

/** A journal read once into an index and checkpoints, so that any place in it can be reached quickly. */
export class Replay {
  readonly index: Sql;
  readonly days: ReplayDay[] = [];
  /** After the last event read. */
  readonly end: Standing;
  isWhole = false;
  readonly #journal: Journal;
  readonly #rows: IndexRows;
  readonly #charts: ChartWriter;
  readonly #checkpoints: Standing[];
  #cursor: Standing;
  #entry: ParsedEntry | null = null;
  #at: Instant;

  constructor(setup: Setup, journal: Journal) {
    const { index, rows } = createIndex();
    this.index = index;
    this.#rows = rows;
    this.#charts = new ChartWriter(rows);
    this.#journal = journal;
    this.#at = instantIn(setup.start);
    this.end = new Standing(setup);
    this.#checkpoints = [this.end.copy()];
    this.#cursor = this.end.copy();
  }

  /** Takes the journal's entries in order, pausing after each event. */
  *read(row: JournalRow): Generator<void> {
    const entry = parseEntry(row);
    // A time that no calendar has is left to the raw entry.
    if (row.at > EARLIEST && row.at < LATEST) this.#at = row.at;
    for (const [place, event] of entry.events.entries()) {
      this.#readEvent(entry, place, event);
      if (place === entry.events.length - 1) this.#charts.endEntry(this.#at);
      yield;
    }
  }

  get lastTrade(): Outline["lastTrade"] {
    return this.#charts.lastTrade;
  }

  /** Pauses after each order that still stands. */
  *finishReading(): Generator<void> {
    for (const order of ordersWith(this.end, "open")) {
      this.#charts.endRest(order, this.#at);
      yield;
    }
    this.isWhole = true;
  }

  indexed(event: EventNumber): IndexedEvent | undefined {
    return this.index.row("SELECT * FROM events WHERE event = ?", event);
  }

  entry(seq: number): ParsedEntry {
    if (this.#entry?.row.seq !== seq) this.#entry = parseEntry(defined(this.#journal.entry(seq), "an indexed entry"));
    return this.#entry;
  }

  recorded({ seq, place }: Pick<IndexedEvent, "seq" | "place">): ExchangeEvent | null {
    return this.entry(seq).events[place] ?? null;
  }

  /** The last event that had happened by then. */
  find(place: Place): EventNumber {
    if ("event" in place) return Math.min(place.event, this.end.event);
    const [column, value] = "seq" in place ? ["seq", place.seq] : ["at", place.at];
    const query = `SELECT 1 FROM events WHERE event = ? AND ${column} <= ?`;
    let [low, high] = [0, this.end.event];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.index.row(query, middle, value)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Good until the next call. */
  standingAfter(event: EventNumber): Standing {
    const nearest = defined(
      this.#checkpoints.findLast((checkpoint) => checkpoint.event <= event),
      "a checkpoint",
    );
    if (this.#cursor.event > event || this.#cursor.event < nearest.event) this.#cursor = nearest.copy();
    const query = "SELECT seq, place FROM events WHERE event > ? AND event <= ?";
    for (const next of this.index.rows<IndexedEvent>(query, this.#cursor.event, event))
      this.#cursor.apply(this.recorded(next), this.entry(next.seq).command);
    return this.#cursor;
  }

  close(): void {
    this.index.database.close();
  }

  #readEvent({ row, command }: ParsedEntry, place: number, event: ExchangeEvent | null): void {
    const { end } = this;
    const number = end.event + 1;
    const kind = row.seq === 0 ? "market" : kindOf(event);
    const { instrument, member, otherMember, ref, otherRef } = subjectsOf(event, command, end);
    const commanded = Number(place === 0 && command?.do !== "advance");
    const at = this.#at;
    this.#rows.events.add(number, row.seq, place, at, kind, commanded, instrument, member, otherMember, ref, otherRef);
    if (event?.type === "fixing") this.#rows.fixings.add(instrument ?? "", number);
    this.#noteDay(number);
    end.apply(event, command);
    if (event) this.#followOrders(number, event, otherRef === null ? [ref] : [ref, otherRef]);
    // The gap grows with the market, so that checkpoints take a fixed share of the memory.
    const gap = Math.max(EVENTS_BETWEEN_CHECKPOINTS, (end.deals.size + end.accounts.size) / 4);
    if (number - (this.#checkpoints.at(-1)?.event ?? 0) >= gap) this.#checkpoints.push(end.copy());
  }

  #followOrders(number: EventNumber, event: ExchangeEvent, refs: (Ref | null)[]): void {
    const { history } = this.end;
    const latest = (ref: Ref | null): OrderRecord | undefined => (ref === null ? undefined : history.latest(ref));
    const before = refs.map(latest);
    history.add(number, event);
    const changes = refs.map((ref, index): Change => [before[index], latest(ref)]);
    this.#charts.note(number, this.#at, event, changes);
  }

  #noteDay(first: EventNumber): void {
    const at = this.#at;
    if (this.days.findLast(({ from, until }) => at >= from && at < until)) return;
    const date = dateAt(at);
    this.days.push({ date, from: instantOf(date, "00:00"), until: instantOf(addDays(date, 1), "00:00"), first });
  }
}
