import { holdingsOf } from "../read.ts";
import { must, same, Totals } from "./sums.ts";

const PARTS = ["balance", "pending", "bought", "blocked"];

/** Every account's rights follow from the commands and trades, and so none is made or lost on the way. */
export function rightsCheck(state) {
  const owned = new Totals();
  const add = (member, client, instrument, quantity) => owned.add(`${member}/${client ?? ""} ${instrument}`, quantity);
  const open = (member, client, rights = {}) => {
    for (const [instrument, quantity] of Object.entries(rights)) add(member, client, instrument, quantity);
  };
  for (const { id, rights, clients = [] } of state.setup.members) {
    open(id, null, rights);
    for (const client of clients) open(id, client.id, client.rights);
  }

  function followCommand({ do: act, member, client, instrument, quantity, rights, to = member, toClient }) {
    if (act === "add-member") open(member, null, rights);
    if (act === "adjust" && instrument) add(member, client, instrument, quantity);
    if (act !== "transfer") return;
    add(member, client, instrument, -quantity);
    add(to, toClient, instrument, quantity);
  }

  function followEvent(event) {
    const { type, member, client, instrument, quantity } = event;
    if (type === "register-entry")
      add(member, client, instrument, { issued: quantity, redeemed: -quantity }[event.kind] ?? 0);
    if (type === "delivery") add(member, client, instrument, event.delivered ? quantity : -quantity);
    if (type !== "trade" || event.contractMWh !== undefined) return;
    add(event.seller, event.sellerClient, instrument, -quantity);
    if (event.buyIn === undefined) add(event.buyer, event.buyerClient, instrument, quantity);
  }

  const unbought = new Totals();
  return {
    follow({ command, refusal, events }) {
      if (!refusal) followCommand(command);
      for (const event of events) {
        followEvent(event);
        if (event.type === "trade" && event.buyIn) unbought.add(event.buyIn, -event.quantity);
        if (event.type === "shortfall" && !unbought.has(event.shortfall.number))
          unbought.set(event.shortfall.number, event.shortfall.missing);
        if (event.type === "delivery" && event.delivered)
          same(unbought.of(event.shortfall), 0, "delivered, yet missing");
      }
    },
    check() {
      for (const account of state.accounts.values())
        for (const holding of holdingsOf(account)) {
          const key = `${account.id}/${holding.client ?? ""} ${holding.instrument}`;
          let held = 0;
          for (const part of PARTS) {
            must(holding[part] >= 0, key, part, "is negative");
            held += holding[part];
          }
          same(held, owned.of(key), "rights of", key);
        }
      for (const { number, outstanding } of state.shortfalls.values()) {
        same(outstanding, unbought.of(number), "missing in shortfall", number);
        must(outstanding >= 0, "too much was bought in for shortfall", number);
      }
    },
  };
}
