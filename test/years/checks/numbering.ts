import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { must, same, Totals } from "./sums.ts";

/** Such as `FS/ALFA/2012/00007`. A correcting invoice runs on in the series that it corrects. */
function yearly(text, at) {
  const [, series, year, number] = text.replace(/^(F[VS])K/, "$1").match(/^(.+\/(\d{4}))\/(\d+)$/);
  same(year, dateAt(at).slice(0, 4), "the year in", text);
  return [series, Number(number)];
}

function numberIn(event) {
  const { type, at, member, reason } = event;
  if (type === "trade" || type === "posting") return [type, event.number];
  if (type === "invoice" || type === "house-invoice") return yearly(event.invoice.number, at);
  if (event.certificate) return yearly(event.certificate.number, at);
  if (reason.key.startsWith("clearing-suspended")) return [type, event.shortfall.number];
  if (reason.key.startsWith("applied-")) return [`applications of ${member}`, event.application.number];
  if (reason.key === "tender-applied") return [type, event.number];
  const numbered = { "house-notice": event.notice, "fund-used": event.draw, "price-corrected": event.correction }[type];
  return numbered && [type, numbered.number];
}

/** Every series of numbers runs from 1 with no gap, and time only goes forward. */
export function numberingCheck() {
  const last = new Totals();
  let time = 0;
  return {
    follow({ at, events }) {
      must(at >= time, "time went backwards");
      time = at;
      for (const event of events) {
        same(event.at, at, "the time of", event.type);
        const [series, number] = numberIn(event) ?? [];
        if (!series) continue;
        last.add(series, 1);
        same(number, last.of(series), "the next number in", series);
      }
    },
  };
}
