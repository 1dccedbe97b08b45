import Database from "better-sqlite3";
import type { Instant } from "../../../../shared/calendar/dates.ts";
import type { ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { EventKind, EventNumber } from "../../../../shared/protocol/review-trail.ts";
import type { InstrumentId, MemberId, Ref } from "../../../../shared/protocol/vocabulary.ts";
import { NewRows } from "../../store/new-rows.ts";
import { Sql } from "../../store/sql.ts";
import type { Standing } from "./standing.ts";

const SCHEMA = `
CREATE TABLE events (
  event INTEGER PRIMARY KEY, seq INTEGER, place INTEGER, at INTEGER, kind TEXT, commanded INTEGER,
  instrument TEXT, member TEXT, otherMember TEXT, ref TEXT, otherRef TEXT
);
CREATE INDEX events_by_ref ON events (ref) WHERE ref IS NOT NULL;
CREATE INDEX events_by_other_ref ON events (otherRef) WHERE otherRef IS NOT NULL;
CREATE INDEX trades ON events (instrument) WHERE kind = 'trade';
CREATE TABLE fixings (instrument TEXT, event INTEGER, PRIMARY KEY (instrument, event)) WITHOUT ROWID;

CREATE TABLE quotes (instrument TEXT, at INTEGER, bid INTEGER, ask INTEGER, PRIMARY KEY (instrument, at)) WITHOUT ROWID;
-- An empty member means the market as a whole.
CREATE TABLE marks (
  instrument TEXT, member TEXT, event INTEGER, side TEXT, at INTEGER, kind TEXT, priceGrosze INTEGER, quantity INTEGER,
  PRIMARY KEY (instrument, member, event, side)
) WITHOUT ROWID;
CREATE TABLE rests (instrument TEXT, member TEXT, until INTEGER, since INTEGER, side TEXT, priceGrosze INTEGER);
CREATE INDEX rests_by_end ON rests (instrument, member, until);
`;

/** Where an event is in the journal, and what it can be found by. */
export interface IndexedEvent extends Subjects {
  event: EventNumber;
  seq: number;
  /** Within its entry. */
  place: number;
  at: Instant;
  kind: EventKind;
}

interface Subjects {
  instrument: InstrumentId | null;
  member: MemberId | null;
  otherMember: MemberId | null;
  ref: Ref | null;
  otherRef: Ref | null;
}

export type IndexRows = Record<"events" | "fixings" | "quotes" | "marks" | "rests", NewRows>;

/** A temporary database, which SQLite keeps in memory while it is small and deletes on closing. */
export function createIndex(): { index: Sql; rows: IndexRows } {
  const database = new Database("");
  database.exec(`PRAGMA synchronous = OFF; PRAGMA cache_size = -64000; ${SCHEMA} BEGIN`);
  const sql = new Sql(database);
  const rows = {
    events: new NewRows(sql, "events", 11),
    fixings: new NewRows(sql, "fixings", 2),
    quotes: new NewRows(sql, "quotes", 4, "REPLACE"),
    marks: new NewRows(sql, "marks", 8, "IGNORE"),
    rests: new NewRows(sql, "rests", 6),
  };
  const catchUp = (): void => {
    for (const each of Object.values(rows)) each.flush();
  };
  return { index: new Sql(database, { tables: Object.keys(rows), catchUp }), rows };
}

const KINDS: Record<ExchangeEvent["type"], EventKind> = {
  "order-placed": "order",
  "order-activated": "order",
  "order-triggered": "order",
  "order-modified": "order",
  "order-suspended": "cancel",
  "order-ended": "order",
  trade: "trade",
  refused: "refusal",
  "deal-posted": "deal",
  "deal-modified": "deal",
  "deal-confirmed": "deal",
  "deal-withdrawal-asked": "deal",
  "deal-ended": "deal",
  "deal-beneficiary": "deal",
  "deal-explained": "deal",
  "protection-attached": "deal",
  "extra-deal": "deal",
  "rights-changed": "register",
  "register-entry": "register",
  "client-opened": "register",
  shortfall: "register",
  delivery: "register",
  "cash-changed": "money",
  posting: "money",
  "house-notice": "market",
  "hours-listed": "market",
  "hourly-prices": "market",
  tender: "market",
  "own-tender": "deal",
  "house-deposits": "money",
  "house-calls": "money",
  "house-close-out": "money",
  "house-application": "money",
  "house-pledge": "money",
  "house-invoice": "money",
  "house-word": "money",
  "house-terms": "market",
  "house-extras": "money",
  statement: "money",
  invoice: "money",
  margins: "money",
  "delivery-fixed": "money",
  "price-corrected": "money",
  "outside-trade": "money",
  "outside-imported": "money",
  "margin-news": "money",
  "fund-used": "money",
  "delivery-priced": "market",
  "irdn24-changed": "market",
  status: "market",
  fixing: "market",
  "no-fixing": "market",
  index: "market",
  "results-released": "market",
  halted: "market",
  resumed: "market",
  news: "market",
  steered: "market",
  "member-changed": "market",
  "parameters-changed": "market",
  "day-changed": "market",
  series: "market",
  "settlement-price": "market",
};

export function kindOf(event: ExchangeEvent | null): EventKind {
  if (!event || !Object.hasOwn(KINDS, event.type)) return "unreadable";
  return event.type === "order-ended" && event.status === "cancelled" ? "cancel" : KINDS[event.type];
}

const text = (value: unknown): string | null => (typeof value === "string" ? value : null);

type Fields = Record<string, unknown> & Record<"terms" | "index" | "shortfall", { instrument?: unknown } | undefined>;

/** `standing` is from before the event, while it still has an order that the event ends. */
export function subjectsOf(event: ExchangeEvent | null, command: object | null, standing: Standing): Subjects {
  const fields = (event ?? {}) as Fields;
  const ref = text(fields.ref ?? fields.buyRef);
  const live = ref === null ? undefined : (standing.history.latest(ref) ?? standing.deals.get(ref));
  const asked = event?.type === "refused" && command && "instrument" in command ? command.instrument : undefined;
  const inner = fields.terms ?? fields.index ?? fields.shortfall;
  return {
    instrument: text(fields.instrument ?? inner?.instrument ?? asked ?? live?.instrument),
    member: text(fields.member ?? fields.buyer),
    otherMember: text(fields.seller),
    ref,
    otherRef: text(fields.sellRef ?? fields.protects),
  };
}
