import { z } from "zod";
import type { INTEGRITY_FINDINGS } from "../messages/catalog/integrity-findings.ts";
import type { ExportStart } from "./exports.ts";
import type { Figures } from "./reasons.ts";
import { LANGUAGES } from "./vocabulary.ts";

export const CHECKS = ["file", "chain", "rerun", "snapshots", "lists", "head"] as const;
export type CheckName = (typeof CHECKS)[number];

type KindIn<Key> = Key extends `finding.${infer Kind}` ? Kind : never;
type FindingKind = KindIn<keyof typeof INTEGRITY_FINDINGS>;

/** Something wrong with a record. Its sentence is `finding.KIND`. */
export interface Finding {
  kind: FindingKind;
  /** The journal entry concerned, where there is one. */
  seq: number | null;
  figures: Figures;
}

export interface Check {
  name: CheckName;
  /** `skipped`: an earlier fault left nothing to compare with. `outdated`: an older Sesja made them. */
  outcome: "passed" | "failed" | "skipped" | "outdated";
  /** The tables, entries, snapshots or rows that agreed; for `head`, the entry that has the noted hash. */
  count: number;
}

export interface Verification {
  sound: boolean;
  /** As stored, whether or not it is sound. */
  head: { seq: number; hash: string } | null;
  /** The journal's first fault, if it has one, comes first. */
  findings: Finding[];
  checks: Check[];
  /** The tables that were made again and compared. */
  lists: string[];
  /** The tables that are no part of the record. */
  outside: string[];
}

/** A hash as it may be copied from paper: in either case, and broken by spaces. Null if it is not one. */
export function readHash(text: string): string | null {
  const hash = text.replace(/\s+/g, "").toLowerCase();
  return /^[\da-f]{64}$/.test(hash) ? hash : null;
}

export const INTEGRITY_REQUESTS = {
  "integrity.verify": z.strictObject({ head: z.hash("sha256").optional() }),
  /** Continued like any export. */
  "integrity.scenario": z.strictObject({ language: z.enum(LANGUAGES) }),
};

export interface IntegrityResults {
  "integrity.scenario": ExportStart | null;
}
