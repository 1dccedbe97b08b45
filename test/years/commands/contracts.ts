import { addDays } from "../../../shared/calendar/dates.ts";
import { mondayOf } from "../../../shared/calendar/payment-calendar.ts";
import { seriesOn } from "../../../shared/power/series.ts";
import { aimed } from "../words.ts";

const listed = (w) =>
  w.state.venues
    .flatMap(({ series }) => [...series.values()])
    .filter(({ status, tenor }) => tenor && (status === "trading" || status === "planned"));

const listSeries = (w) => ({
  instrument: seriesOn("BASE", "W", mondayOf(w.day(10, 70))).id,
  firstDay: w.maybe(0.5, w.day()),
  referencePrice: w.maybe(0.5, w.price()),
});

const setPortfolio = (w) =>
  w.pick([
    { member: "ALFA", portfolio: "SHARED", sharedWith: w.pick(["BETA", "BETA", null]) },
    { member: w.member(), portfolio: `P${w.integer(1, 3)}`, schedulingUnit: `U${w.integer(1, 9)}` },
  ]);

export const CONTRACTS = {
  "list-series": [0.8, listSeries],
  "retime-series": [
    0.6,
    aimed(listed, ({ id, schedule }, w) => ({
      instrument: id,
      lastDay: addDays(schedule.from, -w.integer(1, 8)),
      firstDay: w.maybe(0.1, w.day(0, 1)),
    })),
  ],
  "withdraw-series": [0.3, aimed(listed, ({ id }) => ({ instrument: id }))],
  "raise-limit": [0.3, (w) => ({ member: w.pick(["ALFA", "BETA"]), quantity: w.atCaps ? 1000 : 101 })],
  "set-portfolio": [0.6, setPortfolio],
};
