import type { IsoDate } from "../../../shared/calendar/dates.ts";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import type { EventOf, Trade } from "../../../shared/protocol/events.ts";
import type { Sum } from "../../../shared/protocol/results.ts";
import type { InstrumentId, MemberId, Side, TradeKind } from "../../../shared/protocol/vocabulary.ts";
import type { Sql } from "./sql.ts";

/** Stands for a member in the rows that add up everyone's trades. Each has one buyer, so they are kept as purchases. */
export const WHOLE_MARKET = "";

const SUMS = ["quantity", "valueGrosze", "vatGrosze", "feeGrosze", "feeVatGrosze"] as const;

export interface DayTotal extends Record<(typeof SUMS)[number], Sum> {
  instrument: InstrumentId;
  kind: TradeKind;
  side: Side;
  count: number;
  /** The numbers of the first and the last trade. */
  first: number;
  last: number;
  /** Price × quantity. */
  weighted: Sum;
}

type Key = [member: MemberId, date: IsoDate, instrument: InstrumentId, kind: TradeKind, side: Side];

/** Added up here rather than in SQL, whose integers a busy day of the largest trades would overflow. */
function withTrades(before: DayTotal | undefined, [, , instrument, kind, side]: Key, trades: Trade[]): DayTotal {
  const sum = (earlier: Sum | undefined, part: (trade: Trade) => bigint): Sum =>
    `${trades.reduce((total, trade) => total + part(trade), BigInt(earlier ?? 0))}`;
  const total = {
    instrument,
    kind,
    side,
    count: (before?.count ?? 0) + trades.length,
    first: before?.first ?? trades[0]?.number,
    last: trades.at(-1)?.number,
    weighted: sum(before?.weighted, (trade) => BigInt(trade.priceGrosze) * BigInt(trade.quantity)),
  } as DayTotal;
  for (const name of SUMS) total[name] = sum(before?.[name], (trade) => BigInt(trade[name]));
  return total;
}

/** Gathers trades by the totals that they count toward, and writes each total once for a flush. */
export class DayTotalRows {
  readonly #sql: Sql;
  readonly #gathered = new Map<string, { key: Key; trades: Trade[] }>();

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  add(trade: EventOf<"trade">): void {
    const { instrument, kind } = trade;
    const date = dateAt(trade.at);
    const gather = (member: MemberId, side: Side): void => {
      // A member's id is the one part that could hold a space.
      const name = `${date} ${instrument} ${kind} ${side} ${member}`;
      const gathered = this.#gathered.get(name);
      if (gathered) gathered.trades.push(trade);
      else this.#gathered.set(name, { key: [member, date, instrument, kind, side], trades: [trade] });
    };
    gather(trade.buyer, "buy");
    gather(trade.seller, "sell");
    if (!trade.extra && !trade.settledOn) gather(WHOLE_MARKET, "buy");
  }

  flush(): void {
    const gathered = [...this.#gathered.values()];
    this.#gathered.clear();
    for (const { key, trades } of gathered) {
      const [before] = this.#sql.records<DayTotal>(
        "SELECT record FROM day_totals WHERE member = ? AND date = ? AND instrument = ? AND kind = ? AND side = ?",
        ...key,
      );
      const record = JSON.stringify(withTrades(before, key, trades));
      this.#sql.run("INSERT OR REPLACE INTO day_totals VALUES (?, ?, ?, ?, ?, ?)", ...key, record);
    }
  }
}

export const dayTotals = (sql: Sql, member: MemberId, date: IsoDate): DayTotal[] =>
  sql.records("SELECT record FROM day_totals WHERE member = ? AND date = ?", member, date);
