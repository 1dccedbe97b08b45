import type { Instant } from "../../shared/calendar/dates.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import type { Command } from "../../shared/protocol/commands.ts";
import type { ExchangeEvent } from "../../shared/protocol/events.ts";
import type { DueTrade, LoggedOrder, RecordedTrade, RefusedRow } from "../../shared/protocol/outside-logs.ts";
import { ProblemError } from "../../shared/protocol/problem.ts";
import type { Reason } from "../../shared/protocol/reasons.ts";
import type { Setup } from "../../shared/protocol/setup.ts";
import type { InstrumentId, Ref } from "../../shared/protocol/vocabulary.ts";
import { Exchange } from "../engine/exchange.ts";
import { auctionFor } from "../engine/matching/fixing.ts";
import { venueOfInstrument } from "../engine/routing.ts";
import type { State } from "../engine/state.ts";
import type { Work } from "../host/review/tasks.ts";
import { type Draw, drawSetting } from "./draws.ts";

export const commandOf = ({ row: _row, at: _at, ...command }: LoggedOrder): Command => command;

type Dated = { at: Instant; instrument: InstrumentId };

export const dayKey = ({ at, instrument }: Dated): string => `${dateAt(at)} ${instrument}`;

/** An order log played through the exchange, with each fixing's draw made to go as the trade list shows. */
export class LogRun {
  readonly exchange: Exchange;
  readonly trades: DueTrade[] = [];
  readonly refused: RefusedRow[] = [];
  readonly draws: Draw[] = [];
  /** How each fixing was decided, or why it set no price; by `dayKey`. */
  readonly fixings = new Map<string, Reason>();
  /** Why an order was never on the market, or left it unfilled. */
  readonly fates = new Map<Ref, { at: Instant; reason: Reason }>();
  readonly #setup: Setup;
  readonly #recorded: ReadonlyMap<string, RecordedTrade[]>;

  constructor(setup: Setup, recorded: readonly RecordedTrade[]) {
    this.#setup = { ...setup };
    this.exchange = new Exchange(this.#setup);
    this.#recorded = Map.groupBy(recorded, dayKey);
  }

  *play(orders: readonly LoggedOrder[], end: Instant): Work<void> {
    for (const [done, order] of orders.entries()) {
      yield* this.#advance(order.at, done, orders.length);
      const { events, refusal: reason } = this.exchange.execute(commandOf(order));
      this.#note(events);
      if (!reason) continue;
      this.refused.push({ order, reason });
      if (order.do === "place" && reason.key !== "duplicate-ref") this.fates.set(order.ref, { at: 0, reason });
    }
    yield* this.#advance(end, orders.length, orders.length);
  }

  venueOf({ instrument }: Dated): State {
    const { state } = this.exchange;
    return venueOfInstrument(state, instrument) ?? state;
  }

  /** Whether a recorded trade falls in the pause in which its day's fixing is held. */
  isAtFixing(trade: Dated): boolean {
    const { at } = trade;
    const { session } = this.venueOf(trade).calendar.day(dateAt(at));
    return session?.fixingAt != null && at >= session.fixingAt && at < (session.followUpAt ?? session.continuousAt);
  }

  *#advance(to: Instant, done: number, total: number): Work<void> {
    const { exchange } = this;
    do {
      const next = Math.min(to, exchange.nextDueAt());
      const fixing = exchange.state.venues.find(({ today }) => today.session?.fixingAt === next);
      if (fixing && next > exchange.now) yield* this.#followDraws(fixing, next);
      for (const { events } of exchange.advance(next)) this.#note(events);
      yield { done, total };
    } while (exchange.now < to);
  }

  *#followDraws(state: State, at: Instant): Work<void> {
    const draws = [...state.listed.values()].flatMap((market): Draw[] => {
      const [lower, higher] = auctionFor(state, market).decision?.choice ?? [];
      if (lower === undefined || higher === undefined) return [];
      const day = this.#recorded.get(dayKey({ at, instrument: market.id })) ?? [];
      const shown = day.filter(({ priceGrosze }) => priceGrosze === lower || priceGrosze === higher);
      const recorded = (shown.find((trade) => this.isAtFixing(trade)) ?? shown[0])?.priceGrosze ?? null;
      return [{ date: state.today.date, instrument: market.id, lower, higher, recorded }];
    });
    this.draws.push(...draws);
    // The exchange reads this at each fixing, so each day's draws are matched apart, however many days there are.
    const setting = yield* drawSetting(draws);
    if (setting === null)
      throw new ProblemError("problem.log-day-draws", { date: state.today.date, count: draws.length });
    this.#setup.draw = setting;
  }

  #note(events: readonly ExchangeEvent[]): void {
    for (const event of events) {
      if (event.type === "fixing" || event.type === "no-fixing") this.fixings.set(dayKey(event), event.reason);
      else if (event.type === "order-placed") this.fates.delete(event.ref);
      else if (event.type === "order-ended") this.fates.set(event.ref, event);
      else if (event.type === "trade") {
        const { at, instrument, priceGrosze, quantity, buyer, seller, buyRef, sellRef } = event;
        const kind = event.kind === "fixing" || event.kind === "follow-up" ? event.kind : "continuous";
        this.trades.push({ at, instrument, kind, priceGrosze, quantity, buyer, seller, buyRef, sellRef });
      }
    }
  }
}
