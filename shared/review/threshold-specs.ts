import { COLLUSION_THRESHOLDS } from "./thresholds/collusion.ts";
import { OTC_THRESHOLDS } from "./thresholds/otc.ts";
import { PRICE_MOVE_THRESHOLDS } from "./thresholds/price-moves.ts";
import { SPOOFING_THRESHOLDS } from "./thresholds/spoofing.ts";

export const THRESHOLD_SPECS = {
  ...COLLUSION_THRESHOLDS,
  ...SPOOFING_THRESHOLDS,
  ...PRICE_MOVE_THRESHOLDS,
  ...OTC_THRESHOLDS,
};

export type ThresholdId = keyof typeof THRESHOLD_SPECS;
