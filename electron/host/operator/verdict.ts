import { parseGrosze } from "../../../shared/money/units.ts";
import type { CommandOf } from "../../../shared/protocol/commands.ts";
import type { DeskVerdict } from "../../../shared/protocol/desk.ts";
import type { OperatorCommand } from "../../../shared/protocol/operator-commands.ts";
import { barOf } from "../../engine/gates.ts";
import { fundTotal } from "../../engine/margins/fund.ts";
import { deficitOf } from "../../engine/margins/fund-draw.ts";
import { differingFields } from "../../engine/operator/paper-form.ts";
import { dealsAt } from "../../engine/otc/deal.ts";
import type { State } from "../../engine/state.ts";
import { numberDeskCommand } from "../seat-commands.ts";
import { type DeskViews, marketIn, venueIn } from "../views/context.ts";
import { dealPriceCautions, orderPriceCautions } from "../views/price-cautions.ts";

type Warning = DeskVerdict["warning"];

function priceWarning(state: State, command: CommandOf<"otc-paper" | "close-out-place">): Warning {
  const cautions = command.do === "otc-paper" ? dealPriceCautions : orderPriceCautions;
  const [caution] = cautions(marketIn(state, command.instrument), parseGrosze(command.price ?? ""));
  if (!caution) return null;
  const { key, ...figures } = caution;
  return { key: `caution.${key}`, figures };
}

function paperWarning(state: State, form: CommandOf<"otc-paper">): Warning {
  if (form.copy === "seller") return priceWarning(state, form);
  const deal = state.deals.get(form.ref);
  const fields = deal ? differingFields(deal, { ...form, price: parseGrosze(form.price ?? "") }) : "";
  return fields ? { key: "desk.copies-differ", figures: { fields } } : null;
}

function dayWarning(state: State, { date, otc }: CommandOf<"set-day">): Warning {
  if (date !== state.today.date || otc === undefined || otc === true) return null;
  const lost = dealsAt(state).filter(({ cleared }) => !otc || otc.only === (cleared ? "non-cleared" : "cleared"));
  return lost.length > 0 ? { key: "desk.removes-deals", figures: { deals: lost.length } } : null;
}

function memberWarning(
  state: State,
  { member, admitted, inRegister, purchaseAccount }: CommandOf<"set-member">,
): Warning {
  const account = state.accounts.get(member);
  const bars = [admitted, inRegister, !state.rulebook.settlement || purchaseAccount].includes(false);
  return bars && account && !barOf(state, account) ? { key: "desk.bars-member", figures: { member } } : null;
}

function drawWarning(state: State, { member }: CommandOf<"fund-draw">): Warning {
  const account = state.accounts.get(member);
  const amount = Math.min(account ? deficitOf(state, account) : 0, fundTotal(state));
  return { key: "desk.draws-fund", figures: { member, amount } };
}

function warningOf(state: State, command: OperatorCommand): Warning {
  if (command.do === "otc-paper") return paperWarning(state, command);
  if (command.do === "close-out-place") return priceWarning(state, command);
  if (command.do === "fund-draw") return drawWarning(state, command);
  if (command.do === "grid-suspension" && command.suspended)
    return { key: "desk.closes-positions", figures: { member: command.member } };
  if (command.do === "close-positions") return { key: "desk.closes-now", figures: { member: command.member } };
  if (command.do === "close-out-start") return { key: "desk.closes-out", figures: { member: command.member } };
  if (command.do === "set-day") return dayWarning(venueIn(state, command.venue), command);
  return command.do === "set-member" ? memberWarning(state, command) : null;
}

export const verdict: DeskViews["desk.verdict"] = ({ running: { workspace }, state }, input) => {
  const command = numberDeskCommand(workspace, input.command);
  const refusal = workspace.exchange.check(command);
  return { refusal, warning: refusal ? null : warningOf(state, command) };
};
