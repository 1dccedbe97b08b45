import { addDays, MINUTE } from "../../shared/calendar/dates.ts";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import { groszeText } from "../../shared/money/units.ts";
import { dealsOf, ordersOf } from "./read.ts";
import { FOUNDERS } from "./worlds.ts";

/** Values for commands, drawn from what is live so that most find their target. */
export class Words {
  level = 20_000;
  #refs = 0;

  constructor(state, random, atCaps) {
    Object.assign(this, { state, random, atCaps });
  }

  pick = (items) => this.random.pick(items);
  chance = (share) => this.random.chance(share);
  integer = (low, high) => this.random.integer(low, high);
  maybe = (share, value) => (this.chance(share) ? value : undefined);

  /** Prices drift, and now and then jump far enough to ruin someone. */
  movePrices() {
    const moved = this.chance(0.06) ? this.integer(6000, 36_000) : this.level + this.integer(-150, 150);
    this.level = this.atCaps ? this.pick([1, 99_999_999, 99_999_999]) : Math.max(1000, moved);
  }

  accounts = () => [...this.state.accounts.values()];
  orders = () => ordersOf(this.state);
  deals = () => dealsOf(this.state);
  newcomer = () => this.pick([...this.state.accounts.keys()].slice(FOUNDERS.length));
  member = () => (this.chance(0.08) && this.newcomer()) || this.pick(FOUNDERS);
  client = (member) => this.maybe(0.4, this.pick([...(this.state.accounts.get(member)?.clients.keys() ?? [])]));
  acting = (member = this.member()) => ({ member, client: this.client(member) });
  venue = (fits = () => true) => this.pick(this.state.venues.filter(fits));
  ref = () => `r${++this.#refs}`;
  side = () => this.pick(["buy", "sell"]);
  day = (from = 0, to = 6) => addDays(this.state.today.date, this.integer(from, to));
  time = () => wallClock((Math.floor(this.state.now / MINUTE) + this.pick([1, 20, 90, 400])) * MINUTE);
  price = () => groszeText(Math.min(99_999_999, Math.max(1, this.level + this.integer(-3, 3) * 37)));
  amount = () => groszeText(this.atCaps ? 999_999_999_999 : this.integer(1, 10 ** this.integer(2, 8)));
  rate = () => this.pick(this.atCaps ? ["0", "999"] : ["0", "0.04", "0.5", "1.255"]);

  /** Mostly the few that deliver soonest, or orders would seldom meet. */
  instrument(venue = this.venue()) {
    const listed = [...venue.listed.values()].filter(({ series }) => !series?.offBook).map(({ id }) => id);
    const busy = listed.filter((id) => /^BASE_W|^H03|^PM/.test(id)).slice(0, 2);
    const month = listed.find((id) => id.startsWith("BASE_M"));
    return (this.chance(0.8) ? this.pick(busy) : this.maybe(0.5, month)) ?? this.pick(listed) ?? "NONE";
  }

  quantity(instrument) {
    if (instrument?.startsWith("PM")) return this.atCaps ? 1e10 : this.pick([5000, 10_000, this.integer(1, 30_000)]);
    return this.atCaps ? 100 : this.integer(1, 4);
  }
}

/** For a generator that needs a target: with none it makes nothing, and another is drawn. */
export const aimed = (targets, make) => (words) => {
  const target = words.pick(targets(words));
  return target && make(target, words);
};

/** Most of the time, what a market would refuse for being shut is not sent. */
export const venueWhere = (words, isOpen) => words.venue(isOpen) ?? words.maybe(0.02, words.venue());
