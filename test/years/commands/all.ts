import { commandSchema } from "../../../shared/protocol/commands.ts";
import { isMargined } from "../../../shared/rulebooks/margined.ts";
import { blindValue, wrongValue } from "./blind.ts";
import { COLLATERAL } from "./collateral.ts";
import { CONTRACTS } from "./contracts.ts";
import { DEALS, PAPER_FORMS } from "./deals.ts";
import { HOUSE } from "./house.ts";
import { MARGINS } from "./margins.ts";
import { MONEY } from "./money.ts";
import { OPERATOR } from "./operator.ts";
import { CLOSE_OUT_ORDERS, ORDERS } from "./orders.ts";
import { buyIn, REGISTER } from "./register.ts";

const [placing, place] = ORDERS.place;

const GROUPS = [
  [() => true, { ...ORDERS, place: [placing, (w) => buyIn(w) ?? place(w)], ...OPERATOR }],
  [({ closeOutOrders }) => closeOutOrders, CLOSE_OUT_ORDERS],
  [({ otc }) => otc, DEALS],
  [({ otc }) => otc?.paperForm, PAPER_FORMS],
  [({ register }) => register, REGISTER],
  [({ settlement, house }) => settlement || house, MONEY],
  [({ contracts }) => contracts, CONTRACTS],
  [isMargined, MARGINS],
  [({ house }) => house, { ...HOUSE, ...COLLATERAL }],
];

/** By act: which rulebooks offer it, how often it is drawn, and what makes its fields. */
export const GENERATORS = new Map(
  GROUPS.flatMap(([offeredBy, acts]) =>
    Object.entries(acts).map(([act, [weight, make]]) => [act, { offeredBy, weight, make }]),
  ),
);

export const actsOffered = (rulebooks) =>
  [...GENERATORS].filter(([, { offeredBy }]) => rulebooks.some(offeredBy)).map(([act]) => act);

/** An act is drawn this much more often until it has been accepted once. */
const EAGERNESS = 6;

function aimedCommand(w, offered, accepted) {
  const weightOf = (act) => GENERATORS.get(act).weight * (accepted[act] ? 1 : EAGERNESS);
  let left = w.random.fraction() * offered.reduce((sum, act) => sum + weightOf(act), 0);
  const act = offered.find((each) => {
    left -= weightOf(each);
    return left < 0;
  });
  const fields = GENERATORS.get(act).make(w);
  if (!fields) return undefined;
  const spoilt = w.maybe(0.03, w.pick(Object.keys(fields)));
  return { do: act, ...fields, ...(spoilt && { [spoilt]: wrongValue(typeof fields[spoilt], w) }) };
}

/** Mostly an offered act with a live target, and now and then any act at all. It is as a journal would give it back. */
export function nextCommand(w, offered, accepted) {
  const isBlind = w.chance(0.06);
  for (;;) {
    const made = isBlind ? blindValue(commandSchema, w) : aimedCommand(w, offered, accepted);
    const { data } = made ? commandSchema.safeParse(made) : {};
    if (data) return JSON.parse(JSON.stringify(data));
  }
}
