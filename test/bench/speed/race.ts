import { timed } from "./clocks.ts";
import { TradeLog } from "./trade-log.ts";

function feed(runner, steps, log) {
  for (let place = 0; place < steps.length; place++) runner.take(steps[place], log);
}

/** Times a new runner over all the steps, after another has taken the first tenth so that the code is compiled. */
export function race(makeRunner, steps) {
  const [runner, log] = [makeRunner(), new TradeLog(steps.length)];
  globalThis.gc?.();
  feed(makeRunner(), steps.slice(0, steps.length / 10), new TradeLog(0));
  const { cpu } = timed(() => feed(runner, steps, log));
  return { runner, cpu, trades: log.all() };
}
