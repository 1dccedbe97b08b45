import { create } from "zustand";
import { HOUR, type Instant, MINUTE, SECOND } from "../../../shared/calendar/dates.ts";
import type { RequestInput } from "../../../shared/protocol/requests.ts";
import type { Moment, Place, StandingList } from "../../../shared/protocol/review-replay.ts";
import { openRewind } from "../../rewind/rewind-actions.ts";
import { request } from "../../state/requests.ts";
import { resetWithReview, useReview } from "../review-store.ts";

export const SPEEDS = [1, 10, 60, 600];
/** How much time the chart shows; null is the whole day. */
export const ZOOMS = [null, HOUR, 15 * MINUTE, 4 * MINUTE, MINUTE, 15 * SECOND];

export type MomentInput = RequestInput<"review.moment">;

interface ReplayState {
  /** The latest answer, with what it was asked with. */
  shown: { input: MomentInput; moment: Moment } | null;
  list: StandingList;
  page: number;
  playing: boolean;
  speed: number;
  /** A place in `ZOOMS`. */
  zoom: number;
  /** The middle of a zoomed chart, for as long as the cursor stays in view. */
  centre: Instant;
}

export const useReplay = create<ReplayState>(() => ({
  shown: null,
  list: "accounts",
  page: 0,
  playing: false,
  speed: 60,
  zoom: 0,
  centre: 0,
}));
resetWithReview(useReplay);

function wanted(): MomentInput | null {
  const { tab, place, instrument, member } = useReview.getState();
  const { list, page } = useReplay.getState();
  return tab === "replay" && place && instrument ? { place, instrument, member, list, page } : null;
}

let isOutdated = false;

async function fetchWanted(): Promise<Moment | null> {
  const input = wanted();
  const { shown } = useReplay.getState();
  if (!input) return null;
  if (shown && !isOutdated && JSON.stringify(shown.input) === JSON.stringify(input)) return shown.moment;
  isOutdated = false;
  const moment = await request("review.moment", input);
  // The replay may have been left meanwhile.
  if (!moment || !wanted()) return null;
  const { zoom, centre } = useReplay.getState();
  const inView = Math.abs(moment.at - centre) < 0.47 * (ZOOMS[zoom] ?? 0);
  useReplay.setState({ shown: { input, moment }, centre: inView ? centre : moment.at });
  return moment;
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs once the replay shows what was last asked for. One request is out at a time, so a fast scrub skips places
 * rather than falling behind, and quick steps each count from the one before.
 */
export function whenShown(then: (moment: Moment) => unknown = () => {}): Promise<unknown> {
  queue = queue
    .then(fetchWanted)
    .then((moment) => moment && then(moment))
    .catch(reportError);
  return queue;
}

/** When more of the journal has been read, the same place may lie further on, and has new neighbours. */
export function showAgain(): void {
  isOutdated = true;
  void whenShown();
}

export const pause = (): void => useReplay.setState({ playing: false });

export function seek(place: Place): void {
  pause();
  useReview.setState({ place });
}

export function branchFromHere(): void {
  pause();
  void whenShown(({ entry, at }) => openRewind({ afterEntry: entry.seq, clock: Math.floor(at) }));
}

export type Stride = "event" | keyof Moment["neighbours"];

/** 0 is back and 1 forward, as with a pair of keys. */
export function neighbour({ event, nextAt, neighbours }: Moment, stride: Stride, way: number): number | null {
  const pair =
    stride === "event" ? [event > 0 ? event - 1 : null, nextAt === null ? null : event + 1] : neighbours[stride];
  return pair[way] ?? null;
}

export function step(stride: Stride, way: number): void {
  pause();
  void whenShown((moment) => {
    const event = neighbour(moment, stride, way);
    if (event !== null) seek({ event });
  });
}

export function stepZoom(by: number): void {
  useReplay.setState(({ zoom, shown }) => ({
    zoom: Math.max(0, Math.min(zoom + by, ZOOMS.length - 1)),
    centre: shown?.moment.at ?? 0,
  }));
}

export const togglePlay = (): void => useReplay.setState(({ playing }) => ({ playing: !playing }));
