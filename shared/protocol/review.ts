import { z } from "zod";
import type { RulebookId } from "../rulebooks/registry.ts";
import { CASE_REQUESTS, type CaseResults } from "./cases.ts";
import { INTEGRITY_REQUESTS, type IntegrityResults, type Verification } from "./integrity.ts";
import { LOG_REQUESTS, type LogResults } from "./outside-logs.ts";
import type { Problem } from "./problem.ts";
import { ALERT_REQUESTS, ALERT_VIEWS, type AlertViewData } from "./review-alerts.ts";
import {
  REPLAY_REQUESTS,
  REPLAY_TABLES,
  REPLAY_VIEWS,
  type ReplayResults,
  type ReplayViewData,
} from "./review-replay.ts";
import { TRAIL_REQUESTS, TRAIL_TABLES, TRAIL_VIEWS, type TrailResults, type TrailViewData } from "./review-trail.ts";
import type { InstrumentId, MemberId } from "./vocabulary.ts";

/** Long work in a review. Each has a label, `review.task.NAME`, in the catalogue. */
const REVIEW_TASKS = ["reading", "alerts", "verify"] as const;
export type ReviewTask = (typeof REVIEW_TASKS)[number];

export interface Progress {
  done: number;
  total: number;
}

export interface ReviewInfo {
  path: string;
  title: string;
  rulebook: RulebookId;
  alongside: RulebookId[];
  instruments: InstrumentId[];
  members: { id: MemberId; name: string | null }[];
  /** The journal's last entry, with its hash in hexadecimal. */
  head: { seq: number; hash: string };
  /** Set once the chain is found broken. The record can still be read. */
  damage: Problem | null;
  /** Why the workspace cannot go back to trading. */
  noTrading: Problem | null;
}

const nothing = z.strictObject({});

export const REVIEW_REQUESTS = {
  ...ALERT_REQUESTS,
  ...CASE_REQUESTS,
  ...INTEGRITY_REQUESTS,
  ...LOG_REQUESTS,
  ...REPLAY_REQUESTS,
  ...TRAIL_REQUESTS,
  /** With no path, the desktop window asks for one. */
  "review.open": z.strictObject({ path: z.string().min(1).max(4096).optional() }),
  /** Makes the sample with abuse in it, and reviews that. */
  "review.sample": nothing,
  /** Stops the open workspace and reviews it. */
  "review.enter": nothing,
  /** Opens the reviewed workspace for trading. */
  "review.leave": nothing,
  "review.cancel": z.strictObject({ task: z.enum(REVIEW_TASKS) }),
};

export type ReviewResults = CaseResults & IntegrityResults & LogResults & ReplayResults & TrailResults;

/** These are null unless a workspace is under review, and then all others but `app` are. */
export const REVIEW_VIEWS = {
  ...ALERT_VIEWS,
  ...REPLAY_VIEWS,
  ...TRAIL_VIEWS,
  "review.integrity": nothing,
  "review.tasks": nothing,
};

export type ReviewViewName = keyof typeof REVIEW_VIEWS;

export interface ReviewViewData extends AlertViewData, ReplayViewData, TrailViewData {
  /** The latest verification; null until one has ended. */
  "review.integrity": Verification;
  /** Those under way. */
  "review.tasks": Partial<Record<ReviewTask, Progress>>;
}

/** What a reviewer can export, and what each is asked with. */
export const REVIEW_TABLES = {
  ...REPLAY_TABLES,
  ...TRAIL_TABLES,
  "review-alerts": nothing,
};
