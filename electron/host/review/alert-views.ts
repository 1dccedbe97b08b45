import { PAGE_SIZE } from "../../../shared/protocol/page.ts";
import type { ReviewViews } from "./views.ts";

export const ALERT_VIEW_BUILDERS = {
  "review.alerts"({ scan: { alerts, thresholds, status, seq } }, { page }) {
    const rows = alerts
      .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
      .map(({ measures: _measures, refs: _refs, episodes: _episodes, ...summary }) => summary);
    return { rows, more: alerts.length > (page + 1) * PAGE_SIZE, total: alerts.length, thresholds, status, seq };
  },

  "review.alert": ({ scan }, { id }) => scan.alerts.find((alert) => alert.id === id) ?? null,
} satisfies Partial<ReviewViews>;
