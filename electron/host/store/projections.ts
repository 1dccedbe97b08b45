import { z } from "zod";
import { type Instant, MINUTE } from "../../../shared/calendar/dates.ts";
import { dateAt, instantOf } from "../../../shared/calendar/warsaw.ts";
import type { Balances } from "../../../shared/money/ledger.ts";
import type { EventOf, ExchangeEvent } from "../../../shared/protocol/events.ts";
import { CANDLE_SPANS, type CandleSpan } from "../../../shared/protocol/market.ts";
import { type MemberId, marketOf, type Ref } from "../../../shared/protocol/vocabulary.ts";
import { applyEvent, type Records } from "../../../shared/records/apply-event.ts";
import type { DealRecord } from "../../../shared/records/deal-record.ts";
import { type Addressed, noticeOf, noticesToMembers } from "../../../shared/records/notices.ts";
import type { OrderRecord } from "../../../shared/records/order-record.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import { latestBalances, projectAccounts } from "../accounts/projections.ts";
import { projectDelivery } from "../delivery/projections.ts";
import { DESK_SCHEMA, recordForDesk } from "../operator/desk-records.ts";
import type { CachedRows } from "./cached-rows.ts";
import { addToDayTotals, type DayTotal, dayTotalRows } from "./day-totals.ts";
import type { JournalRow } from "./journal.ts";
import { orderRows } from "./order-rows.ts";
import { PROJECTION_TABLES, PROJECTIONS_SCHEMA, PROJECTIONS_VERSION } from "./schema.ts";
import { readSetting, writeSetting } from "./settings.ts";
import type { Sql } from "./sql.ts";

const CANDLE_START: Record<CandleSpan, (at: Instant) => Instant> = {
  "1m": (at) => at - (at % MINUTE),
  "5m": (at) => at - (at % (5 * MINUTE)),
  day: (at) => instantOf(dateAt(at), "00:00"),
};

/** The member whose move it is. */
function awaitedMember(deal: DealRecord): MemberId | null {
  if (deal.status === "posted") return deal.postedBy === "buy" ? deal.seller : deal.buyer;
  if (deal.status !== "confirmed" || deal.withdrawalAskedBy === null) return null;
  return deal.withdrawalAskedBy === deal.buyer ? deal.seller : deal.buyer;
}

/** The tables that lists are read from. They are made from events alone, in the same transaction as the journal. */
export class Projections {
  readonly #sql: Sql;
  readonly #rulebook: Rulebook;
  readonly #records: Records;
  readonly #orders: CachedRows<OrderRecord>;
  readonly #dayTotals: CachedRows<DayTotal>;
  readonly #balances: CachedRows<Balances>;
  #seq = 0;
  #copied = false;

  constructor(sql: Sql, rulebook: Rulebook) {
    this.#sql = sql;
    this.#rulebook = rulebook;
    this.#orders = orderRows(sql, () => this.#seq);
    this.#dayTotals = dayTotalRows(sql);
    this.#balances = latestBalances(sql);
    this.#records = {
      orders: this.#orders,
      deals: {
        get: (ref) => sql.records<DealRecord>("SELECT record FROM deals WHERE ref = ?", ref)[0],
        set: (ref, deal) =>
          sql.run(
            `INSERT INTO deals (ref, buyer, seller, awaits, ended_seq, record) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (ref)
             DO UPDATE SET awaits = excluded.awaits, ended_seq = excluded.ended_seq, record = excluded.record`,
            ref,
            deal.buyer,
            deal.seller,
            awaitedMember(deal),
            deal.endReason ? this.#seq : null,
            JSON.stringify(deal),
          ),
      },
    };
  }

  /** Makes the tables afresh unless all are there and of this version. */
  ensureCurrent(entries: Iterable<JournalRow>): void {
    const sql = this.#sql;
    const tables = sql.rows<{ name: string }>("SELECT name FROM sqlite_schema").map(({ name }) => name);
    const complete = PROJECTION_TABLES.every((table) => tables.includes(table));
    if (complete && readSetting(sql, "projections", z.int()) === PROJECTIONS_VERSION) return;
    sql.database.transaction(() => {
      for (const table of PROJECTION_TABLES) sql.database.exec(`DROP TABLE IF EXISTS ${table}`);
      sql.database.exec(PROJECTIONS_SCHEMA);
      sql.database.exec(DESK_SCHEMA);
      for (const { seq, events } of entries) this.apply(seq, JSON.parse(events) as ExchangeEvent[]);
      writeSetting(sql, "projections", PROJECTIONS_VERSION);
    })();
  }

  /**
   * A branch copies earlier days' orders, notices, trades, fills, day totals and candles (branch/copy-rows.ts). For those
   * days it gives `stillLive`, the orders whose copies may be of a later moment, and only those and the other tables are made.
   */
  apply(seq: number, events: readonly ExchangeEvent[], stillLive: ReadonlySet<Ref> | null = null): void {
    this.#seq = seq;
    this.#copied = stillLive !== null;
    try {
      for (const event of events) this.#project(event, stillLive);
    } finally {
      // A review goes on past a spoilt event, and keeps what came before it.
      this.#orders.flush();
      this.#dayTotals.flush();
      this.#balances.flush();
    }
  }

  #project(event: ExchangeEvent, stillLive: ReadonlySet<Ref> | null): void {
    applyEvent(this.#records, event, stillLive);
    projectAccounts(this.#sql, this.#balances, event);
    projectDelivery(this.#sql, event);
    if (!this.#copied) for (const addressed of noticesToMembers(event, this.#rulebook)) this.#addNotice(addressed);
    recordForDesk(this.#sql, this.#rulebook, event);
    if (event.type === "trade") this.#addTrade(event);
    else if (event.type === "fixing" || event.type === "no-fixing") {
      this.#sql.run("INSERT INTO fixings (instrument, record) VALUES (?, ?)", event.instrument, JSON.stringify(event));
    } else if (event.type === "hourly-prices") {
      for (const day of event.days)
        this.#sql.run(
          "INSERT OR REPLACE INTO hourly_prices VALUES (?, ?, ?)",
          day.date,
          event.source,
          JSON.stringify(day),
        );
    } else if (event.type === "index") {
      const { instrument, market, date } = event.index;
      this.#sql.run("INSERT INTO indices VALUES (?, ?, ?, 0, ?)", instrument, market, date, JSON.stringify(event));
    } else if (event.type === "settlement-price") {
      const { instrument, date } = event;
      this.#sql.run(
        "INSERT OR REPLACE INTO settlement_prices VALUES (?, ?, ?)",
        instrument,
        date,
        JSON.stringify(event),
      );
    } else if (event.type === "results-released" && event.audience === "public") this.#publishIndices(event);
  }

  #addNotice({ to, notice }: Addressed): void {
    this.#sql.run(
      "INSERT INTO notices (member, ref, record) VALUES (?, ?, ?)",
      to ?? "",
      notice.ref,
      JSON.stringify(notice),
    );
  }

  #addTrade(trade: EventOf<"trade">): void {
    if (this.#copied) return;
    const { number, instrument, priceGrosze: price, quantity } = trade;
    // An index-settled trade has no price to show on the tape or the chart.
    const market = trade.settledOn ? "floating" : marketOf(trade.kind);
    this.#sql.run("INSERT INTO trades VALUES (?, ?, ?, ?)", number, instrument, market, JSON.stringify(trade));
    // One statement for both would make SQLite keep a journal for undoing the first.
    this.#sql.run("INSERT INTO fills VALUES (?, ?, 'buy')", trade.buyer, number);
    this.#sql.run("INSERT INTO fills VALUES (?, ?, 'sell')", trade.seller, number);
    addToDayTotals(this.#dayTotals, trade);
    if (market !== "session") return;
    for (const span of CANDLE_SPANS) {
      this.#sql.run(
        `INSERT INTO candles VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET high = max(high, excluded.high),
         low = min(low, excluded.low), close = excluded.close, quantity = quantity + excluded.quantity`,
        instrument,
        span,
        CANDLE_START[span](trade.at),
        price,
        price,
        price,
        price,
        quantity,
      );
    }
  }

  /** Today's session, and the OTC days before it. */
  #publishIndices({ at, venue = "" }: EventOf<"results-released">): void {
    const due = "published = 0 AND ifnull(record ->> 'venue', '') = ? AND (market = 'session' OR date < ?)";
    const otc = this.#sql.records<EventOf<"index">>(
      `SELECT record FROM indices WHERE ${due} AND market = 'otc' ORDER BY date, instrument`,
      venue,
      dateAt(at),
    );
    if (!this.#copied)
      for (const event of otc) this.#addNotice({ to: null, notice: noticeOf({ ...event, at }, this.#rulebook) });
    this.#sql.run(`UPDATE indices SET published = 1 WHERE ${due}`, venue, dateAt(at));
  }
}
