import { expect, onTestFinished, test, vi } from "vitest";
import { FrameTurns } from "../../renderer/state/frame-turns.ts";

test("each frame runs the latest work of the key that has waited longest", async () => {
  const frames = [];
  vi.stubGlobal("requestAnimationFrame", (callback) => frames.push(callback));
  onTestFinished(() => vi.unstubAllGlobals());
  const turns = new FrameTurns();
  const done = [];
  const take = (key, version) => turns.take(key, () => done.push(`${key} ${version}`));
  const paint = () => {
    for (const callback of frames.splice(0)) callback();
    return new Promise((resolve) => setTimeout(() => resolve(done.splice(0))));
  };
  for (const key of ["book", "chart", "trades"]) take(key, 1);
  take("book", 2);
  turns.drop("chart");
  expect(await paint()).toEqual(["book 2"]);
  take("book", 3);
  expect([await paint(), await paint()]).toEqual([["trades 1"], ["book 3"]]);
  expect(frames).toEqual([]);
});
