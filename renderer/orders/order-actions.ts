import type { OrderGroup } from "../../shared/protocol/member.ts";
import { isLive } from "../../shared/protocol/vocabulary.ts";
import type { OrderRecord } from "../../shared/records/order-record.ts";
import { askUser } from "../state/questions.ts";
import { reportReceipts, request, sendCommands } from "../state/requests.ts";
import { showToast } from "../state/toasts.ts";
import { readView } from "../state/views.ts";

export const ORDER_ACTS = ["activate", "suspend", "cancel"] as const;
export type OrderAct = (typeof ORDER_ACTS)[number];

export function appliesTo(act: OrderAct, { status }: OrderRecord): boolean {
  return act === "cancel" ? isLive(status) : status === (act === "activate" ? "local" : "open");
}

/** Lists show the newest first, but orders are sent oldest first, so that they queue as they were made. */
export async function actOn(act: OrderAct, orders: readonly OrderRecord[]): Promise<void> {
  await sendCommands(
    orders
      .filter((order) => appliesTo(act, order))
      .toReversed()
      .map(({ ref }) => ({ do: act, ref })),
  );
}

export async function switchOver(order: OrderRecord): Promise<void> {
  await sendCommands([{ do: order.status === "local" ? "activate" : "suspend", ref: order.ref }]);
}

/** Reaches orders on every page of the list. */
export async function actOnAll(act: OrderAct, group: Exclude<OrderGroup, "done">): Promise<void> {
  const counts = (await readView("orders", { group, page: 0 }))?.counts;
  const count = counts?.[act === "cancel" ? group : act === "activate" ? "local" : "open"] ?? 0;
  if (count === 0) return showToast({ tone: "good", key: `orders.none-to-${act}` });
  if (
    !(await askUser({
      title: `orders.${act}-all`,
      lines: [{ key: `orders.${act}-question`, figures: { count } }],
      yes: `orders.${act}-all`,
    }))
  )
    return;
  reportReceipts(act, await request("orders.all", { act, status: group === "live" ? undefined : group }));
}
