import type { ReactNode } from "react";
import { inSupportedYears } from "../../shared/calendar/dates.ts";
import { isBusinessDay } from "../../shared/calendar/holidays.ts";
import { hourSpan } from "../../shared/hourly/hours.ts";
import { peakLoad, SCHEDULE_LIMITS } from "../../shared/hourly/schedules.ts";
import { byTheClock, readMegawatts, readPastedSchedule } from "../../shared/hourly/typed-schedule.ts";
import { deliveryDays } from "../../shared/power/delivery.ts";
import { CommandForm } from "../accounts/CommandForm.tsx";
import { Rows } from "../accounts/Rows.tsx";
import { TableCard } from "../accounts/TableCard.tsx";
import { useTranslator } from "../state/session.ts";
import { chooseInstrument, showScreen } from "../state/terminal.ts";
import { useView } from "../state/views.ts";
import { Cited } from "../ui/Citation.tsx";
import { Price } from "../ui/cells.tsx";
import { Card, Scroll } from "../ui/Pane.tsx";
import { AskedFields, useAsker } from "./AskedFields.tsx";
import { typeInto, useHourly } from "./hourly-store.ts";

const CLOCK = Array.from({ length: 24 }, (_, place) => hourSpan(place + 1, 24));

function ScheduleForm(): ReactNode {
  const { t } = useTranslator();
  const typed = useHourly(({ typed: { schedule } }) => schedule);
  const ask = useAsker("schedule");
  const pasted = typed.pasted?.trim() ? typed.pasted : null;
  const from = ask.date("from", { label: t("schedule.from"), optional: pasted !== null });
  const to = pasted ? from : ask.date("to", { label: t("schedule.to") });
  const businessOnly = !pasted && ask.flag("business", t("schedule.business-only"));
  const pattern = CLOCK.map((span) => readMegawatts(typed[span] ?? ""));
  const period = inSupportedYears(from) && inSupportedYears(to) ? deliveryDays({ from, to, shape: "BASE" }) : [];
  const read = pasted
    ? readPastedSchedule(pasted, from || "2000-01-01")
    : period
        .slice(0, 2 * SCHEDULE_LIMITS.days)
        .filter((date) => !businessOnly || isBusinessDay(date))
        .map((date) => byTheClock(date, pattern));
  const days = Array.isArray(read) ? read : [];
  const mwh = days.flatMap(({ MW }) => MW).reduce((sum, load) => sum + load, 0);
  const undated =
    !from && days[0]?.date === "2000-01-01" && ({ lacks: "desk.fill-in", label: t("schedule.from") } as const);
  const unread = (!Array.isArray(read) || Number.isNaN(mwh)) && ({ lacks: "schedule.not-megawatts" } as const);
  return (
    <CommandForm
      label={t("schedule.new")}
      draft={ask.lack || unread || undated || { command: { do: "list-schedule", days } }}
      accepted={t("schedule.accepted", { days: days.length, mwh: mwh || 0 })}
      submit={t("schedule.list")}
      onSent={() => typeInto("schedule", null)}
    >
      <AskedFields form="schedule" ask={ask} />
      <fieldset className="hourly-pattern" hidden={pasted !== null}>
        <legend>{t("schedule.pattern")}</legend>
        {CLOCK.map((span, place) => (
          <label key={span}>
            {span.replaceAll(":00", "")}
            <input
              className="number"
              inputMode="numeric"
              placeholder="0"
              aria-invalid={Number.isNaN(pattern[place])}
              value={typed[span] ?? ""}
              onChange={({ target }) => typeInto("schedule", { [span]: target.value })}
            />
          </label>
        ))}
      </fieldset>
      <label className="hourly-paste">
        {t("schedule.paste")}
        <textarea
          rows={5}
          wrap="off"
          maxLength={100_000}
          value={typed.pasted ?? ""}
          onChange={({ target }) => typeInto("schedule", { pasted: target.value })}
        />
        {"line" in read && <span className="fault">{t("schedule.bad-line", read)}</span>}
      </label>
    </CommandForm>
  );
}

export function SchedulesTab(): ReactNode {
  const { t, format } = useTranslator();
  const rows = useView("series", {})?.filter(({ offBook }) => offBook?.kind === "schedule") ?? [];
  const deal = (id: string): void => {
    chooseInstrument(id);
    showScreen("otc");
  };
  return (
    <>
      <Card title={t("schedule.new")} aside={<Cited rule="off-book-schedule" />} className="area-left">
        <Scroll label={t("schedule.new")}>
          <ScheduleForm />
        </Scroll>
      </Card>
      <TableCard table={{ name: "schedules", input: {} }} area="right">
        <Rows
          rows={rows}
          keyOf={(row) => row.id}
          empty={t("schedule.empty")}
          columns={[
            { heading: "house.series", cell: (row) => row.id },
            { heading: "tender.delivery", cell: ({ schedule: { from, to } }) => t("schedule.period", { from, to }) },
            { heading: "hourly.volume", className: "number", cell: (row) => format.integer(row.mwh) },
            { heading: "schedule.peak", className: "number", cell: (row) => format.integer(peakLoad(row.schedule)) },
            {
              heading: "house.clearing-price",
              className: "number",
              cell: (row) => <Price grosze={row.settlementGrosze} />,
            },
            {
              heading: "column.status",
              cell: ({ id, status, lastDay }) =>
                status === "trading" ? (
                  <button type="button" className="link" onClick={() => deal(id)}>
                    {t("schedule.deal", { lastDay })}
                  </button>
                ) : (
                  t("schedule.over")
                ),
            },
          ]}
        />
      </TableCard>
    </>
  );
}
