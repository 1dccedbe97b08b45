import { deepStrictEqual, strictEqual } from "node:assert";
import { expect, test } from "vitest";
import { RefMap } from "../../electron/engine/ref-map.ts";
import { SeededRandom } from "../../shared/random.ts";

// The first two have the same hash.
const ODD_REFS = ["costarring1", "liquid1", "", "żółć", "1"];

test.each([20, 3000])("with %i refs coming and going, it answers as a Map does and keeps their order", (count) => {
  const random = new SeededRandom("ref-map", String(count));
  const refs = [...ODD_REFS, ...Array.from({ length: count }, (_, number) => `O-${number}`)];
  const [map, model] = [new RefMap(), new Map()];
  for (let step = 0; step < 30_000; step++) {
    const ref = random.pick(refs);
    strictEqual(map.get(ref), model.get(ref));
    strictEqual(map.has(ref), model.has(ref));
    const [value, leaves] = [{ step }, random.chance(step < 20_000 ? 0.3 : 0.9)];
    for (const each of [map, model]) leaves ? each.delete(ref) : each.set(ref, value);
    strictEqual(map.size, model.size);
    if (step % 1000 === 0) deepStrictEqual([map.keys(), map.values()], [[...model.keys()], [...model.values()]]);
  }
  expect(map.keys()).toEqual([...model.keys()]);
});
