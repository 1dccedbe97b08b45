import type { EventOf, ExchangeEvent } from "../../../shared/protocol/events.ts";
import { marketOf } from "../../../shared/protocol/vocabulary.ts";
import { type Addressed, noticeOf, noticesToMembers } from "../../../shared/records/notices.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import { Candles } from "./candles.ts";
import { DayTotalRows } from "./day-totals.ts";
import { otcIndicesDue, publishesIndices } from "./market-rows.ts";
import { NewRows } from "./new-rows.ts";
import type { Sql } from "./sql.ts";

/** Notices, trades and their sums. A past day's rows never change, so a branch copies them (branch/copy-rows.ts). */
export class LongLists {
  readonly #sql: Sql;
  readonly #rulebook: Rulebook;
  readonly #notices: NewRows;
  readonly #trades: NewRows;
  readonly #fills: NewRows;
  readonly #dayTotals: DayTotalRows;
  readonly #candles: Candles;

  constructor(sql: Sql, rulebook: Rulebook) {
    this.#sql = sql;
    this.#rulebook = rulebook;
    this.#notices = new NewRows(sql, "notices (member, ref, record)", 3);
    this.#trades = new NewRows(sql, "trades", 4);
    this.#fills = new NewRows(sql, "fills", 3);
    this.#dayTotals = new DayTotalRows(sql);
    this.#candles = new Candles(sql);
  }

  add(event: ExchangeEvent): void {
    for (const addressed of noticesToMembers(event, this.#rulebook)) this.#addNotice(addressed);
    if (event.type === "trade") this.#addTrade(event);
    else if (publishesIndices(event)) {
      for (const index of otcIndicesDue(this.#sql, event))
        this.#addNotice({ to: null, notice: noticeOf({ ...index, at: event.at }, this.#rulebook) });
    }
  }

  flush(): void {
    for (const rows of [this.#notices, this.#trades, this.#fills, this.#dayTotals, this.#candles]) rows.flush();
  }

  #addNotice({ to, notice }: Addressed): void {
    this.#notices.add(to ?? "", notice.ref, JSON.stringify(notice));
  }

  #addTrade(trade: EventOf<"trade">): void {
    const { number, instrument } = trade;
    // An index-settled trade has no price to show on the tape or the chart.
    const market = trade.settledOn ? "floating" : marketOf(trade.kind);
    this.#trades.add(number, instrument, market, JSON.stringify(trade));
    this.#fills.add(trade.buyer, number, "buy");
    this.#fills.add(trade.seller, number, "sell");
    this.#dayTotals.add(trade);
    if (market === "session") this.#candles.add(trade);
  }
}
