import { Pencil, SkipForward } from "lucide-react";
import type { ReactNode } from "react";
import type { Instant, IsoDate } from "../../shared/calendar/dates.ts";
import type { DayPlan } from "../../shared/calendar/day-plan.ts";
import { wallClock } from "../../shared/calendar/warsaw.ts";
import type { SeriesRow } from "../../shared/protocol/market.ts";
import { PaymentEntries } from "../accounts/PaymentEntries.tsx";
import { isGuest } from "../classroom/guest-store.ts";
import { askUser } from "../state/questions.ts";
import { request } from "../state/requests.ts";
import { useTranslator } from "../state/session.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { SeriesEntries } from "./series.tsx";

async function jumpTo(at: Instant): Promise<void> {
  const lines = [{ key: "calendar.jump-question", figures: { at } }] as const;
  if (await askUser({ title: "clock.jump", lines: [...lines], yes: "clock.jump-go" }))
    await request("clock.jump", { to: wallClock(at) });
}

export interface DayEditing {
  date: IsoDate | undefined;
  choose(date: IsoDate): void;
}

interface Props {
  day: DayPlan;
  today: IsoDate;
  series: readonly SeriesRow[];
  editing: DayEditing | undefined;
}

export function DayCell({ day, today, series, editing }: Props): ReactNode {
  const { t, format } = useTranslator();
  const { date, session, otc, eveEntry, holiday } = day;
  const hours = (from: Instant, until: Instant): ReactNode => (
    <span className="hours">{`${format.minute(from)}–${format.minute(until)}`}</span>
  );
  const opensAt = session?.opensAt ?? otc?.from ?? eveEntry?.from;
  return (
    <td
      data-date={date}
      data-free={!day.businessDay}
      data-chosen={date === editing?.date}
      aria-current={date === today ? "date" : undefined}
    >
      <div className="day-head">
        <strong>{Number(date.slice(8))}</strong>
        {date === today && <span className="tag accent">{t("calendar.today")}</span>}
        {day.changed && <span className="tag warning">{t("calendar.changed")}</span>}
        {editing && date >= today && (
          <IconButton icon={Pencil} label={t("calendar.change", { date })} onClick={() => editing.choose(date)} />
        )}
        {!isGuest && opensAt !== undefined && date > today && (
          <IconButton icon={SkipForward} label={t("calendar.jump", { at: opensAt })} onClick={() => jumpTo(opensAt)} />
        )}
      </div>
      {holiday && <p className="entry holiday">{t(`holiday.${holiday}`)}</p>}
      {session && (
        <p className="entry session">
          <b>{t("calendar.session")}</b> {hours(session.opensAt, session.closesAt)}
          <br />
          {session.fixingAt !== null && t("calendar.fixing", { at: session.fixingAt })}
        </p>
      )}
      {otc && (
        <p className="entry otc-day">
          <b>{t("calendar.otc")}</b> {hours(otc.from, otc.until)}
          {day.otcOnly && (
            <>
              <br />
              {t(`calendar.only-${day.otcOnly}`)}
            </>
          )}
        </p>
      )}
      {eveEntry && (
        <p className="entry eve">
          {t("calendar.eve")} {hours(eveEntry.from, eveEntry.until)}
        </p>
      )}
      <SeriesEntries date={date} series={series} />
      <PaymentEntries date={date} />
    </td>
  );
}
