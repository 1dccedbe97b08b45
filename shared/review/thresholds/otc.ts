import { atLeast, atMost } from "./spec.ts";

export const OTC_THRESHOLDS = {
  ringLength: atMost("circular-otc", 6, "count", [2, 10], ["Deals in the ring", "Transakcje w pętli"]),
  ringDays: atMost("circular-otc", 14, "days", [0, 90], ["Time to come back", "Czas do powrotu praw"]),
  ringSizeGap: atMost("circular-otc", 10, "percent", [0, 50], ["Difference in their size", "Różnica ich wolumenu"]),
  ringChance: atMost(
    "circular-otc",
    0.3,
    "percent",
    [0.01, 100],
    ["Estimated chance of a coincidence", "Szacowana szansa zbiegu okoliczności"],
  ),

  otcPeers: atLeast(
    "off-market-otc",
    2,
    "count",
    [2, 100],
    ["Other OTC deals within 30 days", "Inne transakcje pozasesyjne z 30 dni"],
  ),
  otcGap: atLeast(
    "off-market-otc",
    1.35,
    "times",
    [1.01, 100],
    ["Distance beyond their prices", "Odchylenie poza ich ceny"],
  ),
  otcSpread: atLeast(
    "off-market-otc",
    1.25,
    "times",
    [0, 100],
    ["Distance from their median, against their spread", "Odległość od ich mediany wobec ich rozpiętości"],
  ),
  otcFarGap: atLeast(
    "off-market-otc",
    2,
    "times",
    [1.01, 100],
    [
      "Or: distance beyond their prices, whatever the spread",
      "Lub: odchylenie poza ich ceny bez względu na rozpiętość",
    ],
  ),
  otcManyPeers: atLeast(
    "off-market-otc",
    7,
    "count",
    [2, 1000],
    [
      "Or: enough other deals for the distance alone to tell",
      "Lub: dość innych transakcji, by wystarczyło samo odchylenie",
    ],
  ),
};
