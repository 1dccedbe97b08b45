import { z } from "zod";
import type { Instant, IsoDate } from "../calendar/dates.ts";
import type { PricedRun } from "../margins/cascade.ts";
import type { FundDraw, MarginCall, TopUp } from "../margins/default.ts";
import type { IndexValue } from "../margins/irdn24.ts";
import type { MarginDay, MarginLine, MarginStatement, Margins } from "../margins/margins.ts";
import type { Balances } from "../money/ledger.ts";
import type { MoneyGrosze, PriceGrosze } from "../money/units.ts";
import { LIMITS } from "../rulebooks/limits.ts";
import { nameSchema, page } from "./fields.ts";
import type { Page } from "./page.ts";
import type { Reason, Refusal } from "./reasons.ts";
import type { InstrumentId, MemberId, Side } from "./vocabulary.ts";

interface Told {
  member: MemberId;
  reason: Reason;
}

export interface MarginBodies {
  margins: Told & { statement: MarginStatement };
  /** Any step in a call, a close-out or the fund that concerns one member. It carries the call as that leaves it. */
  "margin-news": Told & { call: MarginCall | null };
  /** The days in delivery are priced once at a close, for everyone. */
  "delivery-priced": { runs: readonly PricedRun[]; reason: Reason };
  "fund-used": { draw: FundDraw; reason: Reason };
  "irdn24-changed": { reason: Reason };
}

const nothing = z.strictObject({});
const ofSeries = z.strictObject({ instrument: nameSchema });
const move = z.strictObject({ byGrosze: z.int().min(-LIMITS.priceGrosze).max(LIMITS.priceGrosze) });

export const MARGIN_VIEWS = {
  positions: nothing,
  positionTrades: ofSeries.extend({ page }),
  margins: nothing,
  marginDays: ofSeries,
  marginWhatIf: move,
  marginDuties: nothing,
  fund: nothing,
};

export const MARGIN_TABLES = {
  positions: nothing,
  "position-trades": ofSeries,
  margins: nothing,
  "margin-days": ofSeries,
  "margin-what-if": move,
  "fund-draws": nothing,
};

/** A position as it is now, at the last close's prices. */
export interface PositionRow extends MarginLine {
  stage: "listed" | "awaiting" | "delivering";
  /** Today's latest trade, and the result at that price. */
  last: { priceGrosze: PriceGrosze; resultGrosze: MoneyGrosze } | null;
}

export interface PositionTrade {
  number: number;
  at: Instant;
  side: Side;
  quantity: number;
  priceGrosze: PriceGrosze;
  portfolio: string;
  /** Its part of the position's result. */
  resultGrosze: MoneyGrosze;
}

export interface MarginsView {
  statement: MarginStatement | null;
  balances: Balances;
  /** Collateral with the money on its way to it; negative is what a call asks for. */
  surplusGrosze: MoneyGrosze;
  /** Some trades are not in the statement yet. */
  tradedSince: boolean;
}

export interface WhatIfRow extends Margins {
  byGrosze: PriceGrosze;
  heldGrosze: MoneyGrosze;
  surplusGrosze: MoneyGrosze;
}

export interface WhatIfView {
  chosen: WhatIfRow;
  lines: MarginLine[];
  /** Moves either way, the chosen one among them. */
  ladder: WhatIfRow[];
  /** The smallest fall and the smallest rise that would bring a call; null where none would, short of a doubling. */
  callAt: { fall: PriceGrosze | null; rise: PriceGrosze | null };
}

/** What a member must do, or may not. */
export interface MarginDuties {
  call: (MarginCall & { nextOpenAt: Instant | null }) | null;
  topUps: TopUp[];
  /** What would put the member in good standing with the fund. */
  fundDueGrosze: MoneyGrosze;
  gridSuspended: boolean;
  /** Why the fund keeps it from trading. */
  fundBar: Refusal | null;
}

export interface FundFigures {
  totalGrosze: MoneyGrosze;
  minimumGrosze: MoneyGrosze;
  /** The latest, newest first. */
  draws: FundDraw[];
}

export interface FundView extends FundFigures {
  shareGrosze: MoneyGrosze;
  topUps: TopUp[];
  /** What would put the member in good standing. */
  toPayGrosze: MoneyGrosze;
  /** As a defaulter, to the others together. */
  owesGrosze: MoneyGrosze;
  /** By defaulters, for what was taken from its share. */
  owedGrosze: MoneyGrosze;
}

export interface MarginViewData {
  positions: { date: IsoDate; rows: PositionRow[] } | null;
  positionTrades: Page<PositionTrade>;
  margins: MarginsView | null;
  marginDays: { instrument: InstrumentId; days: MarginDay[] } | null;
  marginWhatIf: WhatIfView | null;
  marginDuties: MarginDuties | null;
  fund: FundView | null;
}

export interface DeskMarginRow extends Margins, MarginDuties {
  member: MemberId;
  surplusGrosze: MoneyGrosze;
  shareGrosze: MoneyGrosze;
  owesGrosze: MoneyGrosze;
}

export interface DeskMargins extends FundFigures {
  riskFactor: string;
  rows: DeskMarginRow[];
}

export interface DeskIndex {
  simulatesGaps: boolean;
  /** The last day with an entered value. */
  enteredTo: IsoDate | null;
  /** From tomorrow back. */
  days: (IndexValue & { day: IsoDate })[];
}
