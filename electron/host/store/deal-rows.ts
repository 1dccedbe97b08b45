import type { MemberId } from "../../../shared/protocol/vocabulary.ts";
import type { RecordStore } from "../../../shared/records/apply-event.ts";
import type { DealRecord } from "../../../shared/records/deal-record.ts";
import type { Sql } from "./sql.ts";

/** The member whose move it is. */
function awaitedMember(deal: DealRecord): MemberId | null {
  if (deal.status === "posted") return deal.postedBy === "buy" ? deal.seller : deal.buyer;
  if (deal.status !== "confirmed" || deal.withdrawalAskedBy === null) return null;
  return deal.withdrawalAskedBy === deal.buyer ? deal.seller : deal.buyer;
}

/** `seq` gives the entry being listed. */
export const dealRows = (sql: Sql, seq: () => number): RecordStore<DealRecord> => ({
  get: (ref) => sql.records<DealRecord>("SELECT record FROM deals WHERE ref = ?", ref)[0],
  set: (ref, deal) =>
    sql.run(
      `INSERT INTO deals (ref, buyer, seller, awaits, ended_seq, record) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (ref)
       DO UPDATE SET awaits = excluded.awaits, ended_seq = excluded.ended_seq, record = excluded.record`,
      ref,
      deal.buyer,
      deal.seller,
      awaitedMember(deal),
      deal.endReason ? seq() : null,
      JSON.stringify(deal),
    ),
});
