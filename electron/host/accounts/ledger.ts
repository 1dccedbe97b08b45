import { nextBankReport } from "../../../shared/calendar/payment-calendar.ts";
import { accountsOf, type FigureName, figureOf, type LedgerAccount } from "../../../shared/money/ledger.ts";
import { marketOfItem } from "../../../shared/money/markets.ts";
import type { MoneyGrosze } from "../../../shared/money/units.ts";
import type { BankMovement, LedgerEntry, LedgerRow, LedgerSelection } from "../../../shared/protocol/accounts.ts";
import type { EventOf } from "../../../shared/protocol/events.ts";
import type { SeatContext } from "../views/context.ts";
import type { Listing } from "../views/listing.ts";
import { bitOf } from "./posting-rows.ts";
import { weekView } from "./weeks.ts";

interface Filter {
  where: string;
  values: (string | number)[];
}

type Stored = Omit<LedgerEntry, "trade"> & { trade: EventOf<"trade"> | null };

const FROM = "postings LEFT JOIN trades ON trades.number = postings.trade";

const maskOf = (figure: FigureName): number => accountsOf(figure).reduce((mask, name) => mask | bitOf(name), 0);

/** A posting between two of a figure's own accounts leaves it as it was, and so is not behind it. */
const crossing = (figure: FigureName): string =>
  `((source & ${maskOf(figure)}) > 0) != ((target & ${maskOf(figure)}) > 0)`;

function changeIn(figure: FigureName, { from, to, amountGrosze }: LedgerEntry): MoneyGrosze {
  const within = (name: LedgerAccount): number => Number((bitOf(name) & maskOf(figure)) > 0);
  return (within(to) - within(from)) * amountGrosze;
}

const isPartOfWeek = (selection: LedgerSelection): boolean =>
  "week" in selection && (selection.line ?? selection.market) !== undefined;

/** A part of a week takes in the delivery that was fixed before the week opened; the whole has it as one entry. */
const figureIn = (selection: LedgerSelection): FigureName =>
  "figure" in selection ? selection.figure : isPartOfWeek(selection) ? "unclosed" : "weekSoFar";

// A trade's postings leave it to the trade to say which line they are on.
const KIND = "coalesce(entry ->> '$.line.kind', replace(cause, 'posted-', ''))";
const ITEM = "coalesce(entry ->> '$.line.item', trades.instrument)";
const VAT_RATE = "coalesce(entry ->> '$.line.vatRate', trades.record ->> 'vatRate')";

function filterOf(context: SeatContext, selection: LedgerSelection): Filter {
  const where = crossing(figureIn(selection));
  if ("figure" in selection) return { where, values: [] };
  const { week, line, market } = selection;
  if (line) {
    const values = [week, line.kind, line.item, line.vatRate];
    return { where: `week = ? AND ${KIND} = ? AND ${ITEM} = ? AND ${VAT_RATE} = ?`, values };
  }
  if (!market) return { where: `week = ? AND ${where} AND cause != 'posted-week-closed'`, values: [week] };
  const items = weekView(context, week)?.lines.flatMap(({ item }) => (marketOfItem(item) === market ? item : []));
  return {
    where: `week = ? AND ${KIND} IN ('purchase', 'sale', 'fee') AND ${ITEM} IN (SELECT value FROM json_each(?))`,
    values: [week, JSON.stringify(items ?? [])],
  };
}

function listOf<Row>({ sql, account }: SeatContext, filter: Filter, rowOf: (entry: LedgerEntry) => Row): Listing<Row> {
  function ownSide({ trade, reason }: Stored): LedgerEntry["trade"] {
    if (!trade) return null;
    const { instrument, quantity, priceGrosze, buyer, seller, buyRef, sellRef } = trade;
    const buying = reason.key === "posted-fee" ? buyer === account.id : reason.key === "posted-purchase";
    const ref = reason.key === "posted-fee" && buyer === seller ? null : buying ? buyRef : sellRef;
    return { ref, instrument, quantity, priceGrosze };
  }
  return {
    read: (window) =>
      sql.rows(
        `SELECT postings.number AS key, json_set(entry, '$.trade', json(trades.record)) AS record FROM ${FROM}
         WHERE member = ? AND ${filter.where} AND postings.number <= ? ORDER BY postings.number DESC LIMIT ? OFFSET ?`,
        account.id,
        ...filter.values,
        ...window,
      ),
    rowOf: (stored: Stored) => rowOf({ ...stored, trade: ownSide(stored) }),
  };
}

export function ledgerList(context: SeatContext, selection: LedgerSelection): Listing<LedgerRow> {
  const figure = figureIn(selection);
  return listOf(context, filterOf(context, selection), (entry) => ({
    ...entry,
    changeGrosze: changeIn(figure, entry),
    balanceGrosze: isPartOfWeek(selection) ? null : figureOf(entry.balances, figure),
  }));
}

export function ledgerTotal(context: SeatContext, selection: LedgerSelection): MoneyGrosze {
  const { sql, account } = context;
  if ("figure" in selection) return figureOf(account.books.balances, selection.figure);
  const { where, values } = filterOf(context, selection);
  const sum = sql.row<{ total: number | null }>(
    `SELECT sum(iif(target & ${maskOf(figureIn(selection))}, amount, -amount)) AS total FROM ${FROM} WHERE member = ? AND ${where}`,
    account.id,
    ...values,
  );
  return sum?.total ?? 0;
}

/** What the bank's own statement would show: money in and out, and changes to the block. */
export function bankList(context: SeatContext): Listing<BankMovement> {
  const { settlement } = context.state.rulebook;
  const where = `(${crossing("purchaseAccount")} OR ${crossing("blocked")})`;
  return listOf(context, { where, values: [] }, (entry) => {
    const { number, at, reason, balances } = entry;
    // A payment takes cash and debt away together.
    const atOnce = changeIn("collateral", entry) !== 0 && reason.key !== "posted-payment";
    const reported = settlement && changeIn("unreported", entry) !== 0;
    return {
      number,
      at,
      reason,
      changeGrosze: changeIn("purchaseAccount", entry),
      balanceGrosze: figureOf(balances, "purchaseAccount"),
      blockedGrosze: balances.blocked,
      countsAt: reported ? nextBankReport(settlement, at) : atOnce ? at : null,
    };
  });
}
