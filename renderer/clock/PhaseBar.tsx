import type { ReactNode } from "react";
import type { Instant } from "../../shared/calendar/dates.ts";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { ClockView } from "../../shared/protocol/app.ts";
import { FixingSummary } from "../auction/FixingSummary.tsx";
import { GuestClock } from "../classroom/GuestParts.tsx";
import { isGuest } from "../classroom/guest-store.ts";
import { useTranslator, useVenueInput } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { ClockControls } from "./ClockControls.tsx";
import { DayTimeline } from "./DayTimeline.tsx";
import "./clock.css";

function whatComesNext({ status, next }: ClockView): { key: MessageKey; at: Instant } | null {
  if (!next) return null;
  const { at } = next;
  if (next.status.phase === "fixing") return { key: "next.fixing", at };
  if (status.phase === "continuous" && next.status.phase === "continuous")
    return { key: status.otcOpen ? "next.acceptance" : "next.otc-opens", at };
  if (next.status.phase === "follow-up") return { key: "next.follow-up", at };
  if (next.status.phase === "continuous") return { key: "next.continuous", at };
  if (status.phase === "continuous") return { key: "next.close", at };
  if (status.otcOpen && !next.status.otcOpen) return { key: "next.acceptance", at };
  if (next.status.entryOpen !== status.entryOpen)
    return { key: status.entryOpen ? "next.entry-shuts" : "next.entry-opens", at };
  return { key: "next.otc-opens", at };
}

function Countdowns({ clock }: { clock: ClockView }): ReactNode {
  const { t, format } = useTranslator();
  const next = whatComesNext(clock);
  const fixingAt = clock.status.phase === "pre-auction" && next?.key !== "next.fixing" ? clock.nextFixingAt : null;
  return [next, fixingAt && { key: "next.fixing" as const, at: fixingAt }].map(
    (item) =>
      item && (
        <div key={item.key} className="figure" title={format.moment(item.at)} data-testid="countdown">
          <span>{t(item.key)}</span> <strong>{format.countdown(item.at - clock.now)}</strong>
        </div>
      ),
  );
}

export function PhaseBar(): ReactNode {
  const { t, format } = useTranslator();
  const clock = useView("clock", useVenueInput());
  if (!clock) return <div className="phase-bar" />;
  const { now, status, today, mode } = clock;
  const doors = status.entryOpen
    ? status.otcOpen
      ? "both-open"
      : "entry-open"
    : status.otcOpen
      ? "otc-open"
      : "entry-shut";
  return (
    <section className="phase-bar" aria-label={t("clock.region")}>
      <div className="figure time">
        <span className={`time-kind ${mode}`}>{t(`clock.kind-${mode}`)}</span>
        <strong data-testid="clock">
          {format.date(today.date)} <b>{format.time(now)}</b>
        </strong>
      </div>
      <div className="figure phase" data-phase={status.phase}>
        <span>{t(`clock.${doors}`)}</span>
        <strong data-testid="phase">
          {t(status.phase === "closed" && status.otcOpen ? "clock.otc-only" : `phase.${status.phase}`)}
        </strong>
      </div>
      <DayTimeline plan={today} now={now} />
      <Countdowns clock={clock} />
      <FixingSummary today={today.date} />
      {isGuest ? <GuestClock clock={clock} /> : <ClockControls clock={clock} />}
    </section>
  );
}
