import { dateAt } from "../../../shared/calendar/warsaw.ts";
import type { EventOf, ExchangeEvent } from "../../../shared/protocol/events.ts";
import type { Sql } from "./sql.ts";

/** Today's session, and the OTC days before it. */
const DUE = "published = 0 AND ifnull(record ->> 'venue', '') = ? AND (market = 'session' OR date < ?)";

export const publishesIndices = (event: ExchangeEvent): event is EventOf<"results-released"> =>
  event.type === "results-released" && event.audience === "public";

/** To be asked before the release itself is listed. */
export const otcIndicesDue = (sql: Sql, { at, venue = "" }: EventOf<"results-released">): EventOf<"index">[] =>
  sql.records(
    `SELECT record FROM indices WHERE ${DUE} AND market = 'otc' ORDER BY date, instrument`,
    venue,
    dateAt(at),
  );

/** The market's own prices. */
export function projectMarket(sql: Sql, event: ExchangeEvent): void {
  if (event.type === "fixing" || event.type === "no-fixing") {
    sql.run("INSERT INTO fixings (instrument, record) VALUES (?, ?)", event.instrument, JSON.stringify(event));
  } else if (event.type === "hourly-prices") {
    for (const day of event.days)
      sql.run("INSERT OR REPLACE INTO hourly_prices VALUES (?, ?, ?)", day.date, event.source, JSON.stringify(day));
  } else if (event.type === "index") {
    const { instrument, market, date } = event.index;
    sql.run("INSERT INTO indices VALUES (?, ?, ?, 0, ?)", instrument, market, date, JSON.stringify(event));
  } else if (event.type === "settlement-price") {
    const { instrument, date } = event;
    sql.run("INSERT OR REPLACE INTO settlement_prices VALUES (?, ?, ?)", instrument, date, JSON.stringify(event));
  } else if (publishesIndices(event))
    sql.run(`UPDATE indices SET published = 1 WHERE ${DUE}`, event.venue ?? "", dateAt(event.at));
}
