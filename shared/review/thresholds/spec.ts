import type { Bilingual } from "../../protocol/vocabulary.ts";
import type { Pattern } from "../patterns.ts";

export type Unit = "percent" | "times" | "count" | "seconds" | "minutes" | "days";

/** All that a form needs. A label that starts with "Or" is an alternative to the one before it. */
export interface ThresholdSpec {
  pattern: Pattern;
  bound: "at-least" | "at-most";
  initial: number;
  unit: Unit;
  min: number;
  max: number;
  label: Bilingual;
}

const bounded =
  (bound: ThresholdSpec["bound"]) =>
  (pattern: Pattern, initial: number, unit: Unit, [min, max]: [number, number], label: Bilingual): ThresholdSpec => ({
    pattern,
    bound,
    initial,
    unit,
    min,
    max,
    label,
  });
export const atLeast = bounded("at-least");
export const atMost = bounded("at-most");
