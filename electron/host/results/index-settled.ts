import type { HourlySource } from "../../../shared/house/product.ts";
import type { Trade } from "../../../shared/protocol/events.ts";
import type { Sum } from "../../../shared/protocol/results.ts";
import type { MemberId } from "../../../shared/protocol/vocabulary.ts";
import type { DayTotal } from "../store/day-totals.ts";
import type { WorkspaceContext } from "../views/context.ts";

export interface OwnTotal extends DayTotal {
  settledOn?: HourlySource;
}

function totalOf(whole: DayTotal, trades: readonly Trade[]): OwnTotal {
  const sum = (part: (trade: Trade) => number | bigint): Sum =>
    `${trades.reduce((total, trade) => total + BigInt(part(trade)), 0n)}`;
  const settledOn = trades[0]?.settledOn;
  return {
    ...whole,
    ...(settledOn && { settledOn }),
    count: trades.length,
    quantity: sum((trade) => trade.quantity),
    valueGrosze: sum((trade) => trade.valueGrosze),
    vatGrosze: sum((trade) => trade.vatGrosze),
    feeGrosze: sum((trade) => trade.feeGrosze),
    feeVatGrosze: sum((trade) => trade.feeVatGrosze),
    weighted: sum((trade) => BigInt(trade.priceGrosze) * BigInt(trade.quantity)),
  };
}

/** An index-settled trade shows the clearing price, which is not what it will cost, so such trades are added up apart. */
export function splitIndexSettled({ sql, state }: WorkspaceContext, member: MemberId, total: DayTotal): OwnTotal[] {
  if (!state.rulebook.house) return [total];
  const { instrument, kind, side, first, last } = total;
  const trades = (which: string): Trade[] =>
    sql.records<Trade>(
      `SELECT record FROM fills JOIN trades USING (number) WHERE member = ? AND number BETWEEN ? AND ? AND side = ?
       AND instrument = ? AND ${which} AND record ->> 'kind' = ?`,
      ...[member, first, last, side, instrument, kind],
    );
  if (trades("market = 'floating'").length === 0) return [total];
  return [...Map.groupBy(trades("TRUE"), ({ settledOn }) => settledOn).values()].map((some) => totalOf(total, some));
}
