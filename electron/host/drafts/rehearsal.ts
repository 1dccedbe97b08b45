import { defined } from "../../../shared/assert.ts";
import type { Instant } from "../../../shared/calendar/dates.ts";
import { valueOfCells } from "../../../shared/drafts/basket.ts";
import { kilowattHoursOf } from "../../../shared/power/contract-size.ts";
import type { Rehearsed, RowCheck } from "../../../shared/protocol/baskets.ts";
import type { Caution } from "../../../shared/protocol/preview.ts";
import type { InstrumentId, Ref } from "../../../shared/protocol/vocabulary.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import { fundsOf } from "../../engine/house/funds.ts";
import { marginOutlook, type WouldTrade } from "../curve/margin-outlook.ts";
import { venueIn } from "../views/context.ts";
import { coverOf } from "../views/preview-cover.ts";
import { orderPriceCautions } from "../views/price-cautions.ts";
import { sendLine, tallyKey } from "./activation.ts";
import type { Basket } from "./basket.ts";
import type { Drafts } from "./drafts.ts";
import { marketCopier } from "./market-copy.ts";
import type { Pacer } from "./pacer.ts";
import { type Line, sheetOf } from "./sheet.ts";
import { Stage } from "./stage.ts";
import { WhatIfRecorder, withBothDraws } from "./what-if.ts";

export interface Rehearsal {
  summary: Rehearsed;
  /** By row id. */
  checks: Map<number, RowCheck>;
  /** The positions of refused and incomplete rows, in order. */
  problems: number[];
}

export interface Brief {
  basket: Basket;
  at: Instant;
  /** The member's baskets that will have gone by then. */
  earlier: { basket: Basket; at: Instant }[];
}

/** Judged against the market as the member sees it now, which the rows above have not moved. */
function cautionsOf({ workspace }: Drafts, stage: Stage, ref: Ref): Caution[] {
  const { state } = workspace.exchange;
  const order = stage.copy.state.orders.get(ref);
  const market = order && state.markets.get(order.market.id);
  if (!order || !market) return [];
  const intent = { terms: order.terms(), venue: "market", reserved: 0, reservedGrosze: 0 } as const;
  return [
    ...orderPriceCautions(market, order.priceGrosze, intent.terms.trigger),
    ...coverOf(stage.copy.state, order.owner, intent).cautions,
  ];
}

async function totalsOf(lines: readonly Line[], pacer: Pacer): Promise<Rehearsed["totals"]> {
  const [quantity, value] = [
    { buy: 0, sell: 0 },
    { buy: 0n, sell: 0n },
  ];
  await pacer.each(0, lines.length, (index) => {
    const { cells, stage } = defined(lines[index], "a row");
    if (stage === "sent" || typeof cells.side !== "string" || typeof cells.quantity !== "number") return;
    if (cells.quantity <= LIMITS.orderQuantity)
      quantity[cells.side] += Number(kilowattHoursOf(cells.instrument, cells.quantity));
    value[cells.side] += BigInt(valueOfCells(cells) ?? 0);
  });
  return {
    buy: { quantity: quantity.buy, valueGrosze: String(value.buy) },
    sell: { quantity: quantity.sell, valueGrosze: String(value.sell) },
  };
}

async function play(
  drafts: Drafts,
  stage: Stage,
  brief: Brief,
  pacer: Pacer,
  onProgress: (share: number) => void,
): Promise<Rehearsal> {
  const { state } = stage.copy;
  const linesOf = async (basket: Basket): Promise<Line[]> => {
    const sheet = sheetOf(drafts.store, state, basket);
    const lines: Line[] = [];
    await pacer.each(0, sheet.length, (index) => lines.push(sheet.line(index)));
    return lines;
  };
  const lines = await linesOf(brief.basket);
  // A local order can go before the moment: a protective Stop Loss arms itself, and a refused row goes with its basket.
  const goneAhead = new Set<Ref>();
  stage.onEvent = (event) => event.type === "order-activated" && goneAhead.add(event.ref);
  for (const { basket, at } of brief.earlier) {
    await stage.advance(at, pacer);
    const ahead = await linesOf(basket);
    await pacer.each(0, ahead.length, (index) => sendLine(defined(ahead[index], "a row"), stage.send));
  }
  await stage.advance(brief.at, pacer);

  const { now: at, status, calendar } = venueIn(state, drafts.venueOf(brief.basket).rulebook.id);
  const recorder = new WhatIfRecorder(state, brief.basket.member);
  stage.onEvent = (event) => recorder.record(event);
  const owner = defined(state.accounts.get(brief.basket.member), "a basket's member");
  const free = (): number => fundsOf(state, owner).freeGrosze;
  const freeBefore = state.rulebook.house ? free() : null;
  const counts = { accepted: 0, refused: 0, incomplete: 0, cautioned: 0, sent: 0 };
  const checks = new Map<number, RowCheck>();
  const problems: number[] = [];
  const accepted = new Map<Ref, RowCheck>();
  const instruments = new Set<InstrumentId>();
  const priced: WouldTrade[] = [];
  await pacer.each(0, lines.length, (index) => {
    const line = defined(lines[index], "a row");
    let cautions: Caution[] = [];
    const sent = sendLine(line, (command) => {
      if (command.do !== "activate") return stage.send(command);
      if (goneAhead.has(command.ref)) return { ref: command.ref, refusal: null };
      cautions = cautionsOf(drafts, stage, command.ref);
      return stage.send(command);
    });
    onProgress(index / lines.length);
    if (line.stage === "sent") counts.sent++;
    if (!sent) return;
    counts[tallyKey(sent)]++;
    if (sent === "incomplete" || sent.refusal) problems.push(index);
    if (sent === "incomplete") return;
    const check = { refusal: sent.refusal, cautions: sent.refusal ? [] : cautions, filled: 0, byDraw: false };
    checks.set(line.id, check);
    if (sent.refusal) return;
    accepted.set(sent.ref, check);
    instruments.add(line.cells.instrument as InstrumentId);
    const { instrument, side, quantity, price: priceGrosze } = line.cells;
    if (typeof priceGrosze === "number") priced.push({ instrument, side, quantity, priceGrosze } as WouldTrade);
    if (cautions.length > 0) counts.cautioned++;
  });

  const block = freeBefore === null ? null : { addedGrosze: freeBefore - free(), leftGrosze: free() };
  const fixingAt = status.phase === "pre-auction" ? calendar.next(at, ({ phase }) => phase === "fixing") : null;
  if (fixingAt !== null && accepted.size > 0) await stage.advance(fixingAt, pacer);
  for (const [ref, check] of accepted) check.filled = recorder.filled.get(ref) ?? 0;
  const totals = await totalsOf(lines, pacer);
  const whatIf = recorder.result(instruments);
  const { state: live } = drafts.workspace.exchange;
  const margin = marginOutlook(live, defined(live.accounts.get(brief.basket.member), "a basket's member"), priced);
  return {
    summary: { at, status, ...counts, totals, margin, block, after: brief.earlier.length, fixingAt, whatIf },
    checks,
    problems,
  };
}

/** Activates a basket on a copy of the exchange. If a draw falls on the way, it is played for both of its prices. */
export async function rehearse(
  drafts: Drafts,
  brief: Brief,
  pacer: Pacer,
  onProgress: (share: number) => void,
): Promise<Rehearsal> {
  const { member } = brief.basket;
  const copyWith = marketCopier(drafts.workspace.exchange, member);
  await pacer.rest();
  const first = new Stage(copyWith("lower"), member);
  const lower = await play(drafts, first, brief, pacer, onProgress);
  if (!first.drawn) return lower;
  const higher = await play(drafts, new Stage(copyWith("higher"), member), brief, pacer, () => {});
  for (const [id, check] of lower.checks) {
    const other = higher.checks.get(id) ?? check;
    check.byDraw = (check.refusal === null) !== (other.refusal === null);
    check.refusal ??= other.refusal;
  }
  const problems = [...new Set([...lower.problems, ...higher.problems])].sort((a, b) => a - b);
  const more = problems.length - lower.problems.length;
  const { summary } = lower;
  const whatIf = withBothDraws(summary.whatIf, higher.summary.whatIf);
  return {
    ...lower,
    problems,
    summary: { ...summary, accepted: summary.accepted - more, refused: summary.refused + more, whatIf },
  };
}
