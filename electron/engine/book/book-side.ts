import { defined } from "../../../shared/assert.ts";
import type { PriceGrosze, Quantity } from "../../../shared/money/units.ts";
import type { Side } from "../../../shared/protocol/vocabulary.ts";

/** Orders carry their own queue links, which is what makes a cancel take constant time. */
export interface Queued<Self> {
  quantity: Quantity;
  level: Level<Self> | null;
  ahead: Self | null;
  behind: Self | null;
}

export interface Level<Item> {
  readonly priceGrosze: PriceGrosze;
  quantity: Quantity;
  count: number;
  first: Item | null;
  last: Item | null;
}

const SPARE_EMPTY_LEVELS = 64;

/**
 * One side of an order table: levels sorted worst price first, each a queue in time priority.
 * A level that empties stays in the array, so a cancel never shifts it. Empty levels are
 * dropped when they reach the best end, or swept when they outnumber the rest.
 */
export class BookSide<Item extends Queued<Item>> {
  count = 0;
  quantity: Quantity = 0;
  /** Not counting the empty ones. */
  levelCount = 0;
  readonly #sign: 1 | -1;
  #levels: Level<Item>[] = [];
  /** Levels lately joined and not empty, by the low bits of their price. Its length is a power of two. */
  #recent: (Level<Item> | null)[] = [null];
  /** Every level before this index is empty. */
  #worstIndex = 0;

  constructor(side: Side) {
    this.#sign = side === "buy" ? 1 : -1;
  }

  add(item: Item, priceGrosze: PriceGrosze): void {
    const recent = this.#recent[priceGrosze & (this.#recent.length - 1)];
    const level = recent?.priceGrosze === priceGrosze ? recent : this.#levelAt(priceGrosze);
    if (level.last) level.last.behind = item;
    else {
      level.first = item;
      this.levelCount++;
    }
    item.level = level;
    item.ahead = level.last;
    level.last = item;
    level.count++;
    level.quantity += item.quantity;
    this.count++;
    this.quantity += item.quantity;
  }

  remove(item: Item): void {
    const level = defined(item.level, "a resting order's level");
    if (item.ahead) item.ahead.behind = item.behind;
    else level.first = item.behind;
    if (item.behind) item.behind.ahead = item.ahead;
    else level.last = item.ahead;
    item.level = item.ahead = item.behind = null;
    level.quantity -= item.quantity;
    this.quantity -= item.quantity;
    this.count--;
    if (--level.count > 0) return;
    this.levelCount--;
    this.#recent[level.priceGrosze & (this.#recent.length - 1)] = null;
  }

  /** Lowers a resting order's quantity where it stands. */
  reduce(item: Item, by: Quantity): void {
    defined(item.level, "a resting order's level").quantity -= by;
    this.quantity -= by;
    item.quantity -= by;
  }

  best(): Level<Item> | null {
    const levels = this.#levels;
    while (levels.length > 0) {
      const level = levels[levels.length - 1] as Level<Item>;
      if (level.count > 0) return level;
      levels.pop();
    }
    return null;
  }

  worst(): Level<Item> | null {
    while (this.#levels[this.#worstIndex]?.count === 0) this.#worstIndex++;
    return this.#levels[this.#worstIndex] ?? null;
  }

  /** Whether an arriving order with this limit, or with none, can trade at a price of this side. */
  reaches(limitGrosze: PriceGrosze | null, priceGrosze: PriceGrosze): boolean {
    return limitGrosze === null || (priceGrosze - limitGrosze) * this.#sign >= 0;
  }

  /** How much an arriving order could take now, counting no further than it wants. */
  available(limitGrosze: PriceGrosze | null, wanted: Quantity): Quantity {
    // An order that reaches the whole side needs only its total, however deep it is.
    const worst = this.worst();
    if (!worst || this.reaches(limitGrosze, worst.priceGrosze)) return Math.min(this.quantity, wanted);
    let found = 0;
    for (const level of this.levels()) {
      if (found >= wanted || !this.reaches(limitGrosze, level.priceGrosze)) break;
      found += level.quantity;
    }
    return Math.min(found, wanted);
  }

  /** Best price first. */
  *levels(): Generator<Level<Item>> {
    for (let index = this.#levels.length - 1; index >= this.#worstIndex; index--) {
      const level = this.#levels[index] as Level<Item>;
      if (level.count > 0) yield level;
    }
  }

  /** In the order they would be filled. */
  *orders(): Generator<Item> {
    for (const level of this.levels()) for (let item = level.first; item; item = item.behind) yield item;
  }

  #levelAt(priceGrosze: PriceGrosze): Level<Item> {
    if (this.#levels.length > 2 * this.levelCount + SPARE_EMPTY_LEVELS) {
      this.#levels = this.#levels.filter((level) => level.count > 0);
      this.#worstIndex = 0;
    }
    const levels = this.#levels;
    let low = 0;
    let high = levels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (((levels[middle] as Level<Item>).priceGrosze - priceGrosze) * this.#sign < 0) low = middle + 1;
      else high = middle;
    }
    if (low < this.#worstIndex) this.#worstIndex = low;
    if (low === levels.length || (levels[low] as Level<Item>).priceGrosze !== priceGrosze)
      levels.splice(low, 0, { priceGrosze, quantity: 0, count: 0, first: null, last: null });
    if (this.#recent.length < levels.length) this.#recent = new Array(4 * this.#recent.length).fill(null);
    const level = levels[low] as Level<Item>;
    this.#recent[priceGrosze & (this.#recent.length - 1)] = level;
    return level;
  }
}
