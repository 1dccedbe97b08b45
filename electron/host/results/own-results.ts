import type { IsoDate } from "../../../shared/calendar/dates.ts";
import { meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import { isContract } from "../../../shared/power/contract-size.ts";
import type { FillRow } from "../../../shared/protocol/member.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { DayBalance, MarketReleases, ResultDay, Sum, SummaryLine } from "../../../shared/protocol/results.ts";
import { marketOf, type Side, type TradeKind } from "../../../shared/protocol/vocabulary.ts";
import { dayTotals } from "../store/day-totals.ts";
import { tradedSize } from "../store/traded-size.ts";
import type { SeatContext } from "../views/context.ts";
import type { Listing } from "../views/listing.ts";
import { fillList } from "../views/member.ts";
import { type OwnTotal, splitIndexSettled } from "./index-settled.ts";
import { releasesOn, statementRelease } from "./releases.ts";

const KIND_ORDER: readonly TradeKind[] = [
  "fixing",
  "follow-up",
  "continuous",
  "otc-cleared",
  "otc-non-cleared",
  "tender",
];

/** An extra deal, made on a day without trading, has no release to wait for. */
const otcReleased = (markets: readonly MarketReleases[]): boolean =>
  markets.every(({ market, own }) => market !== "otc" || own.out);

export function releasedTotals(context: SeatContext, date: IsoDate, markets: readonly MarketReleases[]): OwnTotal[] {
  const { id } = context.account;
  return dayTotals(context.sql, id, date)
    .filter(({ kind }) => marketOf(kind) === "session" || otcReleased(markets))
    .flatMap((total) => splitIndexSettled(context, id, total));
}

/** Null unless it is one of the workspace's trading days so far, or the day of an extra deal of the member's. */
export function resultDay(context: SeatContext, date: IsoDate): ResultDay | null {
  const { state } = context;
  if (date < state.setup.start.slice(0, 10) || date > state.today.date) return null;
  const markets = releasesOn(state, date);
  const trades = releasedTotals(context, date, markets).reduce((sum, { count }) => sum + count, 0);
  if (markets.length === 0 && trades === 0) return null;
  return { date, markets, statement: statementRelease(state, date, markets), trades };
}

export function requireResultDay(context: SeatContext, date: IsoDate): ResultDay {
  const day = resultDay(context, date);
  if (!day) throw new ProblemError("problem.no-results", { date });
  return day;
}

export function summaryLines(context: SeatContext, { date, markets }: ResultDay): SummaryLine[] {
  const instruments = [...context.state.markets.keys()];
  return releasedTotals(context, date, markets)
    .map(({ first: _first, last: _last, weighted, ...line }) => ({
      ...line,
      ...tradedSize(context.sql, line.instrument),
      meanGrosze: line.settledOn ? null : meanPriceGrosze(BigInt(weighted), Number(line.quantity)),
    }))
    .sort(
      (a, b) =>
        instruments.indexOf(a.instrument) - instruments.indexOf(b.instrument) ||
        a.side.localeCompare(b.side) ||
        KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind),
    );
}

/** The day's released trades, or the one of them with this number. */
export function dayFills(context: SeatContext, { date, markets }: ResultDay, only?: number): Listing<FillRow> {
  const totals = releasedTotals(context, date, markets);
  const first = Math.max(only ?? 0, Math.min(Number.MAX_SAFE_INTEGER, ...totals.map((total) => total.first)));
  const last = Math.min(only ?? Infinity, Math.max(0, ...totals.map((total) => total.last)));
  return fillList(context, { first, last, withOtc: otcReleased(markets) });
}

const sumOf = (
  lines: readonly SummaryLine[],
  ...names: ("valueGrosze" | "vatGrosze" | "feeGrosze" | "feeVatGrosze")[]
): bigint => lines.flatMap((line) => names.map((name) => BigInt(line[name]))).reduce((sum, each) => sum + each, 0n);

export function balanceOf(lines: readonly SummaryLine[]): DayBalance {
  const direct = lines.filter(({ kind }) => kind === "otc-non-cleared");
  const cleared = lines.filter((line) => !direct.includes(line) && !isContract(line.instrument));
  const gross = (among: readonly SummaryLine[], side: Side): bigint =>
    sumOf(
      among.filter((line) => line.side === side),
      "valueGrosze",
      "vatGrosze",
    );
  const [sales, purchases, fees] = [
    gross(cleared, "sell"),
    gross(cleared, "buy"),
    sumOf(lines, "feeGrosze", "feeVatGrosze"),
  ];
  const sum = (grosze: bigint): Sum => `${grosze}`;
  return {
    salesGrosze: sum(sales),
    purchasesGrosze: sum(purchases),
    feesGrosze: sum(fees),
    balanceGrosze: sum(sales - purchases - fees),
    directGrosze: direct.length > 0 ? sum(gross(direct, "sell") - gross(direct, "buy")) : null,
  };
}
