export const MARGIN_REFUSALS = {
  "grid-suspended": "member-barred",
  "margin-unpaid": "member-barred",
  "fund-suspended": "member-barred",
  "fund-short": "member-barred",
  "funds-held": "insufficient-collateral",
  "grid-unchanged": "wrong-state",
  "close-out-not-due": "wrong-state",
  "nothing-to-close": "wrong-state",
  "nothing-to-draw": "wrong-state",
  "fund-empty": "wrong-state",
  "nothing-owed": "wrong-state",
  "nothing-to-recover": "insufficient-collateral",
  "index-date-invalid": "invalid-validity",
  "index-price-invalid": "invalid-price",
} as const;

export type MarginOutcomeKey =
  | `posted-${"initial-margin" | "variation-margin" | "fund-paid" | "fund-drawn" | "fund-cover" | "fund-recovered" | "fund-returned"}`
  | "margins-set"
  | "margins-reset"
  | "delivery-priced"
  | `priced-${"earlier" | "shorter" | "index"}`
  | "days-margined"
  | "margin-called"
  | "margin-call-changed"
  | "margin-call-met"
  | "margin-barred"
  | "default-declared"
  | "grid-suspension-begun"
  | "grid-suspension-ended"
  | "position-closed"
  | "position-offset"
  | "closed-day-ahead"
  | "close-out-waits"
  | "fund-paid"
  | "fund-used"
  | "fund-exhausted"
  | "fund-share-taken"
  | "fund-top-up-called"
  | "fund-top-up-equal"
  | "margin-terms-set"
  | "fund-minimum-raised"
  | "fund-suspension-begun"
  | "fund-suspension-ended"
  | "fund-recovered"
  | "fund-returned"
  | "index-entered"
  | "index-carried"
  | "index-simulated";

export type MarginKey = keyof typeof MARGIN_REFUSALS | MarginOutcomeKey;
