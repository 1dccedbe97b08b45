import { defined } from "../../../shared/assert.ts";
import { MEMBER_ACCOUNTS, zeroBalances } from "../../../shared/money/ledger.ts";
import type { MoneyGrosze, Quantity } from "../../../shared/money/units.ts";
import type { ClientSetup, MemberSetup } from "../../../shared/protocol/setup.ts";
import type { ClientId, InstrumentId, MemberId } from "../../../shared/protocol/vocabulary.ts";
import type { InstrumentSpec } from "../../../shared/rulebooks/rulebook.ts";
import type { Position } from "../contracts/positions.ts";
import type { Market } from "../market.ts";
import type { MemberBooks } from "../money/ledger.ts";
import type { Chain } from "./chain.ts";
import { OwnOrders } from "./own-orders.ts";

/** Rights in one instrument, with the chain of the open sell orders that draw on them. */
export interface Holding extends Chain {
  readonly instrument: InstrumentId;
  readonly client: ClientId | undefined;
  balance: Quantity;
  inOrders: Quantity;
  inDeals: Quantity;
  /** Credited in the register, and tradable once balances are next loaded. */
  pending: Quantity;
  /** Bought today, and usable once the day is cleared. */
  bought: Quantity;
  /** Taken out of trading, to be redeemed. */
  blocked: Quantity;
}

/** What every account holds of a contract in the register. It is frozen, since nothing may move it. */
const NO_RIGHTS: Holding = Object.freeze(emptyHolding("", undefined));

function emptyHolding(instrument: InstrumentId, client: ClientId | undefined): Holding {
  return { instrument, client, balance: 0, inOrders: 0, inDeals: 0, pending: 0, bought: 0, blocked: 0, newest: null };
}

export const freeRights = (holding: Holding): Quantity => holding.balance - holding.inOrders - holding.inDeals;

export class Account {
  readonly id: MemberId;
  /** Its details as they are now, with the holdings and cash that it began with. Replaced, never changed. */
  setup: MemberSetup;
  readonly holdings: readonly Holding[];
  readonly clients = new Map<ClientId, readonly Holding[]>();
  readonly orders = new OwnOrders();
  /** Its open orders that reserve money, and how much: buy orders, and under a clearing house sell orders too. */
  readonly buying: Chain & { reservedGrosze: MoneyGrosze } = { newest: null, reservedGrosze: 0 };
  /** Its contracts, by series. */
  positions = new Map<InstrumentId, Position>();
  /** How many contracts its next large order may be for. */
  raisedLimit: Quantity | null = null;
  books: MemberBooks = {
    balances: zeroBalances(MEMBER_ACCOUNTS),
    lines: [],
    linesAhead: [],
    heldGrosze: 0,
    statements: [],
    invoices: { year: 0, count: 0 },
  };

  readonly #instruments: readonly InstrumentSpec[];

  constructor(setup: MemberSetup, instruments: readonly InstrumentSpec[]) {
    this.id = setup.id;
    this.setup = setup;
    this.#instruments = instruments;
    this.holdings = this.#holdingsOf(undefined, setup.rights);
    for (const client of setup.clients ?? []) this.addClient(client);
  }

  get isBrokerage(): boolean {
    return this.setup.brokerage ?? this.clients.size > 0;
  }

  addClient({ id, rights }: ClientSetup): void {
    this.clients.set(id, this.#holdingsOf(id, rights));
  }

  /** The member's own, unless one of its clients is named. */
  holding(market: Market, client?: ClientId): Holding {
    if (market.series) return NO_RIGHTS;
    const holdings = client === undefined ? this.holdings : defined(this.clients.get(client), "a checked client");
    return holdings[market.slot] as Holding;
  }

  /** Its own first, then each client's. */
  allHoldings(): readonly Holding[] {
    return this.clients.size === 0 ? this.holdings : [this.holdings, ...this.clients.values()].flat();
  }

  #holdingsOf(client: ClientId | undefined, rights: MemberSetup["rights"]): Holding[] {
    return this.#instruments.map(({ id }) => {
      const holding = emptyHolding(id, client);
      holding.balance = rights?.[id] ?? 0;
      return holding;
    });
  }
}
