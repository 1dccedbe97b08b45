import { inSupportedYears } from "../../shared/calendar/dates.ts";
import { parseWallClock } from "../../shared/calendar/warsaw.ts";
import { simulatedMembers } from "../../shared/example-members.ts";
import { EXAMPLE_RATES } from "../../shared/house/invoices.ts";
import { readTypedDate, readTypedPrice, readTypedQuantity, readTypedTime } from "../../shared/messages/typed-input.ts";
import { groszeText } from "../../shared/money/units.ts";
import { portfoliosNamed, portfoliosOf } from "../../shared/power/portfolios.ts";
import type { MemberSetup, Setup } from "../../shared/protocol/setup.ts";
import type { InstrumentId, Language } from "../../shared/protocol/vocabulary.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { usesOtcCodes } from "../../shared/rulebooks/otc-codes.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { hasContracts, hasMargins, jointRules } from "../../shared/rulebooks/venues.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import { readDecimal } from "../operator/typed.ts";
import type { MemberRow, WorkspaceForm } from "./workspace-form.ts";

const HIGHEST_FEE_GROSZE = 99_999;

function readMembers(
  rows: readonly MemberRow[],
  others: readonly MemberSetup[],
  language: Language,
): MemberSetup[] | Fault {
  const members: MemberSetup[] = [];
  for (const [index, typed] of rows.entries()) {
    const row = index + 1;
    const member = {
      id: typed.id.trim(),
      name: typed.name.trim() || undefined,
      otcCode: typed.otcCode.trim() || undefined,
    };
    if (member.id === "") return { key: "new.id-missing", figures: { row } };
    for (const field of ["id", "otcCode"] as const) {
      const given = member[field];
      if (given === undefined) continue;
      if (members.some((earlier) => earlier[field] === given)) return { key: "new.taken", figures: { row, given } };
      if (others.some((other) => other[field] === given))
        return { key: "new.taken-by-simulated", figures: { row, given } };
    }
    const rights: Record<InstrumentId, number> = {};
    for (const [instrument, text] of Object.entries(typed.rights)) {
      const { value = 0, fault } = readTypedQuantity(text, language);
      if (fault || value > LIMITS.holding)
        return { key: "new.rights-invalid", figures: { row, instrument, given: text, max: LIMITS.holding } };
      rights[instrument] = value;
    }
    const { value: cash, fault } = readTypedPrice(typed.cash ?? "");
    if (fault) return { key: "import.cash-invalid", figures: { row, given: typed.cash ?? "" } };
    const broker = typed.brokerage && { brokerage: true, clients: typed.clients };
    const fund = readTypedPrice(typed.fund ?? "");
    if (fund.fault || (fund.value ?? 0) > LIMITS.fundGrosze)
      return { key: "new.fund-invalid", figures: { row, given: typed.fund ?? "" } };
    const portfolios = portfoliosNamed(typed.portfolios ?? "");
    const names = portfolios.map(({ id }) => id);
    const forwards = {
      ...(fund.value !== undefined && { fundContribution: groszeText(fund.value) }),
      ...(names.length > 0 && { portfolios }),
    };
    const taken = [...members, ...others].flatMap((each) => portfoliosOf(each).map(({ id }) => id));
    const given = names.find((name, place) => taken.includes(name) || names.indexOf(name) < place);
    if (given !== undefined) return { key: "new.taken", figures: { row, given } };
    members.push({
      ...member,
      ...broker,
      ...forwards,
      cash: cash === undefined ? undefined : groszeText(cash),
      rights,
    });
  }
  if (members.length + others.length > LIMITS.members)
    return { key: "import.too-many-members", figures: { max: LIMITS.members } };
  return members.length > 0 ? [...members, ...others] : { key: "new.no-members" };
}

function readMarginParameters(form: WorkspaceForm): Setup["parameters"] | Fault {
  const { value: riskFactor = "" } = readDecimal(form.riskFactor, true);
  if (!/^(0\.\d+|1)$/.test(riskFactor)) return { key: "new.risk-invalid" };
  const { value: minimum } = readTypedPrice(form.fundMinimum);
  if (minimum === undefined || minimum > LIMITS.fundGrosze) return { key: "new.fund-minimum-invalid" };
  return { riskFactor, fundMinimum: groszeText(minimum) };
}

export function readWorkspaceForm(form: WorkspaceForm, language: Language): Setup | Fault {
  const start = `${readTypedDate(form.date).value}T${readTypedTime(form.time).value}`;
  if (!inSupportedYears(start) || parseWallClock(start) === null) {
    return { key: "problem.time-invalid", figures: { given: `${form.date} ${form.time}` } };
  }
  if (!/^\d{1,9}$/.test(form.seed.trim())) return { key: "new.seed-invalid" };
  const { value: fee = 0, fault } = readTypedPrice(form.fee);
  if (fault || fee > HIGHEST_FEE_GROSZE) return { key: "new.fee-invalid", figures: { max: HIGHEST_FEE_GROSZE } };
  const margins = hasMargins(form) ? readMarginParameters(form) : {};
  if ("key" in margins) return margins;
  // What is typed in a column that this rulebook hides is not sent.
  const rows = form.members.map((row) => ({
    ...row,
    ...(!usesOtcCodes(RULEBOOKS[form.rulebook]) && { otcCode: "" }),
    ...(!hasMargins(form) && { fund: "" }),
    ...(!hasContracts(form) && { portfolios: "" }),
  }));
  const members = readMembers(rows, form.simulated ? simulatedMembers(jointRules(form)) : [], language);
  if (!Array.isArray(members)) return members;
  const rates = RULEBOOKS[form.rulebook].house && EXAMPLE_RATES;
  const parameters = { auctionPrices: form.auctionPrices, feePerMWh: groszeText(fee), ...margins, ...rates };
  return {
    title: form.title.trim() || undefined,
    rulebook: form.rulebook,
    ...(form.alongside.length > 0 && { alongside: form.alongside }),
    start,
    draw: Number(form.seed),
    parameters,
    ...(form.simulated && { market: { preset: form.preset, news: form.news } }),
    members,
  };
}
