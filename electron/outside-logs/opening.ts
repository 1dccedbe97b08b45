import { groszeText, parseGrosze, RIGHTS_PER_MWH } from "../../shared/money/units.ts";
import { isContract, kilowattHoursOf } from "../../shared/power/contract-size.ts";
import { portfoliosNamed, portfoliosOf } from "../../shared/power/portfolios.ts";
import type { LoggedOrder } from "../../shared/protocol/outside-logs.ts";
import type { MemberSetup } from "../../shared/protocol/setup.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { keepsMoney, type Rulebook } from "../../shared/rulebooks/rulebook.ts";
import type { Fault } from "../../shared/tables/fault.ts";
import { fold } from "../../shared/tables/words.ts";

type Placed = Extract<LoggedOrder, { do: "place" }>;
type Holder = { rights?: Record<string, number> | undefined };

const MOST_CASH = Math.min(LIMITS.cashGrosze, LIMITS.moneyInWorkspace / LIMITS.members);

const keyOf = (name: string): string => fold(name).replace(/\.$/, "");

/** Lists spell one member in several ways: by its id in any case, or by its name. The first spelling stands. */
export function memberNames(members: readonly MemberSetup[] | null): (given: string) => string {
  const known = new Map<string, string>();
  for (const field of ["name", "id"] as const)
    for (const member of members ?? []) known.set(keyOf(member[field] ?? member.id), member.id);
  return (given) => {
    const id = known.get(keyOf(given)) ?? given;
    known.set(keyOf(given), id);
    return id;
  };
}

/** Each order with the most that it can have come to, counting every amendment as new. */
function* claims(orders: readonly LoggedOrder[]): Generator<[Placed, number]> {
  const placed = new Map<string, Placed>();
  for (const order of orders) {
    if (order.do === "place") placed.set(order.ref, order);
    const first = placed.get(order.ref);
    if (first && "quantity" in order && order.quantity) yield [first, order.quantity];
  }
}

function clientOf(member: MemberSetup, id: string): Holder {
  member.clients ??= [];
  const client = member.clients.find((each) => each.id === id) ?? { id };
  if (!member.clients.includes(client) && member.clients.length <= LIMITS.clients) member.clients.push(client);
  return client;
}

/** The members that a log starts with. What no members file gives is made enough for all the log's orders. */
export function openingPosition(
  orders: readonly LoggedOrder[],
  given: readonly MemberSetup[] | null,
  rulebook: Rulebook,
): { members: MemberSetup[]; notes: Fault[] } {
  const listed = given ?? [...new Set(orders.map(({ member }) => member))].map((id): MemberSetup => ({ id }));
  const members = new Map(structuredClone(listed).map((member) => [member.id, member]));
  const assumesRights =
    rulebook.instruments.length > 0 && !listed.some(({ rights = {} }) => Object.keys(rights).length > 0);
  const assumesCash = keepsMoney(rulebook) && !listed.some(({ cash }) => cash !== undefined);
  const highest = orders.reduce(
    (most, order) => Math.max(most, parseGrosze(("price" in order && order.price) || "") ?? 0),
    1,
  );
  for (const [{ member: id, client, instrument, side, portfolio }, quantity] of claims(orders)) {
    const member = members.get(id);
    if (!member) continue;
    const holder = client === undefined ? member : clientOf(member, client);
    if (
      portfolio &&
      rulebook.contracts &&
      ![...members.values()].some((each) => portfoliosOf(each).some((own) => own.id === portfolio))
    )
      member.portfolios = [...portfoliosOf(member), ...portfoliosNamed(portfolio)];
    const inContracts = isContract(instrument);
    if (side === "sell" && !inContracts && (assumesRights || holder !== member)) {
      const held = holder.rights?.[instrument] ?? 0;
      holder.rights = { ...holder.rights, [instrument]: Math.min(LIMITS.holding, held + quantity) };
    } else if ((side === "buy" || inContracts) && assumesCash) {
      // Twice the value, and a złoty more for each MWh, leaves room for VAT and fees.
      const more = Math.ceil(Number(kilowattHoursOf(instrument, quantity)) / RIGHTS_PER_MWH) * (2 * highest + 100);
      member.cash = groszeText(Math.min(MOST_CASH, (parseGrosze(member.cash ?? "0") ?? 0) + more));
    }
  }
  const assumed = {
    "logs.assumed-rights": assumesRights,
    "logs.assumed-cash": assumesCash,
    "logs.assumed-house": rulebook.house !== undefined,
    "logs.assumed-clients":
      rulebook.instruments.length > 0 && !assumesRights && [...members.values()].some(({ clients }) => clients),
  };
  const notes = Object.entries(assumed).flatMap(([key, holds]) => (holds ? { key: key as Fault["key"] } : []));
  return { members: [...members.values()], notes };
}
