import { PAGE_SIZE, type Page } from "../../../shared/protocol/page.ts";

const BATCH_ROWS = 500;

/** The values for `key <= ? … LIMIT ? OFFSET ?`. */
type ListWindow = [upToKey: number, limit: number, offset: number];

export interface KeyedRecord {
  key: number;
  record: string;
}

/** A stored list, highest key first, that views read by the page and exports read whole. */
export interface Listing<Row> {
  read(window: ListWindow): KeyedRecord[];
  rowOf(record: never): Row;
}

export const rowsOf = <Row>({ rowOf }: Listing<Row>, records: KeyedRecord[]): Row[] =>
  records.map(({ record }) => rowOf(JSON.parse(record) as never));

export function pageOfList<Row>(listing: Listing<Row>, page: number): Page<Row> {
  // One row more than a page shows whether another follows.
  const records = listing.read([Number.MAX_SAFE_INTEGER, PAGE_SIZE + 1, page * PAGE_SIZE]);
  return { rows: rowsOf(listing, records.slice(0, PAGE_SIZE)), more: records.length > PAGE_SIZE };
}

/** Each batch resumes at the last one's key, so rows that arrive meanwhile neither repeat nor push out any. */
export function* wholeList<Row>(listing: Listing<Row>): Generator<Row> {
  let [upToKey, seenWithKey] = [Number.MAX_SAFE_INTEGER, 0];
  for (;;) {
    const records = listing.read([upToKey, BATCH_ROWS, seenWithKey]);
    yield* rowsOf(listing, records);
    if (records.length < BATCH_ROWS) return;
    for (const { key } of records) [upToKey, seenWithKey] = [key, key === upToKey ? seenWithKey + 1 : 1];
  }
}
