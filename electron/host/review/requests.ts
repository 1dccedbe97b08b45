import { ProblemError } from "../../../shared/protocol/problem.ts";
import { createReviewSample, reviewSampleSetup } from "../../review/sample.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import { EVIDENCE_HANDLERS } from "./integrity-requests.ts";
import { LOG_HANDLERS } from "./logs-requests.ts";
import { REPLAY_HANDLERS } from "./replay/answers.ts";

/** A feature's own handlers start from `host.requireReviewed()`, and are spread in here. */
export const REVIEW_HANDLERS = {
  ...EVIDENCE_HANDLERS,
  ...LOG_HANDLERS,
  ...REPLAY_HANDLERS,

  async "review.open"(host, { path }) {
    const chosen = path ?? (await host.dialogs?.chooseToOpen(host.home.folder));
    if (chosen) await host.review(chosen);
  },

  "review.sample"(host) {
    const setup = reviewSampleSetup(host.home.preferences.language ?? "en");
    const path = host.home.freePath(setup.title ?? "");
    createReviewSample(path, setup).close();
    return host.review(path);
  },

  "review.enter": (host) => host.review(host.requireRunning().workspace.path),

  "review.leave"(host) {
    const { path, noTrading } = host.requireReviewed().info;
    if (noTrading) throw new ProblemError(noTrading.key, noTrading.figures);
    return host.open(path);
  },

  "review.scan"(host, { thresholds }) {
    void host.requireReviewed().lookForAbuse(thresholds);
    host.home.setPreferences({ thresholds });
  },

  "review.cancel": (host, { task }) => host.requireReviewed().tasks.cancel(task),
} satisfies Partial<RequestHandlers>;
