import { PAGE_SIZE, type Page } from "../../../shared/protocol/page.ts";
import type { Account } from "../../engine/accounts/account.ts";
import { pageOf } from "./context.ts";
import { type KeyedRecord, type Listing, pageOfList, rowsOf } from "./listing.ts";

interface Top {
  key: number;
  /** One more than a page, if there are as many. */
  rows: unknown[];
  /** How many were new last time, which is the best guess for the next. */
  added: number;
}

/** A failed commit replaces the accounts, and these go with them. */
const tops = new WeakMap<Account, Map<string, Top>>();

/** For a list whose rows never change or leave: its first page is kept, and only the rows new since are read. */
export function pageOfGrowingList<Row>(account: Account, name: string, listing: Listing<Row>, page: number): Page<Row> {
  if (page > 0) return pageOfList(listing, page);
  const own = tops.get(account) ?? new Map<string, Top>();
  const top = own.get(name) ?? { key: 0, rows: [], added: PAGE_SIZE };
  const newest = (limit: number): KeyedRecord[] =>
    listing.read([Number.MAX_SAFE_INTEGER, limit, 0]).filter(({ key }) => key > top.key);
  const guess = Math.min(2 * top.added + 4, PAGE_SIZE + 1);
  const some = newest(guess);
  const added = some.length === guess && guess <= PAGE_SIZE ? newest(PAGE_SIZE + 1) : some;
  const rows = [...rowsOf(listing, added), ...(top.rows as Row[])].slice(0, PAGE_SIZE + 1);
  tops.set(account, own.set(name, { key: added[0]?.key ?? top.key, rows, added: added.length }));
  return pageOf(rows);
}
