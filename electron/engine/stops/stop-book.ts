import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze } from "../../../shared/money/units.ts";
import { byPriority, type Order } from "../orders/order.ts";
import { Watch, type Watcher } from "./watch.ts";

export interface Fired extends Watcher {
  observedGrosze: PriceGrosze;
}

const NONE: readonly Fired[] = [];

/**
 * Waiting Stop Losses. A test looks only at the nearest trigger of each instrument and condition, however many wait.
 * A cancelled order stays in its watch and is dropped when its trigger is reached.
 */
export class StopBook {
  #watches: Watch[] = [];
  /** Orders that came up for a test while their own instrument was halted. */
  #held: Order[] = [];

  arm(order: Order): void {
    const trigger = defined(order.trigger, "a waiting order's trigger");
    const market = defined(order.market.venue.listed.get(trigger.instrument), "a watched market");
    let watch = this.#watches.find((each) => each.market === market && each.when === trigger.when);
    if (!watch) {
      watch = new Watch(market, trigger.when);
      this.#watches.push(watch);
    }
    watch.add({ order, trigger });
  }

  /** Takes out every order whose condition holds, in the order they were armed. */
  takeFired(): readonly Fired[] {
    let fired: Fired[] | undefined;
    for (const watch of this.#watches) {
      for (let observedGrosze = watch.reached(); observedGrosze !== null; observedGrosze = watch.reached()) {
        const { order, trigger } = watch.takeNearest();
        if (order.status !== "waiting") continue;
        fired ??= [];
        if (order.market.halt) this.#held.push(order);
        else fired.push({ order, trigger, observedGrosze });
      }
    }
    return fired?.sort((a, b) => byPriority(a.order, b.order)) ?? NONE;
  }

  rearmHeld(): void {
    for (const order of this.#held.splice(0)) if (order.status === "waiting") this.arm(order);
  }

  /** For the close, so that ended orders do not pile up under triggers that never come. */
  dropEnded(): void {
    const watchers = this.#watches.flatMap((watch) => watch.watchers);
    this.#watches = [];
    for (const { order } of watchers) if (order.status === "waiting") this.arm(order);
    this.#held = this.#held.filter((order) => order.status === "waiting");
  }
}
