import { MINUTE, SECOND } from "../../../shared/calendar/dates.ts";
import { meanPriceGrosze } from "../../../shared/money/arithmetic.ts";
import type { PriceGrosze } from "../../../shared/money/units.ts";
import { type MemberId, opposite, type Ref, SIDES } from "../../../shared/protocol/vocabulary.ts";
import { addTrade, type Turnover } from "../closing-price.ts";
import { type Detector, meeting, type Sighting, type Watch } from "../detector.ts";
import type { Fill, Moment, Order } from "../observations.ts";
import { direction, type Stake } from "../order-table.ts";

const LONGEST_PAUSE_IN_A_PUSH = 5 * MINUTE;
const VICTIMS_NAMED = 5;

/** An owner's unbroken trading in one direction. */
interface Push extends Turnover {
  first: Moment;
  last: Moment;
  beforeGrosze: PriceGrosze;
  refs: Set<Ref>;
}

interface Hunt {
  fired: Moment;
  lastFired: Moment;
  cause: Order;
  /** Null when a quote, or a trade in another instrument, set the stops off. */
  push: Push | null;
  beforeGrosze: PriceGrosze;
  stops: number;
  victims: Set<MemberId>;
  back: Turnover;
  refs: Set<Ref>;
}

/** Anyone's sale can set off a Stop Loss. What stands out is turning round at once, and gaining by it. */
export function stopHunting({ thresholds, measure }: Watch): Detector {
  const pushes = new Map<Stake, Push>();
  /** By the side on which the hunter would trade back. */
  const hunts = new Map<Stake, Hunt>();
  const found = new Map<Hunt, Sighting>();
  const memory = thresholds.huntDelay * MINUTE;

  function notePush(fill: Fill, { owner, side, ref }: Order): void {
    const { table, trade } = fill;
    const stake = table.stake(owner, side);
    let push = pushes.get(stake);
    if (!push || fill.at - push.last.at > LONGEST_PAUSE_IN_A_PUSH) {
      const beforeGrosze = table.lastGrosze ?? table[side].best()?.priceGrosze ?? trade.priceGrosze;
      push = { first: fill, last: fill, beforeGrosze, weightedSum: 0n, quantity: 0, refs: new Set() };
      pushes.set(stake, push);
    }
    push.last = fill;
    push.refs.add(ref);
    addTrade(push, trade);
  }

  /** An old order that the stop ran into, at much the price that its owner had just dealt at, was no trap. */
  function isBystander({ sent, side }: Order, priceGrosze: PriceGrosze, { push }: Hunt): boolean {
    if (!push || push.first.at - sent.at <= memory) return false;
    const pushedAt = meanPriceGrosze(push.weightedSum, push.quantity);
    return 100 * (1 - priceGrosze / pushedAt) * direction(side) < thresholds.huntGain / 2;
  }

  function judge(hunt: Hunt, fill: Fill, { owner, side }: Order): void {
    const { push, back, beforeGrosze: before } = hunt;
    const { quantity } = back;
    const price = meanPriceGrosze(back.weightedSum, quantity);
    const saved = (each: Turnover): bigint =>
      (BigInt(before) * BigInt(each.quantity) - each.weightedSum) * BigInt(direction(side));
    // It gains by trading back at a better price than it pushed at, or by saving more than the push cost.
    if (
      push &&
      (price - meanPriceGrosze(push.weightedSum, push.quantity)) * direction(side) >= 0 &&
      saved(back) < saved(push)
    )
      return;
    const delay = fill.at - hunt.lastFired.at;
    const measures = meeting([
      measure("huntStops", hunt.stops),
      measure("huntDelay", delay / MINUTE),
      measure("huntReversed", push && (100 * quantity) / push.quantity),
      measure("huntGain", 100 * (1 - price / before) * direction(side)),
    ]);
    if (!measures) return;
    const { instrument } = fill.table;
    const others = [...hunt.victims].join(", ");
    found.set(hunt, {
      pattern: "stop-hunting",
      owners: [owner],
      instrument,
      date: fill.date,
      from: (push?.first ?? hunt.fired).at,
      until: fill.at,
      seq: hunt.fired.seq,
      measures,
      refs: hunt.refs,
      sentence: {
        key: `alert.stop-hunting.${side}`,
        figures: {
          owner: owner.label,
          others,
          instrument,
          before,
          quantity,
          price,
          seconds: Math.ceil(delay / SECOND),
        },
      },
    });
  }

  return {
    firing(firing) {
      const { stop, trigger, cause } = firing;
      const { table, side } = stop;
      if (stop.owner === cause.owner) return;
      const own = pushes.get(table.stake(cause.owner, side));
      const push = own?.last.seq === firing.seq ? own : null;
      // A trade against the stop's own direction was no push toward it.
      if (!push && trigger.when.startsWith("last") && trigger.instrument === table.instrument) return;
      const stake = table.stake(cause.owner, opposite(side));
      let hunt = hunts.get(stake);
      if (!hunt || hunt.push !== push || firing.at - hunt.lastFired.at > memory) {
        const beforeGrosze = push?.beforeGrosze ?? table.lastGrosze;
        if (beforeGrosze === null) return;
        const back = { weightedSum: 0n, quantity: 0 };
        const refs = new Set(push?.refs);
        hunt = {
          fired: firing,
          lastFired: firing,
          cause,
          push,
          beforeGrosze,
          stops: 0,
          victims: new Set(),
          back,
          refs,
        };
        hunts.set(stake, hunt);
      }
      hunt.lastFired = firing;
      hunt.stops++;
      if (hunt.victims.size < VICTIMS_NAMED) hunt.victims.add(stop.owner.member);
      hunt.refs.add(cause.ref).add(stop.ref);
    },
    fill(fill) {
      const { orders, table, trade } = fill;
      if (!orders || trade.kind !== "continuous") return;
      for (const side of SIDES) {
        const order = orders[side];
        if (order.imposed) continue;
        // In a trade with itself, the waiting side is only a prop.
        if (side !== trade.aggressor && orders.buy.owner === orders.sell.owner) continue;
        pushes.delete(table.stake(order.owner, opposite(side)));
        notePush(fill, order);
        const hunt = hunts.get(table.stake(order.owner, side));
        // A bid that sets off a stop and is filled by it is just a bid.
        if (!hunt || order === hunt.cause || fill.at - hunt.lastFired.at > memory) continue;
        if (isBystander(order, trade.priceGrosze, hunt)) continue;
        addTrade(hunt.back, trade);
        hunt.refs.add(order.ref);
        judge(hunt, fill, order);
      }
    },
    sightings: () => found.values(),
  };
}
