import { type Instant, MINUTE } from "../../../shared/calendar/dates.ts";
import { dateAt, instantOf } from "../../../shared/calendar/warsaw.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import { CANDLE_SPANS, type Candle, type CandleSpan } from "../../../shared/protocol/market.ts";
import type { InstrumentId } from "../../../shared/protocol/vocabulary.ts";
import type { Sql } from "./sql.ts";

const START: Record<CandleSpan, (minute: Instant) => Instant> = {
  "1m": (minute) => minute,
  "5m": (minute) => minute - (minute % (5 * MINUTE)),
  day: (minute) => instantOf(dateAt(minute), "00:00"),
};

/** Gathers a minute's trades, and adds them to the candles of every span at one go. */
export class Candles {
  readonly #sql: Sql;
  readonly #minutes = new Map<InstrumentId, Candle>();

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  add({ instrument, at: time, priceGrosze: price, quantity }: EventOf<"trade">): void {
    const at = time - (time % MINUTE);
    const minute = this.#minutes.get(instrument);
    if (minute?.at === at) {
      minute.high = Math.max(minute.high, price);
      minute.low = Math.min(minute.low, price);
      minute.close = price;
      minute.quantity += quantity;
      return;
    }
    this.#minutes.set(instrument, { at, open: price, high: price, low: price, close: price, quantity });
    if (minute) this.#write(instrument, minute);
  }

  flush(): void {
    const minutes = [...this.#minutes];
    this.#minutes.clear();
    for (const [instrument, minute] of minutes) this.#write(instrument, minute);
  }

  #write(instrument: InstrumentId, { at, open, high, low, close, quantity }: Candle): void {
    for (const span of CANDLE_SPANS) {
      this.#sql.run(
        `INSERT INTO candles VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET high = max(high, excluded.high),
         low = min(low, excluded.low), close = excluded.close, quantity = quantity + excluded.quantity`,
        ...[instrument, span, START[span](at), open, high, low, close, quantity],
      );
    }
  }
}
