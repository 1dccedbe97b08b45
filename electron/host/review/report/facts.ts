import { type Instant, type IsoDate, MINUTE } from "../../../../shared/calendar/dates.ts";
import { dateAt } from "../../../../shared/calendar/warsaw.ts";
import { indexNameOf } from "../../../../shared/hourly/hours.ts";
import { type PriceGrosze, unitKWhOf } from "../../../../shared/money/units.ts";
import { isContract } from "../../../../shared/power/contract-size.ts";
import type { Case, CasesRead } from "../../../../shared/protocol/cases.ts";
import type { TradedMinute } from "../../../../shared/protocol/debrief.ts";
import type { EventOf, IndexResult } from "../../../../shared/protocol/events.ts";
import type { Verification } from "../../../../shared/protocol/integrity.ts";
import { type InstrumentId, marketOf, type Ref, type TradeKind } from "../../../../shared/protocol/vocabulary.ts";
import type { Alert } from "../../../../shared/review/alert.ts";
import type { Model } from "../../../verify/lists.ts";
import { listedUpTo } from "../../store/listed.ts";
import type { Sql } from "../../store/sql.ts";
import { tradedSize } from "../../store/traded-size.ts";
import type { AlertScan } from "../alert-scan.ts";
import { verificationOf, verifyReviewed } from "../integrity.ts";
import type { ReviewedWorkspace } from "../reviewed-workspace.ts";
import type { Work } from "../tasks.ts";
import { listsFromJournal } from "./lists.ts";

const TRADES_A_READ = 500;

export type Trade = EventOf<"trade">;

interface Result {
  date: IsoDate;
  instrument: InstrumentId;
  kind: TradeKind;
  /** These trades have a line of their own, since their price is only the clearing price. */
  settledOn: Trade["settledOn"];
  count: number;
  /** In kWh. */
  quantity: bigint;
  valueGrosze: bigint;
  /** Price × quantity. */
  weighted: bigint;
  minGrosze: PriceGrosze;
  maxGrosze: PriceGrosze;
}

/** One instrument's session trades on one day. */
export interface Course {
  date: IsoDate;
  instrument: InstrumentId;
  minutes: TradedMinute[];
}

export interface ReportedAlert extends Alert {
  /** From 1, highest score first. */
  number: number;
  case: Case | null;
  trades: Trade[];
}

/** What a report says, whatever its format. */
export interface Facts {
  date: IsoDate | undefined;
  madeAt: Instant;
  verification: Verification;
  /** Where orders and deals are looked up. */
  lists: Sql;
  scan: AlertScan;
  results: Result[];
  indices: (IndexResult & { contractMWh?: number })[];
  settlements: EventOf<"settlement-price">[];
  courses: Course[];
  alerts: ReportedAlert[];
  /** Cases whose alerts the present thresholds do not raise. */
  otherCases: Case[];
  unreadCases: CasesRead["unread"];
}

function addToResults(results: Map<string, Result>, date: IsoDate, trade: Trade): void {
  const { instrument, kind, settledOn, priceGrosze: price } = trade;
  const quantity = trade.quantity * unitKWhOf(trade);
  const key = `${date} ${instrument} ${kind === "fixing" ? "" : kind} ${settledOn ?? ""}`;
  const blank = { count: 0, quantity: 0n, valueGrosze: 0n, weighted: 0n, minGrosze: price, maxGrosze: price };
  const result = results.get(key) ?? { date, instrument, kind, settledOn, ...blank };
  result.count++;
  result.quantity += BigInt(quantity);
  result.valueGrosze += BigInt(trade.valueGrosze);
  result.weighted += BigInt(price) * BigInt(quantity);
  result.minGrosze = Math.min(result.minGrosze, price);
  result.maxGrosze = Math.max(result.maxGrosze, price);
  results.set(key, result);
}

function addToCourses(courses: Map<string, Course>, date: IsoDate, trade: Trade): void {
  if (trade.settledOn) return;
  const { instrument, priceGrosze: price } = trade;
  const quantity = trade.quantity * unitKWhOf(trade);
  const course = courses.get(`${date} ${instrument}`) ?? { date, instrument, minutes: [] };
  courses.set(`${date} ${instrument}`, course);
  const at = trade.at - (trade.at % MINUTE);
  const before = course.minutes.at(-1)?.at === at ? course.minutes.pop() : undefined;
  course.minutes.push({
    at,
    lowGrosze: Math.min(before?.lowGrosze ?? price, price),
    highGrosze: Math.max(before?.highGrosze ?? price, price),
    lastGrosze: price,
    quantity: (before?.quantity ?? 0) + quantity,
  });
}

function alertsByRef(alerts: readonly ReportedAlert[]): Map<Ref, ReportedAlert[]> {
  const byRef = new Map<Ref, ReportedAlert[]>();
  for (const alert of alerts) for (const ref of alert.refs) byRef.set(ref, [...(byRef.get(ref) ?? []), alert]);
  return byRef;
}

const inKeyOrder = <Item>(items: Map<string, Item>): Item[] =>
  [...items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item);

/** Verifies the record unless that has been done, since a report must say whether its figures can be trusted. */
export function* gatherFacts(
  reviewed: ReviewedWorkspace,
  spare: Model,
  { cases, unread: unreadCases }: CasesRead,
  date: IsoDate | undefined,
  madeAt: Instant,
): Work<Facts> {
  const { scan } = reviewed;
  const verification = verificationOf(reviewed) ?? (yield* verifyReviewed(reviewed));
  const passed = verification.checks.every(({ outcome }) => outcome === "passed");
  const areWhole = passed && (listedUpTo(reviewed.sql) ?? Infinity) >= reviewed.journal.head.seq;
  const sql = areWhole ? reviewed.sql : yield* listsFromJournal(reviewed, spare);
  const isCovered = (at: Instant): boolean => date === undefined || dateAt(at) === date;
  const caseOf = new Map(cases.map((each) => [each.alert, each]));
  const alerts = scan.alerts
    .filter(({ from, until }) => isCovered(from) || isCovered(until))
    .map(
      (alert, index): ReportedAlert => ({
        ...alert,
        number: index + 1,
        case: caseOf.get(alert.id) ?? null,
        trades: [],
      }),
    );
  for (const { id } of scan.alerts) caseOf.delete(id);
  const [results, courses, byRef] = [new Map<string, Result>(), new Map<string, Course>(), alertsByRef(alerts)];
  const query = "SELECT number, record FROM trades WHERE number > ? ORDER BY number LIMIT ?";
  for (let last: number | undefined = 0; last !== undefined; ) {
    const rows: { number: number; record: string }[] = sql.rows(query, last, TRADES_A_READ);
    for (const { record } of rows) {
      const trade = JSON.parse(record) as Trade;
      for (const alert of new Set([trade.buyRef, trade.sellRef].flatMap((ref) => byRef.get(ref) ?? [])))
        alert.trades.push(trade);
      if (!isCovered(trade.at)) continue;
      addToResults(results, dateAt(trade.at), trade);
      if (marketOf(trade.kind) === "session") addToCourses(courses, dateAt(trade.at), trade);
    }
    yield { done: last, total: 0 };
    last = rows.at(-1)?.number;
  }
  const indices = sql
    .records<EventOf<"index">>(
      "SELECT record FROM indices WHERE date = coalesce(?, date) ORDER BY date, instrument",
      date ?? null,
    )
    .map(({ index }) => ({ ...index, name: indexNameOf(index), ...tradedSize(sql, index.instrument) }))
    // A series has a settlement price in place of an index.
    .filter(({ name, instrument }) => name !== null || !isContract(instrument));
  const settlements = sql
    .records<EventOf<"settlement-price">>(
      "SELECT record FROM settlement_prices WHERE date = coalesce(?, date) ORDER BY date, instrument",
      date ?? null,
    )
    .filter((set) => set.reason.key === "settled-by-quotes" || courses.has(`${set.date} ${set.instrument}`));
  const otherCases = [...caseOf.values()].filter(({ alert }) => date === undefined || alert.includes(date));
  const rows = { results: inKeyOrder(results), courses: inKeyOrder(courses), indices, settlements, alerts, otherCases };
  return { date, madeAt, verification, lists: sql, scan, unreadCases, ...rows };
}
