import type { IsoDate } from "../calendar/dates.ts";
import type { LineKey } from "./statement.ts";
import type { MoneyGrosze } from "./units.ts";

/** Only forwards use these. The share in the fund is cash; a margin held is a negative, against `margin-held`. */
const MARGIN_ACCOUNTS = [
  "ahead",
  "initial-margin",
  "variation-margin",
  "margin-held",
  "fund",
  "fund-claim",
  "fund-debt",
] as const;

/** Each member has one of each. The first four hold cash; the rest are claims, positive when the member is owed. */
export const MEMBER_ACCOUNTS = [
  "outside",
  "unreported",
  "funds",
  "blocked",
  "uncleared",
  "week",
  "payable",
  "receivable",
  "held",
  ...MARGIN_ACCOUNTS,
] as const;

export const EXCHANGE_ACCOUNTS = ["exchange-bank", "exchange-clearing", "exchange-fees"] as const;

export type MemberAccount = (typeof MEMBER_ACCOUNTS)[number];
export type ExchangeAccount = (typeof EXCHANGE_ACCOUNTS)[number];
export type LedgerAccount = MemberAccount | ExchangeAccount;
export type Balances<Name extends LedgerAccount = MemberAccount> = Record<Name, MoneyGrosze>;

export const isExchangeAccount = (name: LedgerAccount): name is ExchangeAccount =>
  name === "exchange-clearing" || name === "exchange-fees" || name === "exchange-bank";

export const zeroBalances = <Name extends LedgerAccount>(names: readonly Name[]): Balances<Name> =>
  Object.fromEntries(names.map((name) => [name, 0])) as Balances<Name>;

/** The figures that are sums of accounts. The entries behind one are the postings into or out of its accounts. */
export const LEDGER_FIGURES = {
  collateral: ["funds", "blocked", "week", "ahead", "payable", "initial-margin", "variation-margin"],
  purchaseAccount: ["unreported", "funds", "blocked"],
  settlementAccount: ["funds", "blocked"],
  secured: ["blocked"],
  arrears: ["payable"],
  weekSoFar: ["uncleared", "week"],
  unclosed: ["uncleared", "week", "ahead"],
} as const satisfies Record<string, readonly MemberAccount[]>;

type SumName = keyof typeof LEDGER_FIGURES;
/** Those of the weekly settlement. */
export const SUM_NAMES: SumName[] = ["collateral", "purchaseAccount", "weekSoFar"];
export const FIGURE_NAMES = [...(Object.keys(LEDGER_FIGURES) as SumName[]), ...MEMBER_ACCOUNTS];
export type FigureName = SumName | MemberAccount;

export const accountsOf = (figure: FigureName): readonly MemberAccount[] =>
  figure in LEDGER_FIGURES ? LEDGER_FIGURES[figure as SumName] : [figure as MemberAccount];

/** Leaves out the accounts that stay empty in a workspace with no margins. */
export const inUse = <Name extends FigureName>(names: readonly Name[], margined: boolean): Name[] =>
  names.filter((name) => margined || !MARGIN_ACCOUNTS.some((each) => each === name));

export function figureOf(balances: Balances, figure: FigureName): MoneyGrosze {
  let sum = 0;
  for (const name of accountsOf(figure)) sum += balances[name];
  return sum;
}

/** `figureOf(balances, "collateral")`, spelt out since every buy order asks for it. */
export const collateralIn = (balances: Balances): MoneyGrosze =>
  balances.funds +
  balances.blocked +
  balances.week +
  balances.ahead +
  balances.payable +
  balances["initial-margin"] +
  balances["variation-margin"];

/** What a posting rests on. A statement is named by its week's Monday. */
export type LedgerDocument =
  | { kind: "trade" | "shortfall"; id: number }
  | { kind: "statement" | "day" | "delivery"; id: IsoDate }
  | { kind: "invoice"; id: string }
  | { kind: "outside"; id: IsoDate; reference: string | null; reversal: boolean };

/** One amount, out of one account and into another. It concerns one member only, who may see all of it. */
export interface Posting {
  number: number;
  from: LedgerAccount;
  to: LedgerAccount;
  /** Always positive. */
  amountGrosze: MoneyGrosze;
  /** Null when a command is its only cause, as with a deposit. */
  document: LedgerDocument | null;
  /** The Monday of the settlement week that was open, or of the next for a delivery fixed ahead of its week. */
  week: IsoDate;
  /** The line of that week's report, for a charge with no trade to say so. */
  line?: LineKey;
}
