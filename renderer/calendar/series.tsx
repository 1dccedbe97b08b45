import { Fragment, type ReactNode } from "react";
import type { IsoDate } from "../../shared/calendar/dates.ts";
import type { SeriesRow } from "../../shared/protocol/market.ts";
import { Rows } from "../accounts/Rows.tsx";
import { useTranslator } from "../state/session.ts";
import { Price } from "../ui/cells.tsx";
import { Scroll } from "../ui/Pane.tsx";

const DAYS = {
  opens: (row: SeriesRow) => row.firstDay,
  expires: (row: SeriesRow) => row.lastDay,
  delivers: (row: SeriesRow) => row.schedule.from,
};
const NAMES_SHOWN = 2;

/** The series that are listed, expire or begin delivery on a day. */
export function SeriesEntries({ date, series }: { date: IsoDate; series: readonly SeriesRow[] }): ReactNode {
  const { t } = useTranslator();
  return (Object.keys(DAYS) as (keyof typeof DAYS)[]).map((kind) => {
    const ids = series.filter((row) => row.status !== "withdrawn" && DAYS[kind](row) === date).map(({ id }) => id);
    const names = ids.length > NAMES_SHOWN ? [ids[0], `+${ids.length - 1}`] : ids;
    return (
      ids.length > 0 && (
        <p key={kind} className={kind === "expires" ? "entry series warning" : "entry series"} title={ids.join(", ")}>
          {t(`calendar.series-${kind}`)}
          {names.map((name) => (
            <Fragment key={name}>
              {" "}
              <span className="series-name">{name}</span>
            </Fragment>
          ))}
        </p>
      )
    );
  });
}

export function SeriesTable({ series }: { series: readonly SeriesRow[] }): ReactNode {
  const { t, format } = useTranslator();
  return (
    <Scroll label={t("table.series")}>
      <Rows
        rows={series}
        keyOf={({ id }) => id}
        empty={t("desk.no-series")}
        columns={[
          { heading: "series.name", cell: ({ id }) => <strong>{id}</strong> },
          { heading: "column.status", cell: ({ status }) => t(`series.status.${status}`) },
          { heading: "series.first-day", cell: ({ firstDay }) => format.date(firstDay) },
          { heading: "series.last-day", cell: ({ lastDay }) => format.date(lastDay) },
          { heading: "series.from", cell: ({ schedule }) => format.date(schedule.from) },
          { heading: "series.to", cell: ({ schedule }) => format.date(schedule.to) },
          { heading: "series.hours", className: "number", cell: ({ mwh }) => format.integer(mwh) },
          { heading: "curve.settled", className: "number", cell: (row) => <Price grosze={row.settlementGrosze} /> },
        ]}
      />
    </Scroll>
  );
}
