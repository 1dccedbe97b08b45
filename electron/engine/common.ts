import type { Instant } from "../../shared/calendar/dates.ts";
import { openWeekAt } from "../../shared/calendar/payment-calendar.ts";
import { dateAt, instantIn } from "../../shared/calendar/warsaw.ts";
import { type Ratio, ratioOf, type Tariff } from "../../shared/money/arithmetic.ts";
import { EXCHANGE_ACCOUNTS, zeroBalances } from "../../shared/money/ledger.ts";
import { tariffAt } from "../../shared/money/tariff.ts";
import type { ExchangeEvent } from "../../shared/protocol/events.ts";
import type { MemberSetup, Parameters, Setup } from "../../shared/protocol/setup.ts";
import type { InstrumentId, MemberId, Ref } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import type { InstrumentSpec } from "../../shared/rulebooks/rulebook.ts";
import { rightsOf } from "../../shared/rulebooks/venues.ts";
import { Account } from "./accounts/account.ts";
import type { Archive } from "./archive.ts";
import type { Market } from "./market.ts";
import type { ExchangeBooks } from "./money/ledger.ts";
import type { Series } from "./numbering.ts";
import { openingSteering, type Steering } from "./operator/steering.ts";
import type { Order } from "./orders/order.ts";
import type { Deal } from "./otc/deal.ts";
import { RefMap } from "./ref-map.ts";
import type { ShortfallCase } from "./shortfall/shortfall.ts";
import type { State } from "./state.ts";

/** What all the venues of a workspace share: its clock, members, money and numbering. */
export class Common {
  readonly setup: Setup;
  readonly archive: Archive;
  /** The home venue first. */
  readonly venues: State[] = [];
  readonly rights: readonly InstrumentSpec[];
  /** Every instrument that trades now, at any venue. */
  readonly markets = new Map<InstrumentId, Market>();
  readonly accounts = new Map<MemberId, Account>();
  readonly accountsByOtcCode = new Map<string, Account>();
  readonly orders = new RefMap<Order>();
  readonly deals = new Map<Ref, Deal>();
  /** By number. */
  readonly shortfalls = new Map<number, ShortfallCase>();
  /** Each clearing model's own state, by the model's name. */
  clearingBooks: Record<string, unknown> = {};
  /** The setup's, as the operator has changed them since. */
  parameters: Parameters;
  steering: Steering;
  tariff: Tariff;
  /** The tariff's VAT rate, ready for the check on every buy order. */
  vat: Ratio;
  books: ExchangeBooks;
  now: Instant;
  /** The next instant on any timetable; null when it must be looked up again. */
  nextScheduledAt: Instant | null = null;
  /** Orders everything that takes a place in a queue, since many can share one instant. */
  sequence = 0;
  tradeCount = 0;
  shortfallCount = 0;
  certificates: Series = { year: 0, count: 0 };
  events: ExchangeEvent[] = [];

  constructor(setup: Setup, archive: Archive) {
    const { settlement } = RULEBOOKS[setup.rulebook];
    this.setup = setup;
    this.archive = archive;
    this.rights = rightsOf(setup);
    for (const member of setup.members) this.enrol(member);
    this.now = instantIn(setup.start);
    this.parameters = setup.parameters;
    this.steering = openingSteering(setup);
    this.tariff = tariffAt(this.parameters, this.now);
    this.vat = ratioOf(this.tariff.vatRate);
    this.books = {
      balances: zeroBalances(EXCHANGE_ACCOUNTS),
      postingCount: 0,
      clearedTrades: 0,
      week: settlement ? openWeekAt(settlement, this.now) : dateAt(this.now),
      invoices: { year: 0, count: 0 },
    };
  }

  enrol(member: MemberSetup): Account {
    const account = new Account(member, this.rights);
    this.accounts.set(member.id, account);
    if (member.otcCode !== undefined) this.accountsByOtcCode.set(member.otcCode, account);
    return account;
  }
}
