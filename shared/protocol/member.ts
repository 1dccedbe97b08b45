import type { Instant } from "../calendar/dates.ts";
import type { HourlySource } from "../house/product.ts";
import type { Charges } from "../money/arithmetic.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { DealRecord } from "../records/deal-record.ts";
import type { Notice } from "../records/notices.ts";
import type { ClientId, InstrumentId, MemberId, PortfolioId, Ref, Side, TradeKind } from "./vocabulary.ts";

export const ORDER_GROUPS = ["live", "open", "local", "waiting", "done"] as const;
export type OrderGroup = (typeof ORDER_GROUPS)[number];

export interface FillRow extends Charges {
  number: number;
  at: Instant;
  kind: TradeKind;
  instrument: InstrumentId;
  side: Side;
  ref: Ref;
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  counterparty: MemberId | null;
  client: ClientId | null;
  contractMWh?: number;
  portfolio?: PortfolioId | undefined;
  settledOn?: HourlySource;
}

export interface HoldingRow {
  instrument: InstrumentId;
  held: Quantity;
  inOrders: Quantity;
  inDeals: Quantity;
  free: Quantity;
  /** Usable once balances are next loaded from the register. */
  pending: Quantity;
  /** Usable once the day is cleared. */
  bought: Quantity;
}

export type DealRow = DealRecord & { valueGrosze: MoneyGrosze };

/** `subject` names the member, order or deal in the operator's log. */
export type NumberedNotice = Notice & { id: number; subject?: string };
