import type { EventOf } from "../../shared/protocol/events.ts";
import type { Ref } from "../../shared/protocol/vocabulary.ts";
import type { Archive, Archived } from "./archive.ts";
import { RefMap } from "./ref-map.ts";

/** The archive of an exchange that has no file. */
export class MemoryArchive implements Archive {
  readonly #trades: EventOf<"trade">[] = [];
  readonly #ended = new RefMap<Archived>();

  *[Symbol.iterator](): Generator<[Ref | number, Archived]> {
    for (const trade of this.#trades) if (trade) yield [trade.number, { kind: "trade", trade }];
    for (const ref of this.#ended.keys()) yield [ref, this.#ended.get(ref) as Archived];
  }

  get(key: Ref | number): Archived | undefined {
    if (typeof key !== "number") return this.#ended.get(key);
    const trade = this.#trades[key];
    return trade && { kind: "trade", trade };
  }

  set(key: Ref | number, ended: Archived): void {
    if (ended.kind === "trade") this.#trades[key as number] = ended.trade;
    else this.#ended.set(key as Ref, ended);
  }
}
