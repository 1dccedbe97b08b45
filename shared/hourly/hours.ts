import { addDays, type IsoDate, inSupportedYears, isIsoDate } from "../calendar/dates.ts";
import { clockHour } from "../house/hourly-means.ts";
import { hoursInDay, singleHour } from "../power/delivery.ts";
import type { ListingPolicy, Product } from "../power/listing.ts";
import type { InstrumentId } from "../protocol/vocabulary.ts";
import type { Rulebook } from "../rulebooks/rulebook.ts";

const MAX_HOURS = 25;

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** `hour` counts the day's hours from 1, as they pass. */
const hourId = (date: IsoDate, hour: number): InstrumentId => `H${twoDigits(hour)}_${date}`;

export const hourIds = (date: IsoDate): InstrumentId[] =>
  Array.from({ length: hoursInDay(date) }, (_, place) => hourId(date, place + 1));

/** By its form alone. */
export const isHourId = (id: string): boolean => /^H\d\d_\d{4}-\d\d-\d\d$/.test(id);

/** The clock times of an hour, such as "07:00–08:00". The hour repeated in autumn has a star on its second pass. */
export function hourSpan(hour: number, hours: number): string {
  const from = clockHour(hour - 1, hours);
  return `${twoDigits(from)}:00–${twoDigits(from + 1)}:00${hours === MAX_HOURS && hour === 4 ? "*" : ""}`;
}

function hourProduct(date: IsoDate, hour: number): Product {
  const span = hourSpan(hour, hoursInDay(date));
  const description = [`Hour ${hour} of ${date}, ${span}`, `Godzina ${hour} doby ${date}, ${span}`] as const;
  return {
    id: hourId(date, hour),
    description,
    schedule: singleHour(date, hour),
    tenor: null,
    lastDay: addDays(date, -1),
  };
}

/** Each hour of tomorrow, for today alone. */
export const hourlyListing: ListingPolicy = {
  read(_rules, id) {
    const [hour, date] = [Number(id.slice(1, 3)), id.slice(4)];
    const exists = isHourId(id) && isIsoDate(date) && inSupportedYears(date) && hour >= 1 && hour <= hoursInDay(date);
    return exists ? hourProduct(date, hour) : null;
  },

  onOffer(_rules, date) {
    const delivery = addDays(date, 1);
    return inSupportedYears(delivery) ? hourIds(delivery).map((_, place) => hourProduct(delivery, place + 1)) : [];
  },
};

export const isHourly = ({ contracts }: Rulebook): boolean => contracts?.listing === "hourly";

/** A setup that names its series trades only those, unless it asks for the hours as well. */
export const tradesHours = (setup: {
  hourly?: boolean | undefined;
  instruments?: readonly unknown[] | undefined;
}): boolean => setup.hourly ?? !setup.instruments?.length;

/** An hour's mean is its poDeeK, which the engine publishes for the whole day at once. */
export const indexNameOf = ({ name, instrument }: { name: string | null; instrument: string }): string | null =>
  name ?? (isHourId(instrument) ? "poDeeK" : null);
