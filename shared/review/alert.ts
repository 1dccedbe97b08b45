import type { Instant } from "../calendar/dates.ts";
import type { MessageKey } from "../messages/catalog/index.ts";
import type { Translator } from "../messages/translator.ts";
import type { Figures } from "../protocol/reasons.ts";
import { type InstrumentId, inLanguage, type MemberId, type Ref } from "../protocol/vocabulary.ts";
import { rightsOf, type VenueChoice } from "../rulebooks/venues.ts";
import type { Pattern } from "./patterns.ts";
import { THRESHOLD_SPECS, type ThresholdId } from "./threshold-specs.ts";
import type { Unit } from "./thresholds/spec.ts";

export const REFS_KEPT = 1000;
export const EPISODES_KEPT = 50;

/** A figure behind an alert. `THRESHOLD_SPECS[id]` has its label, its unit and the direction of its threshold. */
export interface Measure {
  id: ThresholdId;
  /** Null when there was nothing to compare with. */
  value: number | null;
  threshold: number;
  /** Some patterns can be shown in more than one way, so an alert need not meet every threshold. */
  met: boolean;
}

export interface Episode {
  from: Instant;
  until: Instant;
  /** The journal entry to jump to: the one in which the pattern shows best. */
  seq: number;
}

/**
 * An indicator to look into, not a finding. It gathers one day's episodes of one pattern by the same owners in one
 * instrument. Its span covers them all; its `seq`, measures and sentence are those of the strongest.
 */
export interface Alert extends Episode {
  /** Made of the pattern, day, instrument and owners alone, so it outlasts new entries and other thresholds. */
  id: string;
  pattern: Pattern;
  /** Those whose conduct is in question, in alphabetical order; never those who lost by it. */
  members: MemberId[];
  instrument: InstrumentId;
  /** From 0 to 100: 50 where the thresholds are only just met. It ranks alerts, and is not a probability. */
  score: number;
  measures: Measure[];
  sentence: { key: Extract<MessageKey, `alert.${string}`>; figures: Figures };
  /** The first `REFS_KEPT` orders and deals, of `refCount`. */
  refs: Ref[];
  refCount: number;
  /** The first `EPISODES_KEPT`, of `episodeCount`. */
  episodes: Episode[];
  episodeCount: number;
}

export const explainAlert = ({ sentence }: Alert, { t }: Translator): string => t(sentence.key, sentence.figures);

/** `12.5%`, `4×`, `30 s` */
export function amountText(unit: Unit, value: number | null, { t }: Translator): string {
  if (value === null) return "–";
  return unit === "minutes" && value < 1
    ? t("measure.seconds", { value: Math.round(value * 60) })
    : t(`measure.${unit}`, { value });
}

/** `at least 3×` */
export function thresholdText({ id, threshold }: Measure, translator: Translator): string {
  const { bound, unit } = THRESHOLD_SPECS[id];
  return translator.t(`measure.${bound}`, { amount: amountText(unit, threshold, translator) });
}

/** `Price impact: 0.2% (at least 0.3%, not met)` */
export function measureText(measure: Measure, translator: Translator): string {
  const { label, unit } = THRESHOLD_SPECS[measure.id];
  const against = thresholdText(measure, translator) + (measure.met ? "" : `, ${translator.t("alerts.not-met")}`);
  return `${inLanguage(label, translator.language)}: ${amountText(unit, measure.value, translator)} (${against})`;
}

/** Where the patterns come from. The reservation about certificates is made only where they trade. */
export const basisText = (choice: VenueChoice, { t }: Translator): string =>
  t("surveillance.basis") + (rightsOf(choice).length > 0 ? ` ${t("surveillance.analogy")}` : "");
