import type { Command, SeatCommand } from "../../shared/protocol/commands.ts";
import type { Caution } from "../../shared/protocol/preview.ts";
import { problemOf } from "../../shared/protocol/problem.ts";
import type { Receipt, RequestInput, RequestName, RequestResult } from "../../shared/protocol/requests.ts";
import { leavesWorkspace, mayLeaveWorkspace } from "../classroom/ending-class.ts";
import { connection } from "./connection.ts";
import { askUser, type Question } from "./questions.ts";
import { showToast } from "./toasts.ts";
import { readView } from "./views.ts";

/** Undefined when the request failed, which the user has then been told, or when the user thought better of it. */
export async function request<Name extends RequestName>(
  name: Name,
  input: RequestInput<Name>,
): Promise<RequestResult<Name> | undefined> {
  if (leavesWorkspace(name) && !(await mayLeaveWorkspace())) return undefined;
  try {
    return await connection.request(name, input);
  } catch (error) {
    showToast({ tone: "bad", ...problemOf(error) });
    return undefined;
  }
}

export function reportReceipts(act: Command["do"], receipts: readonly Receipt[] | undefined): void {
  if (!receipts) return;
  const refused = receipts.filter(({ refusal }) => refusal);
  const [first] = refused;
  const figures = { act, done: receipts.length - refused.length, total: receipts.length, ref: first?.ref ?? null };
  if (first?.refusal)
    showToast({
      tone: "bad",
      key: receipts.length > 1 ? "toast.partly" : "notice.refused",
      figures,
      reason: first.refusal,
    });
  else if (receipts.length !== 1) showToast({ tone: "good", key: "toast.done", figures });
}

export async function sendCommands(commands: SeatCommand[]): Promise<Receipt[] | undefined> {
  const [first] = commands;
  if (!first) return [];
  const receipts = await request("commands.send", { commands });
  reportReceipts(first.do, receipts);
  return receipts;
}

export const cautionLine = ({ key, ...figures }: Caution): Question["lines"][number] => ({
  key: `caution.${key}`,
  figures,
});

/** Asks first if the command looks like a slip. Gives the receipt only when it was sent and accepted. */
export async function sendWithCare(command: SeatCommand): Promise<Receipt | null> {
  const preview = await readView("preview", { command });
  if (preview && !preview.refusal && preview.cautions.length > 0) {
    const lines = preview.cautions.map(cautionLine);
    if (!(await askUser({ title: "caution.title", lines, yes: "caution.send" }))) return null;
  }
  const [receipt] = (await sendCommands([command])) ?? [];
  return receipt && !receipt.refusal ? receipt : null;
}
