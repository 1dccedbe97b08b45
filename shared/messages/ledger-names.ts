import { type FigureName, LEDGER_FIGURES, type LedgerAccount, type MemberAccount } from "../money/ledger.ts";
import { OUTSIDE_MARKETS } from "../money/markets.ts";
import type { StatementLine } from "../money/statement.ts";
import type { LedgerEntry, LedgerSelection, WeekRow } from "../protocol/accounts.ts";
import type { Rulebook } from "../rulebooks/rulebook.ts";
import type { Translate } from "./translator.ts";

const isAccount = (figure: FigureName): figure is MemberAccount => !(figure in LEDGER_FIGURES);

const HOUSE_NAMED = ["outside", "funds", "blocked", "payable", "exchange-clearing", "exchange-fees"] as const;

/** A clearing house has its own names for the accounts that it uses. */
export function accountTerm(account: LedgerAccount, { house }: Rulebook) {
  const named = house && HOUSE_NAMED.find((each) => each === account);
  return named ? (`house-${named}` as const) : account;
}

export const figureName = (t: Translate, figure: FigureName): string =>
  t(isAccount(figure) ? `ledger-account.${figure}` : `ledger-sum.${figure}`);

export function selectionName(t: Translate, selection: LedgerSelection): string {
  if ("figure" in selection) return figureName(t, selection.figure);
  const { week, line, market } = selection;
  const what = line ? chargeName(t, line) : t(market ? `account-market.${market}` : "ledger.net");
  return t("ledger.of-week", { week, what });
}

/** A line of a report or an invoice. A contract's says which days it pays for, and what the Board has corrected. */
export function chargeName(t: Translate, line: Pick<StatementLine, "kind" | "item" | "delivered">): string {
  const { kind, item, delivered } = line;
  const outside = OUTSIDE_MARKETS.some((market) => market === item);
  const name = t(outside ? `charge.outside-${kind}` : `charge.${kind}`, { item });
  if (!delivered) return name;
  const { from, to, correctionGrosze: correction } = delivered;
  const charge = t(from === to ? "charge.delivered-once" : "charge.delivered", { charge: name, from, to });
  return correction === 0 ? charge : t("charge.corrected", { charge, correction });
}

export function documentText(t: Translate, { document, trade, reason }: LedgerEntry): string | null {
  if (document?.kind === "day" && reason.key === "posted-delivery")
    return t("ledger.document-delivery", { id: document.id });
  // A day's clearing or bank report needs no name beyond its time.
  if (!document || document.kind === "day") return null;
  if (document.kind === "outside") {
    const text = t(document.reversal ? "ledger.document-reversal" : "ledger.document-outside", { id: document.id });
    return document.reference ? `${text}: ${document.reference}` : text;
  }
  return t(`ledger.document-${document.kind}`, { id: document.id, ...trade });
}

/** Which way a week's net goes, or went. */
export function netName(t: Translate, { netGrosze, status }: WeekRow): string {
  if (netGrosze === 0) return t("week.even");
  if (status === "paid") return t(netGrosze > 0 ? "week.received" : "week.paid");
  return t(netGrosze > 0 ? "week.to-receive" : "week.to-pay");
}
