import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Translator } from "../../shared/messages/translator.ts";
import type { DeskCommand } from "../../shared/protocol/desk.ts";
import type { ReasonKey } from "../../shared/protocol/reasons.ts";
import type { ViewData, ViewInput, ViewName } from "../../shared/protocol/views.ts";
import type { InstrumentId, MemberId } from "../../shared/protocol/vocabulary.ts";
import type { InstrumentSpec, Rulebook } from "../../shared/rulebooks/rulebook.ts";
import type { DeskScreen } from "../state/terminal.ts";
import type { Asker, Option, Values } from "./form-kit.ts";

export interface FormContext extends Translator {
  ask: Asker;
  /** Of the first venue that offers the form. */
  rulebook: Rulebook;
  venues: readonly Rulebook[];
  instruments: readonly InstrumentSpec[];
  clock: ViewData["clock"];
  members: ViewData["desk.members"];
}

export interface DeskForm<Name extends ViewName = ViewName> {
  screen: DeskScreen;
  /** There are too few letters for all; `<` and `>` reach every form. */
  key?: string;
  /** Its paragraph is that of this outcome. A rulebook that gives none has no such act. Null for the simulation's own. */
  cites: ReasonKey | null;
  /** One more view that the form needs, given what has been typed. */
  reads?: { name: Name; input(values: Values, context: Omit<FormContext, "ask">): ViewInput<Name> | null };
  /** The fields that stay as they are once the command is accepted. */
  keeps?: readonly string[];
  /** A key in place of a command says why the form has nothing to act on. */
  draft(context: FormContext, data: ViewData[Name] | null): DeskCommand | MessageKey;
}

/** Ties `draft`'s data to the view that it reads. */
export const deskForm = <Name extends ViewName>(form: DeskForm<Name>): DeskForm => form as unknown as DeskForm;

export const optionsOf = <Value extends string>(
  values: readonly Value[],
  label: (value: Value) => string = String,
): Option<Value>[] => values.map((value) => ({ value, label: label(value) }));

export const memberOptions = (members: FormContext["members"]): Option[] =>
  members.map(({ id, name }) => ({ value: id, label: name ? `${id} · ${name}` : id }));

export const askMember = ({ ask, t, members }: FormContext): MemberId =>
  ask.choice("member", memberOptions(members), { label: t("desk.member") });

export const instrumentOptions = (instruments: readonly InstrumentSpec[]): Option[] =>
  optionsOf(instruments.map(({ id }) => id));

export const rightsAmong = (instruments: readonly InstrumentSpec[]): InstrumentSpec[] =>
  instruments.filter(({ contractMWh }) => contractMWh === undefined);

export function askInstrument({ ask, t, instruments }: FormContext, half = false): InstrumentId {
  const busiest = instruments.toSorted((a, b) => b.example.activity - a.example.activity)[0]?.id;
  return ask.choice("instrument", instrumentOptions(instruments), {
    label: t("column.instrument"),
    initial: busiest,
    half,
  });
}

/** For forms on one of a member's accounts in the register. */
export const MEMBERS_ACCOUNTS = {
  name: "desk.accounts",
  input(values: Values, { members }: Pick<FormContext, "members">): { member: MemberId } | null {
    const member = values.member || members[0]?.id;
    return member ? { member } : null;
  },
} as const;

/** Undefined for the member's own account, and then without a field if it has no other. */
export function askClient(
  { ask, t }: FormContext,
  member: MemberId,
  accounts: ViewData["desk.accounts"] | null,
): string | undefined {
  if (accounts?.member !== member || accounts.clients.length === 0) return undefined;
  const options = [{ value: "", label: t("client.own") }, ...optionsOf(accounts.clients)];
  return ask.choice("client", options, { label: t("desk.account"), optional: true }) || undefined;
}
