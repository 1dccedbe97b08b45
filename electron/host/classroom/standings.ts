import type { IsoDate } from "../../../shared/calendar/dates.ts";
import { differenceGrosze } from "../../../shared/money/arithmetic.ts";
import { unitKWhOf } from "../../../shared/money/units.ts";
import type { ClassSeat } from "../../../shared/protocol/classroom.ts";
import type { EventOf, IndexResult } from "../../../shared/protocol/events.ts";
import { type InstrumentId, type MemberId, marketOf } from "../../../shared/protocol/vocabulary.ts";
import { indexSoFar } from "../../engine/indices.ts";
import { splitIndexSettled } from "../results/index-settled.ts";
import type { DayTotal } from "../store/day-totals.ts";
import type { WorkspaceContext } from "../views/context.ts";

type Standing = Pick<ClassSeat, "trades" | "positions" | "turnoverGrosze" | "resultGrosze">;

/** The day's closing index, or the running one while its session lasts. */
function indexOn({ state, sql }: WorkspaceContext, instrument: InstrumentId, date: IsoDate): IndexResult | undefined {
  const market = state.markets.get(instrument);
  const running = market && date === state.today.date ? indexSoFar(market.venue, market, "session") : null;
  const query = "SELECT record FROM indices WHERE instrument = ? AND market = 'session' AND date = ?";
  return running ?? sql.records<EventOf<"index">>(query, instrument, date)[0]?.index;
}

export function standingOf(context: WorkspaceContext, member: MemberId): Standing {
  const positions = new Map<InstrumentId, number>();
  let [trades, turnover] = [0, 0n];
  let gain: bigint | null = null;
  const days = context.sql.records<DayTotal & { date: IsoDate }>(
    "SELECT json_set(record, '$.date', date) AS record FROM day_totals WHERE member = ?",
    member,
  );
  const totals = days.flatMap((day) =>
    splitIndexSettled(context, member, day).map((total) => ({ ...total, date: day.date })),
  );
  for (const { date, instrument, kind, side, count, quantity, weighted, valueGrosze, settledOn } of totals) {
    const sign = side === "buy" ? 1 : -1;
    trades += count;
    turnover += BigInt(valueGrosze);
    positions.set(instrument, (positions.get(instrument) ?? 0) + sign * Number(quantity));
    const index = marketOf(kind) === "session" && !settledOn ? indexOn(context, instrument, date) : undefined;
    if (!index) continue;
    const below = BigInt(index.priceGrosze) * BigInt(quantity) - BigInt(weighted);
    gain = (gain ?? 0n) + below * BigInt(sign * unitKWhOf(index));
  }
  return {
    trades,
    positions: Object.fromEntries(positions),
    turnoverGrosze: `${turnover}`,
    resultGrosze: gain === null ? null : Number(differenceGrosze(gain)),
  };
}
