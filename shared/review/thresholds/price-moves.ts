import { atLeast, atMost } from "./spec.ts";

export const PRICE_MOVE_THRESHOLDS = {
  closeLead: atMost(
    "marking-close",
    15,
    "minutes",
    [1, 150],
    ["Time left to the close", "Czas pozostały do zamknięcia"],
  ),
  closeShare: atLeast(
    "marking-close",
    30,
    "percent",
    [0, 100],
    ["Share of the volume from then on", "Udział w wolumenie od tej chwili"],
  ),
  closeEffect: atLeast(
    "marking-close",
    0.03,
    "percent",
    [0, 100],
    ["Effect on the index or settlement price", "Wpływ na indeks lub kurs rozliczeniowy"],
  ),
  closePush: atLeast(
    "marking-close",
    2,
    "percent",
    [0.1, 100],
    ["Distance the price was pushed", "Przesunięcie kursu"],
  ),
  closeLimit: atLeast(
    "marking-close",
    2,
    "percent",
    [0.1, 100],
    [
      "Or: after half that, distance of the limit left standing",
      "Lub: po połowie tego ruchu odległość pozostawionego limitu",
    ],
  ),
  closeSteps: atLeast(
    "marking-close",
    3,
    "count",
    [1, 100],
    ["Or: after half that, ever keener limits left standing", "Lub: po połowie tego ruchu kolejne coraz lepsze limity"],
  ),

  huntStops: atLeast(
    "stop-hunting",
    1,
    "count",
    [1, 100],
    ["Others' Stop Losses set off", "Uruchomione cudze zlecenia Stop Loss"],
  ),
  huntDelay: atMost(
    "stop-hunting",
    10,
    "minutes",
    [0.1, 150],
    ["Time until the owner traded back", "Czas do transakcji przeciwnej"],
  ),
  huntReversed: atLeast(
    "stop-hunting",
    30,
    "percent",
    [1, 1000],
    ["Quantity traded back, against the push", "Wolumen przeciwny wobec użytego do ruchu kursu"],
  ),
  huntGain: atLeast(
    "stop-hunting",
    1,
    "percent",
    [0, 100],
    ["Gain on the price before the push", "Korzyść wobec kursu sprzed ruchu"],
  ),

  stuffingLife: atMost(
    "quote-stuffing",
    10,
    "seconds",
    [0, 120],
    ["Time an order stood", "Czas obecności zlecenia w tabeli"],
  ),
  stuffingTrades: atMost(
    "quote-stuffing",
    20,
    "percent",
    [0, 100],
    ["Trades, against orders withdrawn", "Transakcje wobec wycofanych zleceń"],
  ),
  stuffingCount: atLeast(
    "quote-stuffing",
    15,
    "count",
    [2, 10000],
    ["Orders withdrawn or repriced in 30 s", "Zlecenia wycofane lub zmienione w 30 s"],
  ),
  stuffingQuotes: atLeast(
    "quote-stuffing",
    60,
    "count",
    [2, 10000],
    ["Or: the same, with two-sided quotes counted", "Lub: to samo, wraz z kwotowaniem dwustronnym"],
  ),
};
