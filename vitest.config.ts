import { globSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const root = import.meta.dirname;
const TESTS = "test/**/*.test.ts";
/** Mocked modules, the stand-in for Electron among them, and globs need Vite's loader. */
const NEEDS_VITE = /vi\.mock\(|support\/launch\.ts|import\.meta\.glob/;
const isolated = globSync(TESTS, { cwd: root })
  .filter((file) => NEEDS_VITE.test(readFileSync(join(root, file), "utf8")))
  .map((file) => file.replaceAll("\\", "/"));

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // The default second is too short on a busy machine.
    expect: { poll: { timeout: 10_000 } },
    globalSetup: "test/support/build.ts",
    // The default leaves a core idle, which on two cores doubles the run.
    maxWorkers: availableParallelism(),
    // For the `sesja` processes that tests start.
    env: { NODE_COMPILE_CACHE: join(root, "node_modules/.cache/node") },
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      { extends: true, test: { name: "isolated", include: isolated } },
      // Loading the exchange takes longer than most files' tests, so these share it, as Node itself loads it.
      {
        extends: true,
        test: {
          name: "shared",
          include: [TESTS],
          exclude: isolated,
          isolate: false,
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
    ],
  },
});
