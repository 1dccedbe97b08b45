import { mondayOf } from "../../shared/calendar/payment-calendar.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import { exampleMembers } from "../../shared/example-members.ts";
import { dateToType, priceToType, quantityToType, sumToType } from "../../shared/messages/typed-input.ts";
import { parseGrosze } from "../../shared/money/units.ts";
import type { ClientSetup, MemberSetup } from "../../shared/protocol/setup.ts";
import type { Preset } from "../../shared/protocol/steering.ts";
import type { InstrumentId, Language } from "../../shared/protocol/vocabulary.ts";
import { fundMinimumOf, riskFactorOf } from "../../shared/rulebooks/margined.ts";
import { RULEBOOK_IDS, RULEBOOKS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import { jointRules, rightsOf } from "../../shared/rulebooks/venues.ts";
import { decimalToType } from "../operator/typed.ts";

export interface MemberRow {
  key: number;
  id: string;
  name: string;
  otcCode: string;
  cash?: string | undefined;
  rights: Record<InstrumentId, string>;
  brokerage?: boolean | undefined;
  /** Empty is the minimum. */
  fund?: string | undefined;
  /** Names, with commas between. */
  portfolios?: string | undefined;
  /** Carried along, not edited: client accounts are opened in the register. */
  clients?: ClientSetup[] | undefined;
}

/** The form as typed. */
export interface WorkspaceForm {
  title: string;
  rulebook: RulebookId;
  alongside: RulebookId[];
  date: string;
  time: string;
  seed: string;
  fee: string;
  riskFactor: string;
  fundMinimum: string;
  auctionPrices: "ticks" | "limits";
  simulated: boolean;
  preset: Preset;
  news: boolean;
  members: MemberRow[];
}

const cashToType = (cash: string, language: Language): string => sumToType(parseGrosze(cash) ?? 0, language);

export function memberRows(members: readonly MemberSetup[], language: Language): MemberRow[] {
  return members.map(
    (
      {
        id,
        name = "",
        otcCode = "",
        cash,
        rights = {},
        clients,
        brokerage = clients && clients.length > 0,
        fundContribution,
        portfolios,
      },
      key,
    ) => ({
      key,
      brokerage,
      clients,
      id,
      name,
      otcCode,
      cash: cash && cashToType(cash, language),
      fund: fundContribution && cashToType(fundContribution, language),
      portfolios: portfolios?.map((portfolio) => portfolio.id).join(", "),
      rights: Object.fromEntries(
        Object.entries(rights).map(([instrument, quantity]) => [instrument, quantityToType(quantity)]),
      ),
    }),
  );
}

/** Starts on a Monday morning, so that a whole week lies ahead. */
export function freshForm(
  title: string,
  language: Language,
  rulebook: RulebookId = RULEBOOK_IDS[0],
  alongside: RulebookId[] = [],
): WorkspaceForm {
  const { example } = RULEBOOKS[rulebook];
  return {
    title,
    rulebook,
    alongside,
    date: dateToType(example.start ?? mondayOf(dateAt(Date.now()))),
    time: example.time ?? "09:30",
    seed: "1",
    fee: example.feeGrosze === 0 ? "0" : priceToType(example.feeGrosze, language),
    riskFactor: decimalToType(riskFactorOf({}), true, language),
    fundMinimum: sumToType(fundMinimumOf({}), language),
    auctionPrices: "ticks",
    simulated: true,
    preset: "normal",
    news: false,
    members: memberRows(exampleMembers(jointRules({ rulebook, alongside })), language),
  };
}

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Whatever is still the old rulebook's example becomes the new one's. What was typed stays, if its instrument does. */
export function withRulebook(
  form: WorkspaceForm,
  rulebook: RulebookId,
  language: Language,
  alongside: RulebookId[] = [],
): WorkspaceForm {
  const [before, after] = [
    freshForm("", language, form.rulebook, form.alongside),
    freshForm("", language, rulebook, alongside),
  ];
  const follow = <Value>(typed: Value, old: Value, next: Value): Value => (same(typed, old) ? next : typed);
  const traded = <Amount>(rights: Record<InstrumentId, Amount> = {}): Record<InstrumentId, Amount> =>
    Object.fromEntries(Object.entries(rights).filter(([id]) => rightsOf(after).some((each) => each.id === id)));
  const members = form.members.map((row) => {
    const example = before.members[row.key];
    // A renamed example is still one.
    const isExample = row.id === example?.id || same(row.rights, example?.rights);
    const [old, next] = isExample ? [example, after.members[row.key]] : [];
    const clients = follow(row.clients, old?.clients, next?.clients);
    const keptClients =
      row.clients && clients?.map((client) => ({ ...client, ...(client.rights && { rights: traded(client.rights) }) }));
    const rights = traded(follow(row.rights, old?.rights, next?.rights));
    return { ...row, rights, cash: follow(row.cash, old?.cash, next?.cash), clients: keptClients };
  });
  return {
    ...form,
    rulebook,
    alongside,
    date: follow(form.date, before.date, after.date),
    time: follow(form.time, before.time, after.time),
    fee: follow(form.fee, before.fee, after.fee),
    members,
  };
}
