import { BookSide } from "../../../electron/engine/book/book-side.ts";
import { RefMap } from "../../../electron/engine/ref-map.ts";

/** The engine's two `BookSide`s and an index by ref, matched by price and time with no checks, cover or events. */
export class BareBook {
  buy = new BookSide("buy");
  sell = new BookSide("sell");
  orders = new RefMap();

  take({ kind, id, ref, side, priceGrosze, quantity }, log) {
    const own = side === "buy" ? this.buy : this.sell;
    const known = kind === "cancel" || kind === "modify";
    const order = known ? this.orders.get(ref) : { id, ref, quantity, level: null, ahead: null, behind: null };
    if (known) own.remove(order);
    if (kind !== "cancel") {
      order.quantity = quantity;
      this.#match(order, priceGrosze, side === "buy" ? this.sell : this.buy, log);
    }
    if ((kind === "limit" || kind === "modify") && order.quantity > 0) {
      own.add(order, priceGrosze);
      if (!known) this.orders.set(ref, order);
    } else if (known) this.orders.delete(ref);
  }

  #match(order, limitGrosze, facing, log) {
    while (order.quantity > 0) {
      const level = facing.best();
      if (!level || !facing.reaches(limitGrosze, level.priceGrosze)) return;
      const resting = level.first;
      const quantity = Math.min(order.quantity, resting.quantity);
      log?.note(order.id, resting.id, level.priceGrosze, quantity);
      order.quantity -= quantity;
      facing.reduce(resting, quantity);
      if (resting.quantity > 0) continue;
      facing.remove(resting);
      this.orders.delete(resting.ref);
    }
  }
}
