import { addDays, type IsoDate } from "../calendar/dates.ts";
import { businessDaysBefore } from "../calendar/payment-calendar.ts";
import type { MoneyGrosze } from "../money/units.ts";
import type { ClientId } from "../protocol/vocabulary.ts";
import type { AllowanceTerms } from "./allowances.ts";
import type { AllowanceKind } from "./notices.ts";

export const PURPOSES = ["transaction", "supplementary"] as const;

interface Offered {
  purpose: (typeof PURPOSES)[number];
  from: IsoDate;
  to: IsoDate;
}

type AllowanceOffer = Offered & { kind: "allowances"; allowance: AllowanceKind; tonnes: number };
export type GuaranteeOffer = Offered & { kind: "guarantee"; bank: string; amountGrosze: MoneyGrosze };
export type Offer = AllowanceOffer | GuaranteeOffer;

/** Annexes 3 to 6. A return with no tonnes is of a guarantee; joint settlement with no clients ends it. */
export type Asked =
  | Offer
  | { kind: "return"; pledge: number; tonnes: number | null; account: string | null }
  | { kind: "joint"; clients: ClientId[]; account: string | null };

export interface Application {
  /** Each member's run from 1. */
  number: number;
  on: IsoDate;
  asked: Asked;
  contact: string | null;
  status: "open" | "granted" | "declined";
}

export type PledgeStatus =
  "consented" | "waiting" | "active" | "lapsed" | "bank-lost" | "expired" | "used" | "returned";

/** Non-cash collateral that the house has agreed to, under its application's number. Its tonnes or amount are what is left. */
export type Pledge = Offer & {
  number: number;
  status: PledgeStatus;
  /** Null until allowances are transferred. */
  countsFrom: IsoDate | null;
  /** What it counts for now. */
  valueGrosze: MoneyGrosze;
  valuation: (AllowanceTerms & { on: IsoDate }) | null;
  /** § 16.7 has been met, so a guarantee counts to its last day. */
  succeeded: boolean;
  reminded: boolean;
};

/** A demand under a guarantee, which the bank has yet to pay. */
export interface Draw {
  guarantee: number;
  amountGrosze: MoneyGrosze;
  payOn: IsoDate;
}

/** Closing prices in EUR for a tonne, and the buying rate for the euro. */
export type Quotes = Record<AllowanceKind | "eurRate", string>;

export const EXAMPLE_QUOTES: Quotes = { EUA: "6.00", CER: "0.20", ERU: "0.15", eurRate: "4.0500" };
export const EXAMPLE_BANKS = ["Bank Przykładowy SA", "Bank Wzorcowy SA"];

export const PLEDGE_LIMITS = { tonnes: 100_000_000, live: 20, ended: 30, banks: 100 } as const;

export const isEnded = ({ status }: Pledge): boolean => ["expired", "used", "returned"].includes(status);

/** The last day for replacing it (§ 15.6, 16.7). */
export const replaceBy = ({ kind, to }: Pick<Offer, "kind" | "to">): IsoDate =>
  kind === "allowances" ? addDays(to, -30) : businessDaysBefore(to, 5);

const plain = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s.]+/g, "");

/** As the list spells it. Case, spaces and full stops make no difference. */
export const bankAmong = (banks: readonly string[], name: string): string | undefined =>
  banks.find((bank) => plain(bank) === plain(name));
