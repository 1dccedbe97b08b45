import { isMemberAct } from "../../../shared/protocol/commands.ts";
import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import type { ReasonKey } from "../../../shared/protocol/reasons.ts";
import type { Ref } from "../../../shared/protocol/vocabulary.ts";
import { noticeOf } from "../../../shared/records/notices.ts";
import type { Rulebook } from "../../../shared/rulebooks/rulebook.ts";
import type { Sql } from "../store/sql.ts";

export const DESK_SCHEMA = `
CREATE TABLE desk_notices (id INTEGER PRIMARY KEY, record TEXT NOT NULL) STRICT;

-- The orders and deals that the operator entered, or confirmed from paper.
CREATE TABLE desk_refs (ref TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
`;

const FOLLOWED = new Set<ReasonKey>(["placed-close-out", "paper-posted", "paper-confirmed", "paper-mismatch"]);

const TOLD = new Set<ReasonKey>([
  "rights-adjusted",
  "cash-adjusted",
  "certificate-issued",
  "certificate-straddles",
  "removed-barred",
  "deal-party-barred",
  "deal-day-cancelled",
  "fixing-postponed",
  "fixing-not-held",
  "week-paid-from-block",
  "house-arrears",
  "house-arrears-paid",
  "bill-collected-late",
  "week-overdue",
  "week-arrears-paid",
]);

export const isDeskRef = (sql: Sql, ref: string): boolean =>
  sql.row("SELECT 1 FROM desk_refs WHERE ref = ?", ref) !== undefined;

/** The operator hears of its own acts, of what came of them, and of what it may have to act on. */
function concernsDesk(refs: ReadonlySet<Ref>, event: ExchangeEvent): boolean {
  switch (event.type) {
    case "refused":
      return !isMemberAct(event.act);
    case "house-invoice":
      return event.invoice.corrects !== null;
    case "trade":
      return refs.has(event.buyRef) || refs.has(event.sellRef);
    case "order-ended":
    case "deal-ended":
      return TOLD.has(event.reason.key) || refs.has(event.ref);
    case "own-tender":
      return !event.reason.key.startsWith("tender-bid-");
    case "tender":
    case "hourly-prices":
    case "house-notice":
    case "house-calls":
    case "house-close-out":
    case "house-application":
    case "house-pledge":
    case "house-word":
    case "house-terms":
    case "house-extras":
    case "halted":
    case "resumed":
    case "news":
    case "steered":
    case "day-changed":
    case "series":
    case "parameters-changed":
    case "member-changed":
    case "client-opened":
    case "margin-news":
    case "fund-used":
    case "price-corrected":
    case "outside-imported":
    case "irdn24-changed":
    case "shortfall":
      return true;
    default:
      return TOLD.has(event.reason.key) || FOLLOWED.has(event.reason.key);
  }
}

/** Gives what takes each event into the operator's tables. */
export function deskRecorder(sql: Sql, rulebook: Rulebook): (event: ExchangeEvent) => void {
  const refs = new Set(sql.rows<{ ref: Ref }>("SELECT ref FROM desk_refs").map(({ ref }) => ref));
  return (event) => {
    if ("ref" in event && event.ref !== null && FOLLOWED.has(event.reason.key)) {
      refs.add(event.ref);
      sql.run("INSERT OR IGNORE INTO desk_refs VALUES (?)", event.ref);
    }
    if (!concernsDesk(refs, event)) return;
    const notice = noticeOf(event, rulebook);
    const subject = ["member" in event && event.member, notice.ref].filter(Boolean).join(" ");
    sql.run("INSERT INTO desk_notices (record) VALUES (?)", JSON.stringify({ ...notice, subject }));
  };
}
