import { type IsoDate, laterOf } from "../../../shared/calendar/dates.ts";
import type { LedgerAccount, LedgerDocument } from "../../../shared/money/ledger.ts";
import { type Charge, type ChargeKind, type StatementLine, signedGross } from "../../../shared/money/statement.ts";
import { RIGHTS_PER_MWH, unitKWhOf } from "../../../shared/money/units.ts";
import type { Trade } from "../../../shared/protocol/events.ts";
import type { Figures, OutcomeKey } from "../../../shared/protocol/reasons.ts";
import type { Account } from "../accounts/account.ts";
import type { State } from "../state.ts";
import { post } from "./ledger.ts";

/** A purchase lowers collateral at once; sales and fees wait for the day's clearing. */
const ROUTES: Record<ChargeKind, { from: LedgerAccount; to: LedgerAccount; key: OutcomeKey }> = {
  purchase: { from: "week", to: "exchange-clearing", key: "posted-purchase" },
  sale: { from: "exchange-clearing", to: "uncleared", key: "posted-sale" },
  fee: { from: "uncleared", to: "exchange-fees", key: "posted-fee" },
};

function addToLines(lines: StatementLine[], added: StatementLine): void {
  const { kind, item, vatRate, delivered } = added;
  const line = lines.find((each) => each.kind === kind && each.item === item && each.vatRate === vatRate);
  if (!line) {
    lines.push(added);
    return;
  }
  line.quantity += added.quantity;
  line.netGrosze += added.netGrosze;
  line.vatGrosze += added.vatGrosze;
  if (line.delivered && delivered) {
    const { from, to, correctionGrosze } = line.delivered;
    // The same trades deliver day after day.
    line.count = added.count;
    line.delivered = {
      from: [from, delivered.from].sort()[0] ?? from,
      to: laterOf(to, delivered.to),
      correctionGrosze: correctionGrosze + delivered.correctionGrosze,
    };
  } else line.count += added.count;
}

/** Puts anything bought, sold or charged for into the ledger and the open week's statement. Its quantity is in kWh. */
export function bookCharge(
  state: State,
  account: Account,
  charge: Charge,
  document: LedgerDocument,
  cause?: { key: OutcomeKey; figures: Figures },
): void {
  const { kind, item, vatRate, quantity, netGrosze, vatGrosze } = charge;
  addToLines(account.books.lines, { kind, item, vatRate, quantity, netGrosze, vatGrosze, count: 1 });
  const { from, to, key } = ROUTES[kind];
  const line = document.kind === "trade" ? undefined : { kind, item, vatRate };
  const movement = { from, to, amountGrosze: netGrosze + vatGrosze, document, line, figures: cause?.figures };
  post(state, account, cause?.key ?? key, movement);
}

type DeliveryCharge = Required<StatementLine> & { kind: "purchase" | "sale" };

/** A day's delivery moves collateral at once, either way, even while its week has yet to open. */
export function bookDelivery(state: State, account: Account, charge: DeliveryCharge, week: IsoDate): void {
  const { kind, item, vatRate, quantity, delivered } = charge;
  const ahead = week > state.books.week;
  addToLines(ahead ? account.books.linesAhead : account.books.lines, charge);
  post(state, account, `posted-delivery-${kind}`, {
    from: "exchange-clearing",
    to: ahead ? "ahead" : "week",
    amountGrosze: signedGross(charge),
    document: { kind: "delivery", id: delivered.from },
    figures: { item, mwh: quantity / RIGHTS_PER_MWH },
    week,
    line: { kind, item, vatRate },
  });
}

/** The parties to a non-cleared deal pay each other directly, and contracts are paid for as they are delivered, so those owe only the fee. */
export function bookTrade(state: State, buyer: Account, seller: Account, trade: Trade): void {
  const { instrument: item, vatRate } = trade;
  const quantity = trade.quantity * unitKWhOf(trade);
  const document = { kind: "trade", id: trade.number } as const;
  const book = (account: Account, kind: ChargeKind, netGrosze: number, vatGrosze: number): void =>
    bookCharge(state, account, { kind, item, vatRate, quantity, netGrosze, vatGrosze }, document);
  if (trade.kind !== "otc-non-cleared" && trade.contractMWh === undefined) {
    book(buyer, "purchase", trade.valueGrosze, trade.vatGrosze);
    book(seller, "sale", trade.valueGrosze, trade.vatGrosze);
  }
  book(buyer, "fee", trade.feeGrosze, trade.feeVatGrosze);
  book(seller, "fee", trade.feeGrosze, trade.feeVatGrosze);
}
