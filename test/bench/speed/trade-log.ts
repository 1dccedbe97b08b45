/** Four numbers for each trade: the arriving order's id, the resting order's, the price and the quantity. */
export class TradeLog {
  length = 0;

  /** The memory is taken before the clock starts, since noting trades is no part of what is measured. */
  constructor(mostTrades) {
    this.cells = new Int32Array(4 * mostTrades).fill(-1);
  }

  note(arriving, resting, priceGrosze, quantity) {
    const { cells, length } = this;
    cells[length] = arriving;
    cells[length + 1] = resting;
    cells[length + 2] = priceGrosze;
    cells[length + 3] = quantity;
    this.length += 4;
  }

  all() {
    if (this.length > this.cells.length) throw new Error("More trades than the log has room for");
    return Array.from(this.cells.subarray(0, this.length));
  }
}

export function idOf(ref) {
  let id = 0;
  for (let place = 1; place < ref.length; place++) id = 10 * id + ref.charCodeAt(place) - 48;
  return id;
}
