import { expect, test, vi } from "vitest";
import { DESK_SHORTCUTS, SHORTCUTS, shortcutsIn } from "../../renderer/help/keys.ts";
import { SCREENS } from "../../renderer/state/terminal.ts";
import { RULEBOOK_IDS } from "../../shared/rulebooks/registry.ts";

// These reach for the page as they load.
vi.mock("../../renderer/state/connection.ts", () => ({ connection: {} }));
vi.mock("../../renderer/classroom/guest-store.ts", () => ({ isGuest: false }));
vi.mock("../../renderer/frame/switches.ts", () => ({ switchLanguage() {}, switchTheme() {}, switchSimulation() {} }));

const WORKSPACES = [
  ...RULEBOOK_IDS.map((rulebook) => ({ rulebook, alongside: [] })),
  { rulebook: "rtee-2009", alongside: ["rpm-2010", "chp-2010"] },
];

test.each(WORKSPACES)("no key does two things on a screen under $rulebook beside $alongside", (workspace) => {
  const clashesIn = (groups) => {
    const bound = shortcutsIn(groups, workspace)
      .flatMap(({ shortcuts }) => shortcuts)
      .flatMap(({ keys, does, run, on = SCREENS }) =>
        run ? keys.flatMap((key) => on.map((screen) => ({ key, screen, does }))) : [],
      );
    expect(bound.length).toBeGreaterThan(30 * SCREENS.length);
    return [...Map.groupBy(bound, ({ key, screen }) => `${key} ${screen}`).values()].filter((uses) => uses.length > 1);
  };
  expect([...clashesIn(SHORTCUTS), ...clashesIn(DESK_SHORTCUTS)]).toEqual([]);
});
