import { type ReactNode, useEffect } from "react";
import type { Outline } from "../../../shared/protocol/review-replay.ts";
import { useView } from "../../state/views.ts";
import { Contained } from "../../ui/Contained.tsx";
import { OnceRead } from "../Reading.tsx";
import { useReview, useReviewed } from "../review-store.ts";
import { ChartCard } from "./ChartCard.tsx";
import { EntryCard } from "./EntryCard.tsx";
import { ListsCard } from "./ListsCard.tsx";
import { OrderTableCard } from "./OrderTableCard.tsx";
import { showAgain, useReplay, ZOOMS } from "./replay-store.ts";
import { tradingSpan } from "./spans.ts";
import { Timeline } from "./Timeline.tsx";
import { Transport } from "./Transport.tsx";
import { usePlayback } from "./use-playback.ts";
import "./replay.css";

function Replay({ outline }: { outline: Outline }): ReactNode {
  const { instruments } = useReviewed();
  const { shown, zoom, centre } = useReplay();
  const chosen = useReview((review) => review.alert);
  const alert = useView("review.alert", chosen === null ? null : { id: chosen });
  usePlayback();
  useEffect(() => {
    const { lastTrade } = outline;
    useReview.setState(({ place, instrument }) => ({
      place: place ?? { event: lastTrade?.event ?? outline.last },
      instrument: instruments.find((id) => id === (instrument ?? lastTrade?.instrument)) ?? instruments[0] ?? null,
    }));
    if (useReplay.getState().shown) showAgain();
  }, [outline, instruments]);
  if (!shown) return null;
  const { moment, input } = shown;
  const day = tradingSpan(moment.plan);
  const length = ZOOMS[zoom];
  const span = length ? { from: centre - length / 2, until: centre + length / 2 } : day;
  const { from, until } = moment.plan.span;
  const inView = alert?.instrument === input.instrument && alert.until >= from && alert.from < until ? alert : null;
  return (
    <div className="replay">
      <Transport outline={outline} moment={moment} />
      <Timeline moment={moment} instrument={input.instrument} span={day} zoomed={length ? span : null} />
      <Contained>
        <ChartCard input={input} span={span} at={moment.at} alert={inView} />
      </Contained>
      <Contained>
        <OrderTableCard moment={moment} input={input} flagged={inView?.refs ?? []} />
      </Contained>
      <Contained>
        <ListsCard moment={moment} input={input} flagged={inView?.refs ?? []} />
      </Contained>
      <Contained>
        <EntryCard moment={moment} />
      </Contained>
    </div>
  );
}

export function ReplayScreen(): ReactNode {
  return <OnceRead inPart>{(outline) => <Replay outline={outline} />}</OnceRead>;
}
