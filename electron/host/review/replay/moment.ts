import { defined } from "../../../../shared/assert.ts";
import { dateAt } from "../../../../shared/calendar/warsaw.ts";
import { BOOK_ROWS } from "../../../../shared/protocol/market.ts";
import { PAGE_SIZE } from "../../../../shared/protocol/page.ts";
import type { ParsedRequest } from "../../../../shared/protocol/requests.ts";
import type { Moment, Neighbours, StandingList } from "../../../../shared/protocol/review-replay.ts";
import type { EventNumber } from "../../../../shared/protocol/review-trail.ts";
import { hasMargins, hasOtc } from "../../../../shared/rulebooks/venues.ts";
import { recordedDeposits } from "../../house/recorded.ts";
import { accountRows, named, ordersWith, queueOf } from "./lists.ts";
import { marginRows } from "./recorded-margins.ts";
import type { Replay } from "./replay.ts";
import { trailRows } from "./trail.ts";

const EVENTS_EITHER_SIDE = 20;

type Input = ParsedRequest<"review.moment">;

function neighboursOf({ index }: Replay, event: EventNumber, among: string, ...values: string[]): Neighbours {
  const nearest = (test: string, order: string): EventNumber | null =>
    index.row<{ event: EventNumber }>(
      `SELECT event FROM ${among} AND event ${test} ? ORDER BY event ${order} LIMIT 1`,
      ...values,
      event,
    )?.event ?? null;
  return [nearest("<", "DESC"), nearest(">", "ASC")];
}

function entryAround(replay: Replay, event: EventNumber, seq: number, first: EventNumber): Moment["entry"] {
  const last = replay.find({ seq });
  const from = Math.max(first, event - EVENTS_EITHER_SIDE);
  const length = Math.min(last, event + EVENTS_EITHER_SIDE) - from + 1;
  const shown = Array.from({ length }, (_, index) => from + index);
  return { seq, first, last, rows: trailRows(replay, shown) };
}

function listsAt(replay: Replay, event: EventNumber, at: number, input: Input): Pick<Moment, "listed" | "counts"> {
  const { instrument, member, list, page } = input;
  const standing = replay.standingAfter(event);
  const lists = {
    accounts: standing.rulebook.house ? recordedDeposits(standing) : accountRows(standing, [instrument], at),
    waiting: ordersWith(standing, "waiting"),
    local: ordersWith(standing, "local"),
    deals: [...standing.deals.values()],
    margins: marginRows(standing),
  };
  const all: readonly (typeof lists)[StandingList][number][] = lists[list];
  const isChosen = (row: (typeof all)[number]): number =>
    Number("member" in row ? row.member === member : row.buyer === member || row.seller === member);
  const rows = all
    .toSorted((a, b) => isChosen(b) - isChosen(a))
    .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
    .map((row) => ("validity" in row ? named(standing, row) : row));
  const { accounts, waiting, local, deals, margins } = lists;
  return {
    listed: {
      list: list === "accounts" && standing.rulebook.house ? "deposits" : list,
      rows,
      more: all.length > (page + 1) * PAGE_SIZE,
    } as Moment["listed"],
    counts: {
      accounts: accounts.length,
      waiting: waiting.length,
      local: local.length,
      ...(hasOtc(standing.setup) && { deals: deals.length }),
      ...(hasMargins(standing.setup) && { margins: margins.length }),
    },
  };
}

export function momentAt(replay: Replay, input: Input): Moment {
  const { place, instrument, member } = input;
  const event = replay.find(place);
  const here = defined(replay.indexed(event), "an event that was found");
  const { seq } = here;
  // What came after the last event read is not known yet, so the clock waits there.
  const isKnown = replay.isWhole || event < replay.end.event;
  const at = "at" in place && isKnown ? Math.max(place.at, here.at) : here.at;
  const standing = replay.standingAfter(event);
  const entry = entryAround(replay, event, seq, event - here.place);
  const next = replay.indexed(event + 1);
  return {
    event,
    at,
    nextAt: next?.at ?? null,
    entry,
    neighbours: {
      entry: [entry.first > 0 ? entry.first - 1 : null, next ? replay.find({ seq: next.seq }) : null],
      trade: neighboursOf(replay, event, "events WHERE kind = 'trade' AND instrument = ?", instrument),
      member:
        member === null
          ? [null, null]
          : neighboursOf(replay, event, "marks WHERE instrument = ? AND member = ?", instrument, member),
    },
    plan: standing.calendarOf(instrument).day(dateAt(at)),
    haltedUntil: standing.halts.get(instrument) ?? null,
    book: {
      buy: queueOf(standing, instrument, "buy", BOOK_ROWS),
      sell: queueOf(standing, instrument, "sell", BOOK_ROWS),
    },
    ...listsAt(replay, event, at, input),
  };
}
