import { defined } from "../../../../shared/assert.ts";
import type { Instant } from "../../../../shared/calendar/dates.ts";
import { TradingCalendar } from "../../../../shared/calendar/trading-calendar.ts";
import { hourIds, isHourId } from "../../../../shared/hourly/hours.ts";
import type { JournalCommand } from "../../../../shared/protocol/commands.ts";
import type { EventOf, ExchangeEvent } from "../../../../shared/protocol/events.ts";
import type { RecordedStanding } from "../../../../shared/protocol/house.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import type { Parameters, Setup } from "../../../../shared/protocol/setup.ts";
import type { InstrumentId, MemberId, Ref, VenueId } from "../../../../shared/protocol/vocabulary.ts";
import { applyEvent, type Records } from "../../../../shared/records/apply-event.ts";
import type { DealRecord } from "../../../../shared/records/deal-record.ts";
import { LIMITS } from "../../../../shared/rulebooks/limits.ts";
import { RULEBOOKS } from "../../../../shared/rulebooks/registry.ts";
import type { Rulebook } from "../../../../shared/rulebooks/rulebook.ts";
import { rightsOf, venueNamed, venuesOf } from "../../../../shared/rulebooks/venues.ts";
import { recordHouse } from "../../house/recorded.ts";
import { type Alike, OrderHistory } from "./order-history.ts";
import { RecordedAccounts } from "./recorded-accounts.ts";
import { type RecordedMargins, recordMargins } from "./recorded-margins.ts";

/** Orders are left to their history. */
const NO_ORDERS = new Set<Ref>();

/**
 * The exchange as its recorded events tell it. No engine runs here, so a correction to the engine cannot change the
 * past. What the maps hold is replaced, never changed, which makes a copy cheap.
 */
export class Standing {
  readonly setup: Setup;
  readonly rulebook: Rulebook;
  readonly history: OrderHistory;
  /** The last that has been applied. */
  event: EventNumber;
  readonly deals: Map<Ref, DealRecord>;
  readonly halts: Map<InstrumentId, Instant>;
  readonly house: Map<MemberId, RecordedStanding>;
  readonly accounts: RecordedAccounts;
  readonly margins: RecordedMargins;
  readonly calendars: Map<VenueId, TradingCalendar>;
  /** The rights, and then the series that have traded or could, the latest last. Replaced, never changed. */
  instruments: ReadonlyMap<InstrumentId, VenueId>;
  parameters: Parameters;
  readonly #records: Records;

  constructor(setup: Setup, copied?: Standing) {
    this.setup = setup;
    this.rulebook = RULEBOOKS[setup.rulebook];
    const deals = new Map(copied?.deals);
    this.history = copied?.history ?? new OrderHistory();
    this.event = copied?.event ?? -1;
    this.deals = deals;
    this.margins = new Map(copied?.margins);
    this.halts = new Map(copied?.halts);
    this.house = new Map(copied?.house);
    this.accounts = new RecordedAccounts(setup, copied?.accounts);
    const venues = venuesOf(setup);
    this.calendars = new Map(
      copied?.calendars ?? venues.map(({ id, timetable }) => [id, new TradingCalendar(timetable)]),
    );
    this.instruments =
      copied?.instruments ?? new Map(venues.flatMap((venue) => venue.instruments.map(({ id }) => [id, venue.id])));
    this.parameters = copied?.parameters ?? setup.parameters;
    this.#records = {
      orders: new Map(),
      deals: {
        get: (ref) => deals.get(ref),
        set: (ref, deal) => (deal.endReason ? deals.delete(ref) : deals.set(ref, deal)),
      },
    };
  }

  get orders(): readonly Alike[] {
    return this.history.liveAfter(this.event);
  }

  copy(): Standing {
    return new Standing(this.setup, this);
  }

  rulesOf(instrument: InstrumentId): Rulebook {
    return venueNamed(this.rulebook, this.instruments.get(instrument));
  }

  calendarOf(instrument: InstrumentId): TradingCalendar {
    return defined(this.calendars.get(this.rulesOf(instrument).id), "a venue's calendar");
  }

  /** An event that makes no sense here, as after an entry was removed, is passed over. */
  apply(event: ExchangeEvent | null, command: JournalCommand | null): void {
    this.event++;
    if (!event) return;
    try {
      this.accounts.apply(event, command);
      recordMargins(this.margins, event);
      recordHouse(this.house, event);
      applyEvent(this.#records, event, NO_ORDERS);
      if (event.type === "halted") this.halts.set(event.instrument, event.until);
      else if (event.type === "resumed") this.halts.delete(event.instrument);
      else if (event.type === "day-changed") this.#changeDay(event);
      else if (event.type === "series") this.#noteSeries(event);
      else if (event.type === "hours-listed") this.#noteHours(event);
      else if (event.type === "parameters-changed") this.parameters = event.parameters;
    } catch {
      // The review already warns that the chain is broken.
    }
  }

  #changeDay({ venue = this.rulebook.id, date, change }: EventOf<"day-changed">): void {
    this.calendars.set(venue, defined(this.calendars.get(venue), "a venue's calendar").with(date, change));
  }

  #noteSeries({ instrument, venue, listing: { status } }: EventOf<"series">): void {
    if (status === "expired" || status === "withdrawn") this.halts.delete(instrument);
    if (status !== "trading" || this.instruments.has(instrument)) return;
    const all = [...this.instruments, [instrument, venue] as const];
    const rights = rightsOf(this.setup).length;
    this.instruments = new Map([...all.slice(0, rights), ...all.slice(rights).slice(-LIMITS.series)]);
  }

  /** Only the latest day's are kept, or they would crowd out the series. */
  #noteHours({ venue, date }: EventOf<"hours-listed">): void {
    const others = [...this.instruments].filter(([id]) => !isHourId(id));
    this.instruments = new Map([...others, ...hourIds(date).map((id) => [id, venue] as const)]);
  }
}
