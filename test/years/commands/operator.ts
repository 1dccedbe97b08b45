import { groszeText } from "../../../shared/money/units.ts";
import { PRESETS } from "../../../shared/protocol/steering.ts";
import { aimed } from "../words.ts";
import { someRights } from "./register.ts";

const MOST_MEMBERS = 10;
const GOOD_STANDING = { admitted: true, inRegister: true, purchaseAccount: true, closingOut: false };

function hoursFor(w, usual, names) {
  const times = names.map(() => `${String(w.integer(7, 19)).padStart(2, "0")}:${w.pick(["00", "20", "45"])}`).sort();
  const given = names.filter((name) => usual[name]).map((name, place) => [name, times[place]]);
  return w.pick([true, false, Object.fromEntries(given), Object.fromEntries(given)]);
}

function setDay(w) {
  const { id, timetable } = w.venue().rulebook;
  const change =
    timetable.otc && w.chance(0.4)
      ? { otc: hoursFor(w, timetable.otc, ["opens", "acceptance"]) }
      : { session: hoursFor(w, timetable.session, ["opens", "fixing", "followUp", "continuous", "closes"]) };
  return { venue: id, date: w.day(0, 3), ...change };
}

function addMember(w) {
  const { size } = w.state.accounts;
  const member = `NEW${size}`;
  const wanted = size < 6 || (size < MOST_MEMBERS && w.chance(0.03));
  return wanted ? { member, otcCode: `${member}-1`, cash: w.amount(), fundContribution: w.maybe(0.3, "0") } : undefined;
}

/** Whoever is barred or being closed out is soon let back in. */
function setMember(w) {
  const isOut = ({ setup }) => Object.entries(GOOD_STANDING).some(([flag, good]) => setup[flag] === !good);
  const out = w.pick(w.accounts().filter(isOut));
  if (out && w.chance(0.4)) return { member: out.id, ...GOOD_STANDING };
  if (w.chance(0.85)) return undefined;
  const [flag, good] = w.pick(Object.entries(GOOD_STANDING));
  const details = [{ name: "Nowa Energia" }, { otcCode: w.ref() }, { tradingCompany: w.chance(0.8) }];
  return { member: w.member(), ...w.pick([{ [flag]: !good }, { closingOut: true }, ...details]) };
}

function adjust(w) {
  const { funds, blocked } = w.state.accounts.get("DELTA").books.balances;
  if (blocked > 0 && w.chance(0.3)) return { member: "DELTA", cash: groszeText(-funds - blocked) };
  if (w.state.common.rights.length === 0 || w.chance(0.3))
    return { member: w.member(), cash: w.pick(["", "-"]) + w.amount() };
  const rights = someRights(w);
  return { ...rights, quantity: rights.quantity * w.pick([3, -1, -2]) };
}

const parameters = (w) =>
  w.pick([
    { feePerMWh: w.rate() },
    { riskFactor: w.atCaps ? w.rate() : w.pick(["0.02", "0.1"]) },
    { fundMinimum: w.pick(["0", "5000.00", "6000.00"]) },
    { auctionPrices: w.pick(["ticks", "limits"]) },
    // Not before the rate has changed by law, which a parameter would hide.
    { vatRate: w.state.today.date > "2011-02" ? w.pick(["0", "0.08", "0.225", "0.23"]) : undefined },
  ]);

const halted = (w) => [...w.state.markets.values()].filter(({ halt }) => halt);

export const OPERATOR = {
  adjust: [2, adjust],
  halt: [0.8, (w) => ({ instrument: w.maybe(0.8, w.instrument()), reason: "Awaria", until: w.maybe(0.7, w.time()) })],
  resume: [8, aimed(halted, ({ id }, w) => ({ instrument: w.maybe(0.5, id) }))],
  news: [0.3, (w) => ({ headline: "Frost", instrument: w.maybe(0.5, w.instrument()), effect: w.integer(-9, 9) })],
  "set-market": [0.3, (w) => ({ preset: w.pick(PRESETS), pressure: w.maybe(0.5, w.side()), news: w.chance(0.5) })],
  "set-day": [1, setDay],
  "add-member": [1, addMember],
  "set-member": [8, setMember],
  "set-parameters": [0.8, parameters],
  "open-client": [0.3, (w) => ({ member: "GAMA", client: `K${w.integer(1, 6)}` })],
};
