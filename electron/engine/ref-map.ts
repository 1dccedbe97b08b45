import type { Ref } from "../../shared/protocol/vocabulary.ts";

const FIRST_CAPACITY = 32;

/** Refs are mostly numbered, so those that differ only in their last character get neighbouring slots. */
function hashOf(ref: Ref): number {
  const last = ref.length - 1;
  let hash = 0x811c9dc5 | 0;
  for (let place = 0; place < last; place++) hash = Math.imul(hash ^ ref.charCodeAt(place), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return last < 0 ? 0 : ((hash ^ (hash >>> 13)) + Math.imul(ref.charCodeAt(last), 0x01000001)) | 0;
}

/**
 * A map by ref that keeps the order of insertion. Every new order asks for a ref that is not there, and a large `Map`
 * answers by visiting other keys all over the heap. This one keeps part of each hash in its slots, so looks in one place.
 */
export class RefMap<Value extends object> {
  size = 0;
  /** Places are handed out in turn, and a deleted one stays empty until the map is rebuilt. */
  #used = 0;
  /** A key and its value at each place. */
  #entries: (Ref | Value | undefined)[] = new Array(2 * FIRST_CAPACITY);
  #hashes = new Int32Array(FIRST_CAPACITY);
  /** Zero, or a hash's high bits over a place counted from one. At most half are in use. */
  #slots = new Int32Array(2 * FIRST_CAPACITY);

  has(ref: Ref): boolean {
    return this.#placeOf(ref, hashOf(ref)) >= 0;
  }

  get(ref: Ref): Value | undefined {
    const place = this.#placeOf(ref, hashOf(ref));
    return place < 0 ? undefined : (this.#entries[2 * place + 1] as Value);
  }

  set(ref: Ref, value: Value): void {
    if (this.#used === this.#hashes.length) this.#rebuild();
    const hash = hashOf(ref);
    let place = this.#placeOf(ref, hash);
    if (place < 0) {
      const slot = ~place;
      place = this.#used++;
      this.size++;
      this.#slots[slot] = (hash & -this.#slots.length) | (place + 1);
      this.#hashes[place] = hash;
      this.#entries[2 * place] = ref;
    }
    this.#entries[2 * place + 1] = value;
  }

  delete(ref: Ref): void {
    const place = this.#placeOf(ref, hashOf(ref));
    if (place < 0) return;
    this.#entries[2 * place] = this.#entries[2 * place + 1] = undefined;
    this.size--;
  }

  /** A copy, so the map may change while it is gone through. */
  values(): Value[] {
    return this.#column(1) as Value[];
  }

  keys(): Ref[] {
    return this.#column(0) as Ref[];
  }

  #column(offset: 0 | 1): (Ref | Value)[] {
    const column = new Array<Ref | Value>(this.size);
    for (let place = 0, count = 0; place < this.#used; place++) {
      const cell = this.#entries[2 * place + offset];
      if (cell !== undefined) column[count++] = cell;
    }
    return column;
  }

  /** The ref's place, or else the bitwise complement of the free slot that it would take. */
  #placeOf(ref: Ref, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const held = slots[slot] as number;
      if (held === 0) return ~slot;
      if (((held ^ hash) & ~mask) !== 0) continue;
      const place = (held & mask) - 1;
      const key = this.#entries[2 * place];
      if (key !== undefined && key === ref) return place;
    }
  }

  /** Closes the gaps, and doubles the room unless that frees half of it. */
  #rebuild(): void {
    const [entries, hashes, used] = [this.#entries, this.#hashes, this.#used];
    if (2 * this.size > used) {
      this.#entries = new Array(4 * used);
      this.#hashes = new Int32Array(2 * used);
      this.#slots = new Int32Array(4 * used);
    } else this.#slots.fill(0);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let count = 0;
    for (let place = 0; place < used; place++) {
      if (entries[2 * place] === undefined) continue;
      const hash = hashes[place] as number;
      this.#entries[2 * count] = entries[2 * place];
      this.#entries[2 * count + 1] = entries[2 * place + 1];
      this.#hashes[count++] = hash;
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | count;
    }
    this.#entries.fill(undefined, 2 * count, 2 * used);
    this.#used = count;
  }
}
