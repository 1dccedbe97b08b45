import {
  type Balances,
  isExchangeAccount,
  type LedgerAccount,
  MEMBER_ACCOUNTS,
  zeroBalances,
} from "../../../shared/money/ledger.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { MemberId } from "../../../shared/protocol/vocabulary.ts";
import { NewRows } from "../store/new-rows.ts";
import type { Sql } from "../store/sql.ts";

export const bitOf = (name: LedgerAccount): number =>
  isExchangeAccount(name) ? 0 : 1 << MEMBER_ACCOUNTS.indexOf(name);

/** The ledger's table. Each row holds its member's balances after the posting. */
export class PostingRows {
  readonly #sql: Sql;
  readonly #rows: NewRows;
  readonly #latest = new Map<MemberId, Balances>();

  constructor(sql: Sql) {
    this.#sql = sql;
    this.#rows = new NewRows(sql, "postings", 9);
  }

  add({ type: _type, member, ...posting }: EventOf<"posting">): void {
    const { number, week, from, to, amountGrosze, document, reason } = posting;
    const balances = this.#latest.get(member) ?? this.#stored(member) ?? zeroBalances(MEMBER_ACCOUNTS);
    if (!isExchangeAccount(from)) balances[from] -= amountGrosze;
    if (!isExchangeAccount(to)) balances[to] += amountGrosze;
    this.#latest.set(member, balances);
    const trade = document?.kind === "trade" ? document.id : null;
    const entry = JSON.stringify({ ...posting, balances });
    this.#rows.add(number, member, week, bitOf(from), bitOf(to), reason.key, amountGrosze, trade, entry);
  }

  flush(): void {
    this.#rows.flush();
  }

  #stored(member: MemberId): Balances | undefined {
    const query = "SELECT entry -> 'balances' AS record FROM postings WHERE member = ? ORDER BY number DESC LIMIT 1";
    return this.#sql.records<Balances>(query, member)[0];
  }
}
