import { ACCOUNTS_SCHEMA, ACCOUNTS_TABLES } from "../accounts/schema.ts";
import { DELIVERY_PROJECTIONS, DELIVERY_SCHEMA } from "../delivery/projections.ts";
import { DESK_SCHEMA } from "../operator/desk-records.ts";

/** "SESJ", which marks the file as ours in its SQLite header. */
export const APPLICATION_ID = 0x5345534a;

export const SCHEMA = `
-- The record. Entry 0 holds the setup, and each hash covers the one before it.
CREATE TABLE journal (
  seq INTEGER PRIMARY KEY,
  at INTEGER NOT NULL,
  origin TEXT NOT NULL,
  command TEXT NOT NULL,
  events TEXT NOT NULL,
  hash BLOB NOT NULL
) STRICT;

-- The clock, the seat and the like, on which no outcome depends.
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE snapshots (
  seq INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  milestone INTEGER NOT NULL,
  state TEXT NOT NULL,
  hash BLOB NOT NULL
) STRICT;
`;

/** Raise this when these tables or their contents change: they are then rebuilt from the journal's events. */
export const PROJECTIONS_VERSION = 11;

export const PROJECTION_TABLES = [
  ...ACCOUNTS_TABLES,
  ...DELIVERY_PROJECTIONS,
  "orders",
  "deals",
  "trades",
  "fills",
  "day_totals",
  "candles",
  "fixings",
  "indices",
  "hourly_prices",
  "settlement_prices",
  "notices",
  "desk_notices",
  "desk_refs",
] as const;

export const PROJECTIONS_SCHEMA = `${ACCOUNTS_SCHEMA}${DELIVERY_SCHEMA}${DESK_SCHEMA}
CREATE TABLE orders (
  id INTEGER PRIMARY KEY,
  ref TEXT NOT NULL UNIQUE,
  member TEXT NOT NULL,
  status TEXT NOT NULL,
  ended_seq INTEGER,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX live_orders ON orders (member) WHERE ended_seq IS NULL;
CREATE INDEX live_orders_by_status ON orders (member, status) WHERE ended_seq IS NULL;
CREATE INDEX ended_orders ON orders (member, ended_seq) WHERE ended_seq IS NOT NULL;

CREATE TABLE deals (
  id INTEGER PRIMARY KEY,
  ref TEXT NOT NULL UNIQUE,
  buyer TEXT NOT NULL,
  seller TEXT NOT NULL,
  awaits TEXT,
  ended_seq INTEGER,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX deals_by_buyer ON deals (buyer);
CREATE INDEX deals_by_seller ON deals (seller);
CREATE INDEX deals_awaiting ON deals (awaits) WHERE awaits IS NOT NULL;

CREATE TABLE trades (number INTEGER PRIMARY KEY, instrument TEXT NOT NULL, market TEXT NOT NULL, record TEXT NOT NULL) STRICT;
CREATE INDEX trades_by_instrument ON trades (instrument, market);

CREATE TABLE fills (
  member TEXT NOT NULL,
  number INTEGER NOT NULL,
  side TEXT NOT NULL,
  PRIMARY KEY (member, number, side)
) STRICT, WITHOUT ROWID;

-- An empty member means the whole market.
CREATE TABLE day_totals (
  member TEXT NOT NULL,
  date TEXT NOT NULL,
  instrument TEXT NOT NULL,
  kind TEXT NOT NULL,
  side TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (member, date, instrument, kind, side)
) STRICT, WITHOUT ROWID;

CREATE TABLE candles (
  instrument TEXT NOT NULL,
  span TEXT NOT NULL,
  at INTEGER NOT NULL,
  open INTEGER NOT NULL,
  high INTEGER NOT NULL,
  low INTEGER NOT NULL,
  close INTEGER NOT NULL,
  quantity INTEGER NOT NULL,
  PRIMARY KEY (instrument, span, at)
) STRICT, WITHOUT ROWID;

CREATE TABLE fixings (id INTEGER PRIMARY KEY, instrument TEXT NOT NULL, record TEXT NOT NULL) STRICT;
CREATE INDEX fixings_by_instrument ON fixings (instrument);

CREATE TABLE indices (
  instrument TEXT NOT NULL,
  market TEXT NOT NULL,
  date TEXT NOT NULL,
  published INTEGER NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (instrument, market, date)
) STRICT, WITHOUT ROWID;
CREATE INDEX unpublished_indices ON indices (date) WHERE published = 0;

CREATE TABLE settlement_prices (
  instrument TEXT NOT NULL,
  date TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (instrument, date)
) STRICT, WITHOUT ROWID;
CREATE INDEX settlement_prices_by_date ON settlement_prices (date);

CREATE TABLE hourly_prices (date TEXT NOT NULL, source TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (date, source)) STRICT, WITHOUT ROWID;

-- An empty member means everyone.
CREATE TABLE notices (id INTEGER PRIMARY KEY, member TEXT NOT NULL, ref TEXT, record TEXT NOT NULL) STRICT;
CREATE INDEX notices_by_member ON notices (member);
CREATE INDEX notices_by_ref ON notices (ref) WHERE ref IS NOT NULL;
`;
