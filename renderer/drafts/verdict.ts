import { faultyColumn, isBlank } from "../../shared/drafts/basket.ts";
import { cellFault } from "../../shared/drafts/basket-cells.ts";
import { unitFigure } from "../../shared/power/contract-size.ts";
import type { BasketRow } from "../../shared/protocol/baskets.ts";
import type { Reason } from "../../shared/protocol/reasons.ts";
import type { Desk } from "./desk.ts";

export interface Remark {
  tone: "good" | "warning" | "bad" | "waiting";
  head: string;
  /** The tone's icon says as much as the head, so a cell short of room shows the reason alone. */
  obvious?: boolean;
  text?: string;
  reason?: Reason;
}

/** All that there is to say of a row, the weightiest first. */
export function remarksOn(
  { translator: { t }, reading, view }: Desk,
  { cells, order, refusal, check }: BasketRow,
): Remark[] {
  if (order?.sent) {
    const text =
      order.filled > 0 ? t("drafts.filled", { quantity: order.filled, ...unitFigure(cells.instrument) }) : "";
    return [{ tone: "waiting", head: t("drafts.sent", { status: order.status }), text }];
  }
  if (isBlank(cells)) return [];
  const faulty = faultyColumn(cells);
  if (faulty) {
    const { key, figures } = cellFault(cells, faulty, reading);
    return [{ tone: cells[faulty] == null ? "warning" : "bad", head: "", text: t(key, figures) }];
  }
  const remarks: Remark[] = [];
  if (check?.refusal) {
    const refusedAgain = refusal?.key === check.refusal.key;
    // A row refused for its values leaves no order to stay local.
    const refused = order ? "drafts.refused" : "drafts.refused-outright";
    const head = check.byDraw ? "drafts.by-draw" : refusedAgain ? refused : "verdict.refused";
    remarks.push({ tone: "bad", head: t(head), obvious: head === "verdict.refused", reason: check.refusal });
    if (refusedAgain) return remarks;
  } else if (check) {
    const cautions = check.cautions.map(({ key, ...figures }) => t(`caution.${key}`, figures));
    const fills = view.rehearsed?.fixingAt == null ? "drafts.fills-at-once" : "drafts.fills-at-fixing";
    const text = [
      ...cautions,
      check.filled > 0 ? t(fills, { quantity: check.filled, ...unitFigure(cells.instrument) }) : "",
    ].join(" ");
    remarks.push({ tone: cautions.length > 0 ? "warning" : "good", head: t("verdict.accepted"), text });
  }
  if (refusal) remarks.push({ tone: "waiting", head: t("drafts.refused-before"), reason: refusal });
  if (order?.protects)
    remarks.push({ tone: "waiting", head: "", text: t("drafts.protects", { deal: order.protects }) });
  return remarks;
}
