import { dateToType } from "../../../shared/messages/typed-input.ts";
import { mwhOf } from "../../../shared/power/delivery.ts";
import { readProduct } from "../../../shared/power/listing.ts";
import type { SeriesRow } from "../../../shared/protocol/market.ts";
import { deskForm, type FormContext, optionsOf } from "../desk-form.ts";

const CALENDAR = { name: "series", input: () => ({}) } as const;

function askLiveSeries({ ask, t }: FormContext, calendar: SeriesRow[] | null): SeriesRow | undefined {
  const live = calendar?.filter(({ status }) => status === "trading" || status === "planned") ?? [];
  if (live.length === 0) return undefined;
  const id = ask.choice("instrument", optionsOf(live.map((each) => each.id)), { label: t("series.name") });
  return live.find((each) => each.id === id);
}

function askDay({ ask, t }: FormContext, which: "first" | "last", usual: string | undefined): string {
  return ask.date(`${which}Day`, { label: t(`series.${which}-day`), initial: usual && dateToType(usual), half: true });
}

export const listSeries = deskForm({
  screen: "calendar",
  key: "l",
  cites: "series-planned",
  draft(context) {
    const { ask, t, clock, venues } = context;
    const instrument = ask.text("instrument", { label: t("series.name"), hint: t("series.name-about") }).toUpperCase();
    const [product] = venues.flatMap(({ contracts }) => readProduct(contracts, instrument) ?? []);
    const firstDay = askDay(context, "first", clock.today.date);
    const lastDay = product && askDay(context, "last", product.lastDay);
    const referencePrice = ask.price("referencePrice", { label: t("series.reference-price"), optional: true });
    if (product) {
      const { from, to } = product.schedule;
      ask.notes.push(t("series.delivers", { mwh: mwhOf(product.schedule), from, to }));
    }
    return { do: "list-series", instrument, firstDay, lastDay, referencePrice };
  },
});

export const retimeSeries = deskForm({
  screen: "calendar",
  key: "t",
  cites: "series-retimed",
  reads: CALENDAR,
  keeps: ["instrument"],
  draft(context, calendar) {
    const series = askLiveSeries(context, calendar);
    if (!series) return "desk.no-series";
    const firstDay = series.status === "planned" ? askDay(context, "first", series.firstDay) : series.firstDay;
    const lastDay = askDay(context, "last", series.lastDay);
    if (firstDay === series.firstDay && lastDay === series.lastDay) return "reason.nothing-to-set";
    return { do: "retime-series", instrument: series.id, firstDay, lastDay };
  },
});

export const withdrawSeries = deskForm({
  screen: "calendar",
  key: "x",
  cites: "series-withdrawn",
  reads: CALENDAR,
  draft(context, calendar) {
    const series = askLiveSeries(context, calendar);
    if (!series) return "desk.no-series";
    context.ask.notes.push(context.t("series.withdrawal-removes"));
    return { do: "withdraw-series", instrument: series.id };
  },
});
