import { houseAccount, houseBooks } from "../../../electron/engine/house/books.ts";
import { businessDayFrom } from "../../../shared/calendar/payment-calendar.ts";
import { isPending, TENDER_PRICINGS } from "../../../shared/hourly/tender.ts";
import { TERMINATIONS } from "../../../shared/house/standing.ts";
import { hoursInDay } from "../../../shared/power/delivery.ts";
import { aimed } from "../words.ts";

const closing = (fits) => (w) =>
  w.accounts().filter((account) => {
    const { closeOut } = houseAccount(w.state, account);
    return closeOut && !closeOut.completed && fits(closeOut);
  });
const tenders = (status) => (w) =>
  houseBooks(w.state).tenders.list.filter((tender) => (status ? tender.status === status : isPending(tender)));
const hoursOf = (date, value) => Array.from({ length: hoursInDay(date) }, value);
const coefficient = (w) => ({ [w.pick(["FS1", "FS2", "FK1", "FK2"])]: w.rate() });

const tenderApply = (w) => ({
  ...w.acting(),
  side: w.side(),
  delivery: w.chance(0.2)
    ? { like: w.instrument(w.state) }
    : { profile: w.pick(["BASE", "PEAK"]), from: w.day(8, 10), to: w.day(10, 30) },
  quantity: w.quantity(),
  price: w.price(),
  closes: `${businessDayFrom(w.day(1, 2))}T13:00`,
  pricing: w.pick(TENDER_PRICINGS),
});

function hourlyPrices(w) {
  const date = w.day(-3, 3);
  const prices = hoursOf(date, () => (w.chance(0.02) ? null : w.price()));
  return { source: w.pick(["index", "index", "fixing"]), days: [{ date, prices }] };
}

const listSchedule = (w) => ({
  member: w.member(),
  days: [w.day(4, 6), w.day(7, 12)].map((date) => ({ date, MW: hoursOf(date, () => w.integer(0, 2)) })),
});

export const HOUSE = {
  "notice-coefficients": [0.3, (w) => ({ from: w.day(), table: w.pick(["fixed", "floating"]), ...coefficient(w) })],
  "notice-recognition": [0.3, (w) => ({ from: w.day(), allowance: "EUA", FR: w.pick(["0", "0.6", "1"]) })],
  "notice-mean-days": [0.3, (w) => ({ [w.pick(["business", "saturday", "sunday"])]: w.integer(1, 9) })],
  "notice-price": [0.5, (w) => ({ instrument: w.instrument(w.state), price: w.price(), until: w.day() })],
  "agree-extras": [0.4, (w) => ({ member: w.member(), perMWh: w.rate(), payee: "Dom Maklerski" })],
  // A termination that runs its course is for good, so the founders are spared it.
  "close-out-start": [
    0.6,
    aimed(
      (w) => [w.newcomer()],
      (member, w) => ({ member, ground: w.pick(TERMINATIONS) }),
    ),
  ],
  "close-out-charge": [
    2,
    aimed(
      closing(() => true),
      ({ id }, w) => ({ member: id, amount: w.amount(), cause: "Koszty" }),
    ),
  ],
  "close-out-request": [
    30,
    aimed(
      (w) => closing(({ withdrawalAsked, ground }) => !withdrawalAsked && (ground !== "deposits" || w.chance(0.05)))(w),
      ({ id }) => ({ member: id }),
    ),
  ],
  "close-out-decide": [
    30,
    aimed(
      closing(({ withdrawalAsked }) => withdrawalAsked),
      ({ id }, w) => ({ member: id, permit: w.chance(0.8) }),
    ),
  ],
  "hourly-prices": [2, hourlyPrices],
  "list-schedule": [0.6, listSchedule],
  "tender-apply": [1, tenderApply],
  "tender-decide": [
    10,
    aimed(tenders("applied"), ({ number }, w) => ({ tender: number, permit: w.chance(0.9), ...coefficient(w) })),
  ],
  "tender-bid": [
    10,
    aimed(tenders("open"), ({ number, quantity }, w) => ({
      ...w.acting(),
      tender: number,
      quantity: w.integer(1, quantity),
      price: w.price(),
    })),
  ],
  "tender-withdraw": [
    1,
    aimed(tenders(), ({ number, member, bids }, w) => ({ tender: number, member: w.pick(bids)?.member ?? member })),
  ],
};
