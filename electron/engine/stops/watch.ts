import TinyQueue from "tinyqueue";
import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze } from "../../../shared/money/units.ts";
import type { Trigger } from "../../../shared/protocol/events.ts";
import { TRIGGER_CONDITIONS, type TriggerCondition } from "../../../shared/protocol/vocabulary.ts";
import type { Market } from "../market.ts";
import type { Order } from "../orders/order.ts";

/** 1 for "at or above", -1 for "at or below". */
const signOf = (when: TriggerCondition): number => (when.endsWith("<=") ? -1 : 1);

/** "Any bid at or below" is a question about the lowest bid, and so on. */
function observe(market: Market, when: TriggerCondition): PriceGrosze | undefined {
  if (when === "last<=" || when === "last>=") return market.lastGrosze ?? undefined;
  if (when === "bid<=") return market.buy.worst()?.priceGrosze;
  if (when === "bid>=") return market.buy.best()?.priceGrosze;
  return (when === "ask<=" ? market.sell.best() : market.sell.worst())?.priceGrosze;
}

function ifReached(observed: PriceGrosze | undefined, limitGrosze: PriceGrosze, sign: number): PriceGrosze | null {
  return observed !== undefined && (observed - limitGrosze) * sign >= 0 ? observed : null;
}

/** The price that makes a trigger's condition true now, or null. */
export const priceMeeting = ({ when, limitGrosze }: Trigger, watched: Market): PriceGrosze | null =>
  ifReached(observe(watched, when), limitGrosze, signOf(when));

export interface Watcher {
  order: Order;
  trigger: Trigger;
}

/** The triggers on one instrument and condition, in a heap with the nearest on top. */
export class Watch {
  readonly market: Market;
  readonly when: TriggerCondition;
  readonly #sign: number;
  readonly #heap: TinyQueue<Watcher>;
  /** The top's limit, kept at hand since it is tested after every command. */
  #nearestGrosze: PriceGrosze | undefined;

  constructor(market: Market, when: TriggerCondition) {
    const sign = signOf(when);
    this.market = market;
    // A condition read from a file is another copy of the text, and slower to compare.
    this.when = TRIGGER_CONDITIONS[TRIGGER_CONDITIONS.indexOf(when)] as TriggerCondition;
    this.#sign = sign;
    this.#heap = new TinyQueue<Watcher>([], (a, b) => sign * (a.trigger.limitGrosze - b.trigger.limitGrosze));
  }

  get watchers(): readonly Watcher[] {
    return this.#heap.data;
  }

  add(watcher: Watcher): void {
    this.#heap.push(watcher);
    this.#nearestGrosze = this.#heap.peek()?.trigger.limitGrosze;
  }

  /** The price that meets the nearest trigger, or null. */
  reached(): PriceGrosze | null {
    if (this.#nearestGrosze === undefined) return null;
    return ifReached(observe(this.market, this.when), this.#nearestGrosze, this.#sign);
  }

  takeNearest(): Watcher {
    const nearest = defined(this.#heap.pop(), "a reached trigger");
    this.#nearestGrosze = this.#heap.peek()?.trigger.limitGrosze;
    return nearest;
  }
}
