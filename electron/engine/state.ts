import { defined } from "../../shared/assert.ts";
import type { Instant } from "../../shared/calendar/dates.ts";
import { type DayPlan, type MarketStatus, statusAt } from "../../shared/calendar/day-plan.ts";
import { TradingCalendar } from "../../shared/calendar/trading-calendar.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import { isHourly, tradesHours } from "../../shared/hourly/hours.ts";
import type { AtVenue, ExchangeEvent } from "../../shared/protocol/events.ts";
import type { Figures, Reason, ReasonKey, Refusal } from "../../shared/protocol/reasons.ts";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import type { Rulebook, ValidityRule } from "../../shared/rulebooks/rulebook.ts";
import type { Cover } from "./accounts/cover.ts";
import type { ClearingModel } from "./clearing/model.ts";
import type { Common } from "./common.ts";
import type { ListedSeries } from "./contracts/listed-series.ts";
import type { Market } from "./market.ts";
import { Expiries } from "./orders/expiries.ts";
import type { Order } from "./orders/order.ts";
import { StopBook } from "./stops/stop-book.ts";

/**
 * A handler checks a command and answers with a refusal or with the act itself, having changed nothing.
 * Asking "would this be accepted?" is therefore the same code as doing it.
 */
export type Verdict = Refusal | (() => void);

export const isRefusal = (value: object): value is Refusal => (value as Partial<Refusal>).key !== undefined;

const NO_FIGURES: Figures = Object.freeze({});
const IN_CONTRACTS: Figures = Object.freeze({ unit: "contract" });

/** The exchange as one of its venues sees it: its own rules and day, and all that they have in common. The rules are functions over this. */
export class State {
  readonly common: Common;
  readonly rulebook: Rulebook;
  readonly validities: ReadonlyMap<string, ValidityRule>;
  readonly covers: readonly Cover[];
  readonly clearing: ClearingModel | null;
  /** Marks the events that would not otherwise say which venue they are from. */
  readonly mark: AtVenue;
  /** Those of `markets` that trade here. */
  readonly listed = new Map<InstrumentId, Market>();
  /** The listing and delivery calendar. */
  readonly series = new Map<InstrumentId, ListedSeries>();
  readonly expiries = new Expiries();
  readonly stops = new StopBook();
  /** Protective Stop Losses to arm when continuous trading opens. */
  readonly toArm = new Set<Order>();
  calendar: TradingCalendar;
  today: DayPlan;
  status: MarketStatus;

  readonly setup: Common["setup"];
  readonly archive: Common["archive"];
  readonly venues: readonly State[];
  readonly markets: ReadonlyMap<InstrumentId, Market>;
  readonly accounts: Common["accounts"];
  readonly accountsByOtcCode: Common["accountsByOtcCode"];
  readonly orders: Common["orders"];
  readonly deals: Common["deals"];
  readonly shortfalls: Common["shortfalls"];

  constructor(common: Common, rulebook: Rulebook, policies: Pick<State, "covers" | "clearing">) {
    this.common = common;
    this.rulebook = rulebook;
    this.validities = new Map(Object.entries(rulebook.validities));
    this.covers = policies.covers;
    this.clearing = policies.clearing;
    this.mark = rulebook.id === common.setup.rulebook ? {} : { venue: rulebook.id };
    const idle = isHourly(rulebook) && !tradesHours(common.setup);
    this.calendar = new TradingCalendar(idle ? { ...rulebook.timetable, sessionWeekdays: [] } : rulebook.timetable);
    this.today = this.calendar.day(dateAt(common.now));
    this.status = statusAt(this.today, common.now);
    this.setup = common.setup;
    this.archive = common.archive;
    this.venues = common.venues;
    this.markets = common.markets;
    this.accounts = common.accounts;
    this.accountsByOtcCode = common.accountsByOtcCode;
    this.orders = common.orders;
    this.deals = common.deals;
    this.shortfalls = common.shortfalls;
  }

  get now(): Instant {
    return this.common.now;
  }

  get parameters(): Common["parameters"] {
    return this.common.parameters;
  }

  get tariff(): Common["tariff"] {
    return this.common.tariff;
  }

  get vat(): Common["vat"] {
    return this.common.vat;
  }

  get steering(): Common["steering"] {
    return this.common.steering;
  }

  get books(): Common["books"] {
    return this.common.books;
  }

  get tradeCount(): number {
    return this.common.tradeCount;
  }

  /** What this venue's text has no word on, such as another's rights on the shared account, the other explains. */
  reason<Key extends ReasonKey>(key: Key, given: Figures = NO_FIGURES, rule?: string): Reason<Key> {
    const { citations, contracts } = this.rulebook;
    const citation = citations[key];
    if (!citation) {
      const other = this.venues.find(({ rulebook }) => key in rulebook.citations);
      return defined(other, `a citation for ${key}`).reason(key, given, rule);
    }
    const figures = !contracts ? given : given === NO_FIGURES ? IN_CONTRACTS : { ...given, ...IN_CONTRACTS };
    const reason: Reason<Key> = { key, figures, rule: rule ?? citation.rule };
    if (citation.reading) reason.reading = citation.reading;
    return reason;
  }

  emit(event: ExchangeEvent): void {
    const { common } = this;
    // Most commands have one event, and pushing onto an empty array takes room for seventeen.
    if (common.events.length === 0) common.events = [event];
    else common.events.push(event);
  }
}
