import { z } from "zod";
import { RULEBOOK_IDS, type RulebookId } from "../rulebooks/registry.ts";
import type { Page } from "./page.ts";
import type { Citation } from "./reasons.ts";
import { LANGUAGES } from "./vocabulary.ts";

/** The terminal reads a file in one go; the command line takes any scenario. */
export const MAX_COMPARED_BYTES = 1024 * 1024;

export const SECTIONS = ["steps", "fixings", "trades", "orders", "deals", "indices", "balances"] as const;
export type Section = (typeof SECTIONS)[number];

export type Both<Item> = [left: Item, right: Item];

const rulebook = z.enum(RULEBOOK_IDS);
const job = z.uuid();

/** None needs a workspace. As with an export, the window asks a job to continue until it is done. */
export const COMPARE_REQUESTS = {
  "compare.start": z.strictObject({
    fileName: z.string().max(255),
    base64: z.string().max(Math.ceil(MAX_COMPARED_BYTES / 3) * 4),
    rulebooks: z.tuple([rulebook, rulebook]),
    adapt: z.boolean(),
    language: z.enum(LANGUAGES),
  }),
  "compare.continue": z.strictObject({ job }),
  "compare.rows": z.strictObject({ job, section: z.enum(SECTIONS), all: z.boolean(), page: z.int().min(0) }),
  "compare.end": z.strictObject({ job }),
};

export interface ComparisonSummary {
  title: string | null;
  writtenFor: RulebookId;
  rulebooks: Both<RulebookId>;
  /** What was changed so that the scenario could run under a rulebook that it was not written for. */
  adaptations: string[];
  counts: Record<Section, { rows: number; different: number }>;
}

export interface ShownOutcome {
  facts: { text: string; differs: boolean }[];
  why: (Citation & { message: string }) | null;
}

/** One thing under both rulebooks, in words. A side is null where it did not happen. */
export interface ShownPair {
  subject: string;
  sides: Both<ShownOutcome | null>;
  differs: boolean;
}

export interface CompareResults {
  /** `faults` has a line for each thing wrong with the file. */
  "compare.start": { job: string } | { faults: string[] };
  /** `done` runs from 0 to 1, and the summary comes at the end. */
  "compare.continue": { done: number; summary: ComparisonSummary | null };
  "compare.rows": Page<ShownPair>;
}
