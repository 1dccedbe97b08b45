import type { Instant } from "../../../shared/calendar/dates.ts";
import { chargesFor, valueGrosze } from "../../../shared/money/arithmetic.ts";
import type { PriceGrosze } from "../../../shared/money/units.ts";
import type { MemberCommand } from "../../../shared/protocol/commands.ts";
import type { OrderTerms } from "../../../shared/protocol/events.ts";
import type { Preview } from "../../../shared/protocol/preview.ts";
import { losesPriority, readChange } from "../../engine/amounts.ts";
import type { Market } from "../../engine/market.ts";
import { endFor, instantOfEnd } from "../../engine/orders/validity.ts";
import { isRefusal, type State } from "../../engine/state.ts";
import { priceMeeting } from "../../engine/stops/watch.ts";
import { marginCautions, marginOutlook } from "../curve/margin-outlook.ts";
import { signCommand } from "../seat-commands.ts";
import { marketIn, type SeatViews } from "./context.ts";
import { outcomeAtFixing } from "./fixing-outcome.ts";
import { buyInCautions, coverOf } from "./preview-cover.ts";
import { intentOf } from "./preview-intent.ts";
import { dealPriceCautions, orderPriceCautions } from "./price-cautions.ts";

function immediateTrades(
  market: Market,
  { side, quantity: wanted, priceGrosze, validity, settledOn }: OrderTerms,
): Preview["immediate"] {
  const facing = market.facing(side, settledOn);
  const available = facing.available(priceGrosze, wanted);
  const quantity = validity === "FOK" && available < wanted ? 0 : available;
  const result = { quantity, valueGrosze: 0, worstGrosze: null as PriceGrosze | null };
  let left = quantity;
  for (const resting of facing.orders()) {
    if (left === 0) break;
    const taken = Math.min(left, resting.quantity);
    result.worstGrosze = resting.priceGrosze;
    result.valueGrosze += valueGrosze(resting.priceGrosze ?? 0, taken * market.unitKWh);
    left -= taken;
  }
  return result;
}

function keepsPriority(state: State, command: MemberCommand): boolean | null {
  if (command.do !== "modify" && command.do !== "otc-modify") return null;
  const order = state.orders.get(command.ref);
  const queued = order?.status === "open" ? order : state.deals.get(command.ref);
  const changed = queued && readChange<PriceGrosze | null>(state, queued, command);
  return !changed || isRefusal(changed) ? null : !losesPriority<PriceGrosze | null>(queued, changed);
}

function endBeforeFixing(state: State, terms: OrderTerms): Instant | null {
  const end = endFor(state, terms, terms.trigger ? "waiting" : "open");
  const fixingAt = state.calendar.next(state.now, ({ phase }) => phase === "fixing");
  const endsAt = end && instantOfEnd(state, end);
  if (endsAt === null || fixingAt === null) return null;
  // A timed order expires ahead of a fixing at the same instant.
  return endsAt < fixingAt || (endsAt === fixingAt && terms.validity === "TIMED") ? endsAt : null;
}

export const preview: SeatViews["preview"] = ({ running: { workspace }, state: home, account }, input) => {
  const command = signCommand(workspace, account.id, input.command);
  const refusal = workspace.exchange.check(command);
  const asDraft = !refusal && command.do === "place" && command.local;
  const verdicts = {
    refusal,
    keepsPriority: refusal ? null : keepsPriority(home, command),
    activationRefusal: asDraft ? workspace.exchange.check({ ...command, local: false }) : null,
  };
  const intent = intentOf(home, account, command);
  if (!intent)
    return {
      ...verdicts,
      charges: null,
      freeAfter: null,
      collateral: null,
      endsBeforeFixing: null,
      immediate: null,
      atFixing: null,
      firesAtOnce: false,
      cautions: [],
    };
  const { terms, venue } = intent;
  const market = marketIn(home, terms.instrument);
  const { venue: state, unitKWh } = market;
  const { freeAfter, collateral, cautions, block } = coverOf(state, account, intent);
  const live = venue === "market" && ["continuous", "follow-up"].includes(state.status.phase);
  const immediate = live && !terms.trigger ? immediateTrades(market, terms) : null;
  const joinsAuction = !refusal && command.do === "place" && venue === "market" && state.status.phase === "pre-auction";
  const endsBeforeFixing = joinsAuction ? endBeforeFixing(state, terms) : null;
  const atLimit =
    terms.priceGrosze === null
      ? null
      : { quantity: terms.quantity, valueGrosze: valueGrosze(terms.priceGrosze, terms.quantity * unitKWh) };
  const priced = terms.settledOn ? null : (atLimit ?? immediate);
  const price = terms.priceGrosze ?? immediate?.worstGrosze ?? null;
  // An amendment cannot change whom a deal is for.
  const ofBuyIn = command.do === "otc-modify" ? [] : buyInCautions(state, account, intent);
  const ofPrice = venue === "otc" ? dealPriceCautions(market, price) : orderPriceCautions(market, price, terms.trigger);
  const filled = priced && price !== null ? [{ ...terms, quantity: priced.quantity, priceGrosze: price }] : [];
  const margin = marginOutlook(home, account, filled);
  return {
    ...verdicts,
    margin,
    charges: priced && chargesFor(priced.valueGrosze, priced.quantity * unitKWh, state.tariff),
    freeAfter,
    collateral,
    block,
    endsBeforeFixing,
    immediate,
    atFixing:
      joinsAuction && endsBeforeFixing === null && !terms.trigger ? outcomeAtFixing(state, market, terms) : null,
    firesAtOnce:
      live && terms.trigger !== null && priceMeeting(terms.trigger, marketIn(state, terms.trigger.instrument)) !== null,
    cautions: [...ofPrice, ...cautions, ...ofBuyIn, ...marginCautions(margin)],
  };
};
