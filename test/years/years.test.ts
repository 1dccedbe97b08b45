import { expect, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { HANDLERS } from "../../electron/engine/handlers.ts";
import { venuesOf } from "../../shared/rulebooks/venues.ts";
import { tempPath } from "../support/host-files.ts";
import { GENERATORS } from "./commands/all.ts";
import { simulate } from "./simulate.ts";
import { WORLDS } from "./worlds.ts";

test("every command has a generator", () => {
  expect([...GENERATORS.keys()].sort()).toEqual(Object.keys(HANDLERS).sort());
});

// `npm run check:years` is the long run, which must take every path under every rulebook.
test.each([
  ["rpm-2026", { days: 35 }],
  ["kdpw-2013", { days: 25, gap: 12 }],
])("%s keeps every invariant, and accepts every act that it offers", (name, span) => {
  expect(simulate(name, 1, span).actsMissed(venuesOf(WORLDS[name]))).toEqual([]);
});

test("three rulebooks on one account take every path from October to April", () => {
  const [tally, rulebooks] = [simulate("one-account", 1, { days: 170 }), venuesOf(WORLDS["one-account"])];
  expect([...tally.actsMissed(rulebooks), ...tally.pathsMissed(rulebooks)]).toEqual([]);
});

test.each(["one-account-caps", "kdpw-2013-caps"])("%s does the same in a file that is restarted", async (name) => {
  const path = tempPath();
  expect(simulate(name, 1, { days: 12, gap: 12, path }).paths["traded-continuous"]).toBeGreaterThan(0);
  expect((await verifyPath(path)).sound).toBe(true);
});
