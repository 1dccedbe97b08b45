import { atLeast, atMost } from "./spec.ts";

export const COLLUSION_THRESHOLDS = {
  washOrderShare: atLeast(
    "wash-trade",
    75,
    "percent",
    [0, 100],
    ["Part of the larger order that met the owner's own", "Część większego zlecenia zrealizowana z własnym"],
  ),
  washVolumeShare: atLeast(
    "wash-trade",
    10,
    "percent",
    [0, 100],
    ["Or: share of the day's volume", "Lub: udział w dziennym wolumenie"],
  ),

  matchGap: atMost(
    "matched-orders",
    20,
    "seconds",
    [0, 600],
    ["Time between the two orders", "Odstęp między zleceniami"],
  ),
  matchSlowGap: atMost(
    "matched-orders",
    60,
    "seconds",
    [0, 600],
    [
      "Or: the same, if they trade repeatedly and it all comes back",
      "Lub: to samo, gdy transakcje się powtarzają, a wolumen wraca",
    ],
  ),
  matchSizeGap: atMost("matched-orders", 5, "percent", [0, 50], ["Difference in their size", "Różnica ich wolumenu"]),
  matchShare: atLeast(
    "matched-orders",
    50,
    "percent",
    [0, 100],
    ["Share of the two members' mutual volume", "Udział we wzajemnym obrocie obu członków"],
  ),
  matchCount: atLeast("matched-orders", 3, "count", [1, 100], ["Matched trades", "Dopasowane transakcje"]),
  matchReturned: atLeast(
    "matched-orders",
    90,
    "percent",
    [1, 100],
    ["Or: quantity that came back", "Lub: wolumen, który wrócił"],
  ),
  matchPriceJump: atLeast(
    "matched-orders",
    5,
    "percent",
    [0.1, 100],
    ["Or: distance from the last price", "Lub: odchylenie od ostatniego kursu"],
  ),
};
