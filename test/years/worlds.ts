import { setupSchema } from "../../shared/protocol/setup.ts";
import { rightsOf } from "../../shared/rulebooks/venues.ts";

/** Each starts in the October before a leap day. At the caps, prices and money are as large as is allowed. */
export const WORLDS = {
  "rpm-2026": { rulebook: "rpm-2026", year: 2027 },
  "rpm-2010": { rulebook: "rpm-2010", year: 2011 },
  "chp-2010": { rulebook: "chp-2010", year: 2011 },
  "rtee-2009": { rulebook: "rtee-2009", year: 2011 },
  "kdpw-2013": { rulebook: "kdpw-2013", year: 2015 },
  "one-account": { rulebook: "rtee-2009", alongside: ["rpm-2010", "chp-2010"], year: 2011 },
  "one-account-caps": { rulebook: "chp-2010", alongside: ["rtee-2009", "rpm-2010"], year: 2011, atCaps: true },
  "kdpw-2013-caps": { rulebook: "kdpw-2013", year: 2015, atCaps: true },
};

/** DELTA is poor enough to default. */
export const CASH = { ALFA: "900000000.00", BETA: "90000000.00", GAMA: "9000000.00", DELTA: "300000.00" };
export const FOUNDERS = Object.keys(CASH);

/** An even seed starts a year sooner, and so under the older rulebooks meets the VAT rise of 2011. */
export function setupFor({ rulebook, alongside = [], year, atCaps }, seed) {
  const held = (quantity) =>
    Object.fromEntries(rightsOf({ rulebook, alongside }).map(({ id }) => [id, atCaps ? 1e12 : quantity]));
  const details = {
    ALFA: {
      portfolios: [
        { id: "ALFA", schedulingUnit: "J1" },
        { id: "SHARED", schedulingUnit: "J2", sharedWith: "BETA" },
      ],
    },
    BETA: { tradingCompany: true },
    GAMA: { clients: ["K1", "K2"].map((id) => ({ id, rights: held(90_000) })) },
    DELTA: { rights: held(20_000) },
  };
  return setupSchema.parse({
    rulebook,
    alongside,
    start: `${year - 1 + (seed % 2)}-10-17T06:30`,
    draw: seed,
    parameters: { feePerMWh: "0.04", fundMinimum: "5000.00", auctionPrices: seed % 2 ? "ticks" : "limits" },
    members: FOUNDERS.map((id) => ({
      id,
      otcCode: `${id}-1`,
      cash: atCaps ? "9999999999999.99" : CASH[id],
      rights: held(500_000),
      ...details[id],
    })),
  });
}
