import { accountTerm } from "../../../../shared/messages/ledger-names.ts";
import { type Translator, translatorFor } from "../../../../shared/messages/translator.ts";
import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { EventNumber, TrailFilter, TrailResults, TrailRow } from "../../../../shared/protocol/review-trail.ts";
import { type Notice, noticeOf } from "../../../../shared/records/notices.ts";
import { commandText, trailSentence } from "../../../../shared/review/trail-text.ts";
import type { Rulebook } from "../../../../shared/rulebooks/rulebook.ts";
import type { IndexedEvent } from "./event-index.ts";
import type { Replay } from "./replay.ts";

const SLICE_MS = 15;
/** Putting an event into words costs far more than testing its columns. */
const EVENTS_A_READ = { withWords: 100, without: 2000 };

/** A seat is told of these in other ways, or knows them already. */
function fullNotice(event: ExchangeEvent, rulebook: Rulebook): Notice {
  const notice = noticeOf(event, rulebook);
  if (event.type !== "posting") return notice;
  const [amount, from, to] = [event.amountGrosze, accountTerm(event.from, rulebook), accountTerm(event.to, rulebook)];
  return { ...notice, headline: { key: "trail.posting", figures: { amount, from, to } } };
}

const distinct = <Item>(...items: (Item | null)[]): Item[] => [...new Set(items.filter((item) => item !== null))];

/** Putting the row into words here finds an event or a command that was spoilt, before it can reach a window. */
function readable(replay: Replay, indexed: IndexedEvent, translator: Translator): [row: TrailRow, words: string] {
  const { event, seq, at, kind, place, instrument } = indexed;
  const members = distinct(indexed.member, indexed.otherMember);
  const bare = { event, seq, at, kind, members, instrument, refs: distinct(indexed.ref, indexed.otherRef) };
  try {
    const { row: stored, command } = replay.entry(seq);
    const recorded = replay.recorded(indexed);
    const act = seq === 0 ? "setup" : command?.do;
    const row: TrailRow = {
      ...bare,
      command: place === 0 && act ? { act, origin: stored.origin } : null,
      notice: recorded && fullNotice(recorded, replay.end.rulebook),
    };
    const words = [trailSentence(row, translator), commandText(row, translator), row.notice?.reason.rule];
    return [row, [...words, place === 0 && seq > 0 && stored.command].filter(Boolean).join(" ")];
  } catch {
    return [{ ...bare, kind: "unreadable", command: null, notice: null }, ""];
  }
}

export const trailRows = (replay: Replay, events: readonly EventNumber[]): TrailRow[] =>
  events.flatMap((event) => {
    const indexed = replay.indexed(event);
    return indexed ? [readable(replay, indexed, translatorFor("en"))[0]] : [];
  });

export function originsOf({ index }: Replay, refs: readonly string[]): EventNumber[] {
  const query = "SELECT event FROM events WHERE ref = ? AND kind <> 'refusal' ORDER BY event LIMIT 1";
  return refs.flatMap((ref) => index.row<IndexedEvent>(query, ref)?.event ?? []).sort((a, b) => a - b);
}

/** So that `zadanie` finds `Żądanie`, and `250000` finds `250,000`. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(?<=\d)[\s,](?=\d{3}\b)/g, "")
    .replace(/(?<=\d),(?=\d)/g, ".")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replaceAll("ł", "l");

function conditionsOf({ kind, member, instrument, ref, from, until }: TrailFilter): [string, (string | number)[]] {
  const all: [string, string | number | undefined][] = [
    kind === "command" ? ["commanded = ?", 1] : ["kind = ?", kind],
    ["? IN (member, otherMember)", member],
    ["instrument = ?", instrument],
    ["? IN (ref, otherRef)", ref],
    // The sign keeps SQLite to the short range of events, and off the index of times.
    ["+at >= ?", from],
    ["+at <= ?", until],
  ];
  const given = all.filter((each): each is [string, string | number] => each[1] !== undefined);
  return [given.map(([test]) => ` AND ${test}`).join(""), given.map(([, value]) => value)];
}

function nextWithRef({ index }: Replay, ref: string, from: EventNumber): EventNumber {
  const next = (column: string): EventNumber =>
    index.row<{ event: EventNumber | null }>(
      `SELECT min(event) AS event FROM events WHERE ${column} = ? AND event >= ?`,
      ref,
      from,
    )?.event ?? Infinity;
  return Math.min(next("ref"), next("otherRef"));
}

/** The matches, a short run of events at a time, each with the event at which the next run starts. */
function* searchTrail(
  replay: Replay,
  filter: TrailFilter,
  translator: Translator,
  start: EventNumber,
): Generator<{ events: EventNumber[]; next: EventNumber }> {
  const [conditions, values] = conditionsOf(filter);
  const wanted = plain(filter.text ?? "")
    .split(/\s+/)
    .filter(Boolean);
  const { members } = replay.end.accounts;
  const hasWords = (indexed: IndexedEvent): boolean => {
    const [row, words] = readable(replay, indexed, translator);
    const names = row.members.map((id) => `${id} ${members.get(id)?.name ?? ""}`);
    const text = plain([words, ...names, ...row.refs, row.instrument ?? ""].join(" | "));
    return wanted.every((word) => text.includes(word));
  };
  const skip = (from: EventNumber): EventNumber =>
    filter.ref === undefined ? from : nextWithRef(replay, filter.ref, from);
  for (let from = skip(start); from <= replay.end.event; ) {
    const next = from + EVENTS_A_READ[wanted.length > 0 ? "withWords" : "without"];
    const found = replay.index.rows<IndexedEvent>(
      `SELECT ${wanted.length > 0 ? "*" : "event"} FROM events WHERE event >= ? AND event < ?${conditions} ORDER BY event`,
      ...[from, next, ...values],
    );
    yield { events: (wanted.length > 0 ? found.filter(hasWords) : found).map(({ event }) => event), next };
    from = skip(next);
  }
}

type Found = TrailResults["review.search"];

/** The latest search for words, kept for its export, which would otherwise stall between matches that are far apart. */
const remembered = new WeakMap<Replay, Found & { asked: string }>();

const askedOf = (filter: TrailFilter, { language }: Translator): string => JSON.stringify([filter, language]);

export function searchAWhile(replay: Replay, filter: TrailFilter, translator: Translator, from: EventNumber): Found {
  const deadline = performance.now() + SLICE_MS;
  const found: Found = { events: [], next: null };
  for (const { events, next } of searchTrail(replay, filter, translator, from)) {
    found.events.push(...events);
    if (performance.now() <= deadline) continue;
    found.next = next;
    break;
  }
  const asked = askedOf(filter, translator);
  if (filter.text && from === 0) remembered.set(replay, { asked, events: [], next: 0 });
  const earlier = remembered.get(replay);
  if (earlier?.asked === asked && earlier.next === from) {
    for (const event of found.events) earlier.events.push(event);
    earlier.next = found.next;
  }
  return found;
}

export function* wholeTrail(replay: Replay, filter: TrailFilter, translator: Translator): Generator<TrailRow> {
  const known = remembered.get(replay);
  const isKnown = known?.asked === askedOf(filter, translator) && known.next === null;
  for (const { events } of isKnown ? [known] : searchTrail(replay, filter, translator, 0))
    for (const event of events) yield* trailRows(replay, [event]);
}
