import { translatorFor } from "../../../../shared/messages/translator.ts";
import type { RequestHandlers } from "../../requests/handlers.ts";
import type { ReviewViews } from "../views.ts";
import { chartOf, timelineOf } from "./chart.ts";
import { momentAt } from "./moment.ts";
import { tradeStory } from "./trade-story.ts";
import { originsOf, searchAWhile, trailRows } from "./trail.ts";

const RAW_CHARACTERS = 200_000;

export const REPLAY_HANDLERS = {
  "review.read": (host) => void host.requireReviewed().read(),

  "review.moment": async (host, input) => momentAt(host.requireReviewed().replay, input),

  "review.search": async (host, { filter, language, from }) =>
    searchAWhile(host.requireReviewed().replay, filter, translatorFor(language), from),
} satisfies Partial<RequestHandlers>;

export const REPLAY_VIEW_BUILDERS = {
  "review.outline"({ reading, replay }) {
    if (reading === "begun") return null;
    const { event: last, accounts } = replay.end;
    return {
      days: replay.days,
      members: [...accounts.members].map(([id, { name }]) => ({ id, name })),
      last,
      readingOn: reading === "far-on",
      lastTrade: replay.lastTrade,
      readUpTo: reading === "done" ? null : (replay.indexed(last)?.seq ?? 0),
    };
  },

  "review.chart": ({ replay }, input) => chartOf(replay, input),

  "review.timeline": timelineOf,

  "review.rows": ({ replay }, { events }) => trailRows(replay, events),

  "review.origins": ({ replay }, { refs }) => trailRows(replay, originsOf(replay, refs)),

  "review.trade": ({ replay }, { event }) => tradeStory(replay, event),

  "review.entry"({ journal }, { seq }) {
    const row = journal.entry(seq);
    if (!row) return null;
    const [command, events] = [row.command.slice(0, RAW_CHARACTERS), row.events.slice(0, RAW_CHARACTERS)];
    return {
      ...row,
      command,
      events,
      hash: row.hash.toString("hex"),
      cut: command !== row.command || events !== row.events,
    };
  },
} satisfies Partial<ReviewViews>;
