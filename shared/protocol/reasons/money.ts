export const MONEY_REFUSALS = {
  "no-money-kept": "not-allowed",
  "no-purchase-account": "member-barred",
  "collateral-short": "insufficient-collateral",
  "collateral-short-no-limit": "insufficient-collateral",
  "amount-out-of-range": "invalid-quantity",
  "funds-short": "insufficient-collateral",
} as const;

/** Why a posting was made. */
type PostingKey = `posted-${
  | "opening"
  | "adjustment"
  | "deposit"
  | "withdrawal"
  | "bank-report"
  | "purchase"
  | "sale"
  | "fee"
  | "clearing"
  | "block"
  | "week-closed"
  | "payment"
  | "debt-settled"
  | "payout"
  | "claim-settled"}`;

export type MoneyOutcomeKey =
  | PostingKey
  | "removed-no-collateral"
  | "deal-buyer-short"
  | "deal-collateral-short"
  | "deposited"
  | "withdrawn"
  | "bank-reported"
  | "day-cleared"
  | "rights-cleared"
  | "week-closed-payer"
  | "week-closed-receiver"
  | "week-closed-even"
  | "week-invoiced"
  | "week-settled-even"
  | "week-paid"
  | "week-paid-from-block"
  | "week-overdue"
  | "week-arrears-paid"
  | "week-paid-out"
  | "invoice-purchase"
  | "invoice-sale"
  | "invoice-fee";

export type MoneyKey = keyof typeof MONEY_REFUSALS | MoneyOutcomeKey;
