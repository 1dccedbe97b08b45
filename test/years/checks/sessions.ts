import { marketOf } from "../../../shared/protocol/vocabulary.ts";
import { must } from "./sums.ts";

/** Nothing trades in a halt, and no Stop Loss waits on a last price that has been reached. */
export function sessionsCheck(state) {
  const [halted, last] = [new Set(), new Map()];
  return {
    follow({ events }) {
      for (const { type, at, instrument, kind, priceGrosze, settledOn, number } of events) {
        if (type === "halted") halted.add(instrument);
        if (type === "resumed") halted.delete(instrument);
        if (type === "series" && !state.markets.get(instrument)?.halt) halted.delete(instrument);
        if (type !== "trade" || marketOf(kind) !== "session") continue;
        must(!halted.has(instrument), "trade", number, "was made in a halt");
        if (!settledOn) last.set(instrument, { at, priceGrosze });
      }
    },
    check(orders) {
      for (const { ref, instrument, status, trigger } of orders) {
        const { venue } = state.markets.get(instrument);
        if (status !== "waiting" || venue.status.phase !== "continuous" || halted.has(instrument)) continue;
        const seen = last.get(trigger.instrument);
        const sign = { "last<=": -1, "last>=": 1 }[trigger.when];
        const reached = seen?.at >= venue.today.span.from && (seen.priceGrosze - trigger.limitGrosze) * sign >= 0;
        must(!reached, ref, "still waits");
      }
    },
  };
}
