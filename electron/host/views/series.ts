import type { ListedInstrument, WorkspaceInfo } from "../../../shared/protocol/app.ts";
import type { SeriesRow } from "../../../shared/protocol/market.ts";
import type { State } from "../../engine/state.ts";
import type { CommonViews } from "./context.ts";

const LONGEST_FIRST = ["Y", "Q", "M", "W", null];

type Placed = Pick<SeriesRow, "tenor" | "schedule">;

export const byDelivery = (a: Placed, b: Placed): number =>
  LONGEST_FIRST.indexOf(a.tenor) - LONGEST_FIRST.indexOf(b.tenor) || a.schedule.from.localeCompare(b.schedule.from);

export const series: CommonViews["series"] = ({ state }) =>
  state.venues.flatMap(({ series: calendar, rulebook }) =>
    [...calendar.values()].sort(byDelivery).map(({ recent: _trades, ...row }) => ({ ...row, venue: rulebook.id })),
  );

/** When nothing trades any more, the screens stay on a series that did. */
export function instrumentsOf({ venues, setup }: State): Pick<WorkspaceInfo, "instruments" | "usualInstrument"> {
  const instruments = venues.flatMap(({ listed, rulebook }) =>
    [...listed.values()]
      .filter(({ series }) => series?.offBook?.kind !== "tender")
      .sort((a, b) => (a.series && b.series ? byDelivery(a.series, b.series) : 0))
      .map(({ spec }): ListedInstrument => ({ ...spec, venue: rulebook.id })),
  );
  const atHome = instruments.filter(({ venue }) => venue === instruments[0]?.venue);
  const [busiest] = atHome.toSorted((a, b) => b.example.activity - a.example.activity);
  const [past = ""] = [...venues.flatMap((venue) => [...venue.series.keys()]), setup.instruments?.[0]?.id];
  return { instruments, usualInstrument: busiest?.id ?? past };
}
