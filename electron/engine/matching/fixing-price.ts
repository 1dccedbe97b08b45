import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { Candidate } from "../../../shared/protocol/events.ts";
import type { OutcomeKey } from "../../../shared/protocol/reasons.ts";
import type { TiePolicy, TieRules } from "../../../shared/rulebooks/rulebook.ts";

export interface PriceLevel {
  priceGrosze: PriceGrosze;
  quantity: Quantity;
}

const volumeOf = ({ buy, sell }: Candidate): Quantity => Math.min(buy, sell);
export const imbalanceOf = ({ buy, sell }: Candidate): Quantity => buy - sell;

/**
 * Demand and supply at every candidate price, lowest first; both sides are given best first.
 * They change only at a limit, so the grosze between two limits are one run, however many there are.
 */
export function candidatesFor(
  bids: readonly PriceLevel[],
  asks: readonly PriceLevel[],
  prices: "ticks" | "limits",
): Candidate[] {
  const runs: Candidate[] = [];
  let buy = bids.reduce((sum, level) => sum + level.quantity, 0);
  let sell = 0;
  const addRun = (fromGrosze: PriceGrosze, toGrosze: PriceGrosze): void => {
    const last = runs.at(-1);
    if (prices === "ticks" && last?.buy === buy && last.sell === sell) last.toGrosze = toGrosze;
    else runs.push({ fromGrosze, toGrosze, buy, sell });
  };
  for (let bidIndex = bids.length - 1, askIndex = 0; bidIndex >= 0 || askIndex < asks.length; ) {
    const [bid, ask] = [bids[bidIndex], asks[askIndex]];
    const limit = Math.min(bid?.priceGrosze ?? Number.POSITIVE_INFINITY, ask?.priceGrosze ?? Number.POSITIVE_INFINITY);
    const gapFrom = (runs.at(-1)?.toGrosze ?? limit) + 1;
    if (prices === "ticks" && gapFrom < limit) addRun(gapFrom, limit - 1);
    if (ask?.priceGrosze === limit) {
      sell += ask.quantity;
      askIndex++;
    }
    addRun(limit, limit);
    if (bid?.priceGrosze === limit) {
      buy -= bid.quantity;
      bidIndex--;
    }
  }
  return runs;
}

/** One price, or two to draw between. */
export type Choice = [PriceGrosze] | [PriceGrosze, PriceGrosze];

export interface Decision {
  key: OutcomeKey;
  choice: Choice;
  quantity: Quantity;
  /** The range of prices still tied when the deciding rule was applied. */
  lowGrosze: PriceGrosze;
  highGrosze: PriceGrosze;
}

function extremes(runs: readonly Candidate[]): [PriceGrosze, PriceGrosze] {
  return [defined(runs[0], "a tied run").fromGrosze, defined(runs.at(-1), "a tied run").toGrosze];
}

const TIE_POLICIES: Record<TiePolicy, (tied: readonly Candidate[]) => [OutcomeKey, Choice]> = {
  "draw-between-extremes": (tied) => [
    tied.some(imbalanceOf) ? "fixed-draw-both-signs" : "fixed-draw-balanced",
    extremes(tied),
  ],

  "mean-of-extremes"(tied) {
    const [low, high] = extremes(tied);
    const below = (low + high) >> 1;
    return (low + high) % 2 === 0 ? ["fixed-mean", [below]] : ["fixed-mean-draw", [below, below + 1]];
  },

  "draw-at-sign-change"(tied) {
    const [, highestPositive] = extremes(tied.filter((run) => imbalanceOf(run) > 0));
    const [lowestNegative] = extremes(tied.filter((run) => imbalanceOf(run) < 0));
    return ["fixed-draw-sign-change", [highestPositive, lowestNegative]];
  },
};

function keepGreatest(runs: readonly Candidate[], score: (run: Candidate) => number): Candidate[] {
  const greatest = runs.reduce((most, run) => Math.max(most, score(run)), Number.NEGATIVE_INFINITY);
  return runs.filter((run) => score(run) === greatest);
}

/** Null when no price would trade anything. */
export function decidePrice(candidates: readonly Candidate[], ties: TieRules): Decision | null {
  const byVolume = keepGreatest(candidates, volumeOf);
  const quantity = byVolume[0] ? volumeOf(byVolume[0]) : 0;
  if (quantity === 0) return null;
  const decided = (key: OutcomeKey, choice: Choice, among: readonly Candidate[]): Decision => {
    const [lowGrosze, highGrosze] = extremes(among);
    return { key, choice, quantity, lowGrosze, highGrosze };
  };
  const tied = keepGreatest(byVolume, (run) => -Math.abs(imbalanceOf(run)));
  const [low, high] = extremes(tied);
  if (low === high) return decided(byVolume.length === 1 ? "fixed-by-volume" : "fixed-by-imbalance", [low], byVolume);
  if (tied.every((run) => imbalanceOf(run) > 0)) return decided("fixed-highest", [high], tied);
  if (tied.every((run) => imbalanceOf(run) < 0)) return decided("fixed-lowest", [low], tied);
  return decided(...TIE_POLICIES[tied.some(imbalanceOf) ? ties.bothSigns : ties.balanced](tied), tied);
}

const RUNS_SHOWN_EACH_SIDE = 40;

/** The runs that explain a price; a deep book has far more than anyone could read. */
export function runsAround(candidates: readonly Candidate[], priceGrosze: PriceGrosze): Candidate[] {
  const index = candidates.findIndex((run) => run.toGrosze >= priceGrosze);
  return candidates.slice(Math.max(0, index - RUNS_SHOWN_EACH_SIDE), index + RUNS_SHOWN_EACH_SIDE + 1);
}

export function runAt(candidates: readonly Candidate[], priceGrosze: PriceGrosze): Candidate {
  return defined(
    candidates.find((run) => run.toGrosze >= priceGrosze),
    "the run holding the price",
  );
}
