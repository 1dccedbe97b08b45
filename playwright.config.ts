import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.ts";

// Chromium loads its address bar's pop-ups anew for every test, which takes nearly a second.
const ADDRESS_BAR = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];
// Our switch replaces Playwright's own, so its entries that keep the browser steady and off the network are repeated.
const AS_PLAYWRIGHT = [
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "msForceBrowserSignIn",
];

export default defineConfig({
  testDir: "test/e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./test/support/build.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // A test that passes only the second time is listed as flaky, and is then to be fixed.
  retries: process.env.CI ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    // Far from Warsaw, so that a time taken from the computer's zone would show.
    timezoneId: "America/Los_Angeles",
    colorScheme: "dark",
    screenshot: "only-on-failure",
    actionTimeout: 15_000,
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        // With a debugger attached, V8 would otherwise parse the whole bundle a second time, for a stack trace.
        "--js-flags=--no-enable-lazy-source-positions",
        `--disable-features=${[...ADDRESS_BAR, ...AS_PLAYWRIGHT].join()}`,
      ],
    },
  },
});
