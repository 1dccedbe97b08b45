import type { SeatAccountCommand } from "../../shared/protocol/account-commands.ts";
import type { Command, MemberCommand, SeatCommand } from "../../shared/protocol/commands.ts";
import { type DeskCommand, NUMBERED_ACTS } from "../../shared/protocol/desk.ts";
import type { OperatorCommand } from "../../shared/protocol/operator-commands.ts";
import type { Receipt } from "../../shared/protocol/requests.ts";
import type { MemberId } from "../../shared/protocol/vocabulary.ts";
import { freeRef } from "../engine/names.ts";
import type { Workspace } from "./workspace.ts";

/** Puts the seat's member on a command, and numbers a new order or deal after the journal entry it will be. */
export function signCommand(workspace: Workspace, member: MemberId, command: SeatCommand): MemberCommand;
export function signCommand(workspace: Workspace, member: MemberId, command: SeatCommand | SeatAccountCommand): Command;
export function signCommand(
  workspace: Workspace,
  member: MemberId,
  command: SeatCommand | SeatAccountCommand,
): Command {
  if (command.do !== "place" && command.do !== "otc-post") return { ...command, member };
  const wanted = `${command.do === "place" ? "O" : "D"}-${workspace.head.seq + 1}`;
  return { ...command, member, ref: freeRef(workspace.exchange.state, wanted) };
}

/** The commands are asked for when their turn comes, so that "cancel all" covers an order sent just before it. */
export type Commands = () => readonly (SeatCommand | SeatAccountCommand)[];

export const executeSigned = (workspace: Workspace, member: MemberId, commands: Commands): Receipt[] =>
  commands().map((unsigned) => {
    const command = signCommand(workspace, member, unsigned);
    return { ref: "ref" in command ? command.ref : "", refusal: workspace.execute(command, "seat").refusal };
  });

export function numberDeskCommand(workspace: Workspace, command: DeskCommand): OperatorCommand {
  if (command.do !== "close-out-place" && command.do !== "otc-paper") return command;
  const wanted = `${NUMBERED_ACTS[command.do]}-${workspace.head.seq + 1}`;
  return { ...command, ref: command.ref ?? freeRef(workspace.exchange.state, wanted) };
}
