import type { IsoDate } from "../calendar/dates.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { Reason } from "./reasons.ts";
import type { ClientId, EnergySource, InstrumentId, MemberId, Ref } from "./vocabulary.ts";

export interface Certificate {
  number: string;
  source: EnergySource;
  /** The generation period, both days included. */
  from: IsoDate;
  to: IsoDate;
}

/** A line on an account in the register, other than a trade or the operator's adjustment. */
export interface RegisterEntry {
  member: MemberId;
  client: ClientId | null;
  instrument: InstrumentId;
  kind: "issued" | "sent" | "received" | "blocked" | "unblocked" | "redeemed";
  quantity: Quantity;
  certificate: Certificate | null;
}

interface ExtraDeal {
  counterparty: MemberId;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
  date: IsoDate;
  permitted: boolean;
}

/** A trade whose clearing is suspended, as its seller may know it: the buyer is not named. */
export interface Shortfall {
  number: number;
  trade: number;
  instrument: InstrumentId;
  client: ClientId | null;
  /** The whole trade, all of which waits. */
  quantity: Quantity;
  priceGrosze: PriceGrosze;
  vatRate: string;
  missing: Quantity;
  /** The part of `missing` not yet bought in. */
  outstanding: Quantity;
  /** What is left of the buyer's money. A non-cleared deal has none. */
  heldGrosze: MoneyGrosze;
  /** What the buy-in has cost so far beyond the trade's own price, with VAT. Negative if it was cheaper. */
  differenceGrosze: MoneyGrosze;
  dueOn: IsoDate;
  status: "open" | "overdue" | "bought-in" | "settled";
  /** The latest order or deal sent to buy in. */
  buyInRef: Ref | null;
  extraDeal: ExtraDeal | null;
}

interface Told {
  member: MemberId;
  reason: Reason;
}

/** Each holds only what its `member` may know. */
export interface RegisterBodies {
  "register-entry": RegisterEntry & Told;
  "client-opened": Told & { client: ClientId; name: string | null };
  /** To the seller, with the whole of it at every change. */
  shortfall: Told & { shortfall: Shortfall };
  /** To the buyer in a suspended trade. */
  delivery: Told &
    Pick<Shortfall, "trade" | "instrument" | "client" | "quantity"> & { shortfall: number; delivered: boolean };
  /** To the member asked to sell in an extra deal; `open` is false once it can no longer confirm. */
  "extra-deal": Told & Omit<ExtraDeal, "permitted"> & { shortfall: number; instrument: InstrumentId; open: boolean };
}
