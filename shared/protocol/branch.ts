import { z } from "zod";
import type { Instant } from "../calendar/dates.ts";
import type { Notice } from "../records/notices.ts";
import type { Command } from "./commands.ts";
import { LANGUAGES, type MemberId } from "./vocabulary.ts";

const seq = z.int().min(0);
const instant = z.int().min(0).max(8e15);

/** A moment to go back to. */
const pointSchema = z.union([
  /** As the clock reached this instant, before any command that a person sent at it. */
  z.strictObject({ at: instant }),
  z.strictObject({ beforeEntry: seq }),
  /** Before this order was placed. */
  z.strictObject({ beforeOrder: z.string().max(200) }),
  /** As the replay shows it: this entry done, and the clock at or past it. */
  z.strictObject({ afterEntry: seq, clock: instant }),
]);
export type Point = z.infer<typeof pointSchema>;

export const branchOriginSchema = z.object({
  path: z.string(),
  title: z.string(),
  at: z.int(),
  /** The last entry that the two have in common, with its hash in hexadecimal. */
  seq: z.int(),
  hash: z.string(),
  /** It was under review, and is opened so again, since trading would write to the evidence. */
  reviewed: z.boolean(),
});
export type BranchOrigin = z.infer<typeof branchOriginSchema>;

const nothing = z.strictObject({});
const wanted = z.strictObject({ point: pointSchema, language: z.enum(LANGUAGES) });

export const BRANCH_REQUESTS = {
  "branch.moments": nothing,
  "branch.preview": wanted,
  /** Answered once the branch is open, or has been cancelled. */
  "branch.make": wanted,
  "branch.cancel": nothing,
  /** Opens the workspace that this one was branched from. */
  "branch.back": nothing,
};

export interface OwnCommand {
  seq: number;
  at: Instant;
  act: Command["do"];
  /** What the seat was told of it. */
  notice: Notice | null;
}

export type Milestone = "start" | "entry" | "fixing" | "continuous" | "close" | "otc" | "acceptance";

/** Each list has the newest first. */
export interface Moments {
  now: Instant;
  commands: OwnCommand[];
  phases: { at: Instant; name: Milestone; venue?: string }[];
}

export interface Split {
  kept: number;
  left: number;
}

export interface BranchPreview {
  at: Instant;
  path: string;
  seat: MemberId | null;
  entries: Split;
  commands: Split;
  trades: Split;
  baskets: number;
  /** Simulated traders will be at work in it. */
  simulated: boolean;
}

export interface BranchResults {
  "branch.moments": Moments;
  "branch.preview": BranchPreview;
  /** False if it was cancelled. */
  "branch.make": boolean;
}
