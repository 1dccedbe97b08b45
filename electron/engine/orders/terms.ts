import { isIsoDate } from "../../../shared/calendar/dates.ts";
import { parseWallClock } from "../../../shared/calendar/warsaw.ts";
import type { CommandOf, TriggerInput } from "../../../shared/protocol/commands.ts";
import type { OrderTerms, Trigger } from "../../../shared/protocol/events.ts";
import type { Refusal } from "../../../shared/protocol/reasons.ts";
import type { Validity } from "../../../shared/protocol/vocabulary.ts";
import type { Account } from "../accounts/account.ts";
import { quantityLimit, readPrice, readQuantity } from "../amounts.ts";
import type { Market } from "../market.ts";
import { instrumentList } from "../names.ts";
import { isRefusal, type State } from "../state.ts";
import { instantOfEnd, statedEnd, validityRule } from "./validity.ts";

type TermsInput = Pick<
  CommandOf<"place">,
  "side" | "quantity" | "price" | "validity" | "until" | "trigger" | "settledOn"
>;

/** A trigger that names no instrument watches the order's own. */
function readTrigger(state: State, market: Market, input: TriggerInput): Trigger | Refusal {
  const { conditions, watches } = state.rulebook.stopLoss;
  const instrument = input.instrument ?? market.id;
  const ownOnly = watches === "own-instrument";
  if (ownOnly ? instrument !== market.id : !state.listed.has(instrument)) {
    return state.reason("trigger-instrument-unknown", {
      instrument,
      known: ownOnly ? market.id : instrumentList(state),
    });
  }
  const when = conditions.find((condition) => condition === input.when);
  if (!when)
    return state.reason("trigger-condition-unknown", { given: input.when ?? null, known: conditions.join(", ") });
  const limitGrosze = readPrice(state, input.limit, "trigger-limit-out-of-range");
  return typeof limitGrosze === "object" ? limitGrosze : { instrument, when, limitGrosze };
}

function checkUntil(state: State, validity: Validity, until: string | null): Refusal | null {
  if (validity === "GTD" && (until === null || !isIsoDate(until)))
    return state.reason("date-required", { given: until });
  if (validity === "TIMED" && (until === null || parseWallClock(until) === null)) {
    return state.reason("time-required", { given: until });
  }
  const end = statedEnd({ validity, until });
  const endsAt = end && instantOfEnd(state, end);
  if (endsAt === null || endsAt > state.now) return null;
  return state.reason("end-passed", { endsAt, now: state.now }, validityRule(state, validity).rule);
}

const isOffered = (state: State, validity: string | null | undefined): validity is Validity =>
  validity != null && state.validities.has(validity);

/** Checks the values of an order, which is all that a local one is checked for. */
export function readTerms(state: State, market: Market, input: TermsInput, owner?: Account): OrderTerms | Refusal {
  const { side, validity, settledOn } = input;
  if (settledOn && state.rulebook.house?.market !== "rte")
    return state.reason("act-not-offered", { venue: state.rulebook.id });
  if (settledOn && input.price != null) return state.reason("floating-has-limit");
  const quantity = readQuantity(state, input.quantity, quantityLimit(market, owner));
  if (typeof quantity === "object") return quantity;
  const priceGrosze = input.price == null ? null : readPrice(state, input.price);
  if (priceGrosze !== null && typeof priceGrosze === "object") return priceGrosze;
  if (!isOffered(state, validity)) {
    return state.reason("validity-unknown", {
      given: validity ?? null,
      known: Object.keys(state.rulebook.validities).join(", "),
    });
  }
  if (priceGrosze === null && !settledOn && validityRule(state, validity).limit === "required") {
    return state.reason("limit-required", { validity });
  }
  const until = validity === "GTD" || validity === "TIMED" ? (input.until ?? null) : null;
  const late = checkUntil(state, validity, until);
  if (late) return late;
  if (input.trigger && validity === "AUCTION") return state.reason("trigger-with-auction");
  const trigger = input.trigger ? readTrigger(state, market, input.trigger) : null;
  if (trigger && isRefusal(trigger)) return trigger;
  const terms: OrderTerms = { instrument: market.id, side, quantity, priceGrosze, validity, until, trigger };
  if (settledOn) terms.settledOn = settledOn;
  return terms;
}
