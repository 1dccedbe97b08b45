import { DAY, type Instant, type IsoDate, SECOND } from "../calendar/dates.ts";
import { dateAt, wallClock } from "../calendar/warsaw.ts";
import { decimalText, groszeText, type MoneyGrosze, type PriceGrosze, type Quantity } from "../money/units.ts";
import type { Language } from "../protocol/vocabulary.ts";

const LOCALES: Record<Language, string> = { en: "en-GB", pl: "pl-PL" };

export interface Format {
  integer(value: number | bigint): string;
  signed(value: number): string;
  price(grosze: PriceGrosze): string;
  money(grosze: MoneyGrosze | bigint): string;
  megawattHours(quantity: Quantity | bigint): string;
  percent(fraction: number): string;
  /** A parameter written as a decimal, with every digit: `0.225` as `22.5%`, or as itself. */
  rate(decimal: string): string;
  decimal(decimal: string): string;
  /** `a, b and c` */
  list(items: readonly string[]): string;
  /** `Tue 14 Apr 2026` */
  date(date: IsoDate): string;
  /** `Tue 14 Apr` */
  day(date: IsoDate): string;
  /** `14 Apr` */
  dayAndMonth(date: IsoDate): string;
  weekday(date: IsoDate): string;
  month(month: string): string;
  /** `10:52:31` */
  time(at: Instant): string;
  /** `10:52`, with seconds only when there are some. */
  minute(at: Instant): string;
  /** `Tue 14 Apr 11:00` */
  moment(at: Instant): string;
  /** `07:29`, `1:07:29` or `2 d 1:07:29`, rounded up so that zero means "now". */
  countdown(milliseconds: number): string;
}

export function createFormat(language: Language): Format {
  const locale = LOCALES[language];
  // Intl takes decimals as text, so amounts never pass through a binary fraction.
  const numbers = (options: Intl.NumberFormatOptions): ((value: number | bigint | string) => string) => {
    const formatter = new Intl.NumberFormat(locale, { useGrouping: "always", ...options });
    return (value) => formatter.format(value as number);
  };
  const dates = (options: Intl.DateTimeFormatOptions): ((date: IsoDate) => string) => {
    const formatter = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options });
    // Polish does not shorten May, so after a day it must be declined.
    return (date) =>
      formatter
        .format(Date.parse(date))
        .replaceAll(",", "")
        .replace(/(?<=\d )maj\b/, "maja");
  };
  const twoPlaces = numbers({ minimumFractionDigits: 2 });
  const upToThreePlaces = numbers({ maximumFractionDigits: 3 });
  const amount = (grosze: number | bigint): string => twoPlaces(groszeText(grosze));
  const day = dates({ weekday: "short", day: "numeric", month: "short" });
  const month = dates({ month: "long", year: "numeric" });
  const time = (at: Instant): string => wallClock(at).slice(11);
  const minute = (at: Instant): string => time(at).replace(/:00$/, "");
  return {
    integer: numbers({}),
    signed: numbers({ signDisplay: "exceptZero" }),
    price: amount,
    money: amount,
    megawattHours: (quantity) => upToThreePlaces(decimalText(quantity, 3)),
    percent: numbers({ style: "percent", maximumFractionDigits: 1 }),
    rate: numbers({ style: "percent", maximumFractionDigits: 6 }),
    decimal: numbers({ minimumFractionDigits: 2, maximumFractionDigits: 8 }),
    list: (items) => new Intl.ListFormat(locale).format(items),
    date: dates({ weekday: "short", day: "numeric", month: "short", year: "numeric" }),
    day,
    dayAndMonth: dates({ day: "numeric", month: "short" }),
    weekday: dates({ weekday: "short" }),
    month: (yearAndMonth) => month(`${yearAndMonth}-01`),
    time,
    minute,
    moment: (at) => `${day(dateAt(at))} ${minute(at)}`,
    countdown(milliseconds) {
      const whole = Math.max(0, Math.ceil(milliseconds / SECOND)) * SECOND;
      const clock = new Date(whole).toISOString().slice(11, 19);
      return whole >= DAY ? `${Math.floor(whole / DAY)} d ${clock.replace(/^0/, "")}` : clock.replace(/^00:|^0/, "");
    },
  };
}
