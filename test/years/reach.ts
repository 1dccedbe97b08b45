import { hoursInDay } from "../../shared/power/delivery.ts";
import { isMargined } from "../../shared/rulebooks/margined.ts";
import { actsOffered } from "./commands/all.ts";

const EXPIRIES = {
  GTD: "expired-date",
  ROD: "expired-day",
  TIMED: "expired-time",
  SESSION: "expired-phase",
  AUCTION: "expired-auction",
  FAK: "killed-rest",
  FOK: "killed-whole",
};

/** The reasons, and the other marks of `Tally`, that a run must come to under a rulebook with each part. */
const PATHS = [
  [() => true, "traded-continuous triggered year-end leap-day day-of-23-hours day-of-25-hours"],
  [({ ties }) => ties, "traded-fixing"],
  [({ otc }) => otc, "traded-otc-cleared protection-made"],
  [({ register }) => register, "clearing-suspended shortfall-overdue bought-in delivered removed-uncovered"],
  [({ settlement }) => settlement, "week-invoiced week-paid-out week-paid-from-block week-overdue week-arrears-paid"],
  [({ contracts }) => contracts, "expired-series"],
  [isMargined, "margin-called margin-call-met margin-barred default-declared position-closed closed-day-ahead"],
  [isMargined, "fund-exhausted fund-returned fund-suspension-begun delivery-fixed"],
  [({ house }) => house, "house-called-settlement house-called-supplementary house-close-out-deposits house-arrears"],
  [({ house }) => house, "house-close-out-completed house-delivery-paid invoiced-annual invoiced-clearing"],
  [({ house }) => house, "traded-tender traded-floating guarantee-paid hourly-index"],
];

function calendarMark(date) {
  if (date.endsWith("-01-01")) return "year-end";
  return date.endsWith("-02-29") ? "leap-day" : `day-of-${hoursInDay(date)}-hours`;
}

/** Counts what a run did, by act and by reason. */
export class Tally {
  accepted = {};
  refused = {};
  paths = {};
  restarts = {};
  events = 0;

  count(list, key, by = 1) {
    this[list][key] = (this[list][key] ?? 0) + by;
  }

  note({ command, refusal, events }, date) {
    if (command.do !== "advance") {
      this.count(refusal ? "refused" : "accepted", command.do);
      this.count("paths", calendarMark(date));
    }
    this.events += events.length;
    for (const { reason, kind, settledOn } of events)
      this.count("paths", reason?.key ?? `traded-${settledOn ? "floating" : kind}`);
  }

  add(other) {
    for (const list of ["accepted", "refused", "paths", "restarts"])
      for (const [key, times] of Object.entries(other[list])) this.count(list, key, times);
    this.events += other.events;
  }

  actsMissed(rulebooks) {
    return actsOffered(rulebooks).filter((act) => !this.accepted[act]);
  }

  pathsMissed(rulebooks) {
    const paths = new Set([
      ...PATHS.flatMap(([applies, keys]) => (rulebooks.some(applies) ? keys.split(" ") : [])),
      ...rulebooks.flatMap(({ validities }) => Object.keys(validities).flatMap((each) => EXPIRIES[each] ?? [])),
    ]);
    return [...paths].filter((key) => !this.paths[key]);
  }
}
