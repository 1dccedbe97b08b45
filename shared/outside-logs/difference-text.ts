import type { Instant } from "../calendar/dates.ts";
import { exactTime } from "../calendar/exact-time.ts";
import type { Translator } from "../messages/translator.ts";
import { unitFigure } from "../power/contract-size.ts";
import type { DueTrade, RecordedTrade, TradeDifference } from "../protocol/outside-logs.ts";

export const stampText = (at: Instant): string => exactTime(at).replace("T", " ");

/** `ALFA (A-17)`, or as much of it as is known. */
export const partyText = (member: string | undefined, ref: string | undefined): string =>
  member && ref ? `${member} (${ref})` : (member ?? ref ?? "–");

export function tradeText(trade: RecordedTrade | DueTrade, { t }: Translator): string {
  const { at, instrument, quantity, priceGrosze: price, buyer, buyRef, seller, sellRef } = trade;
  const parties = { buyer: partyText(buyer, buyRef), seller: partyText(seller, sellRef) };
  return t("logs.trade", { at: stampText(at), instrument, quantity, price, ...unitFigure(instrument), ...parties });
}

/** The rule that the recorded trade goes against, without its citation. */
export function ruleText({ kinds, due, reason, ref }: TradeDifference, { t, explain }: Translator): string {
  const sentences = kinds.map((kind) => {
    if (!due) return t(ref === null ? "logs.rule.extra" : "logs.rule.order-gone", { ref });
    if (due.kind === "follow-up" && kind === "price") return t("logs.rule.follow-up.price");
    return t(`logs.rule.${due.kind === "fixing" ? "fixing" : "continuous"}.${kind as Exclude<typeof kind, "extra">}`);
  });
  return [...sentences, ...(reason ? [explain(reason)] : [])].join(" ");
}
