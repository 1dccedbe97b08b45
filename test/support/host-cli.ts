import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { BUILT_CLI } from "./build.ts";
import { tempFolder } from "./host-files.ts";

export const ROOT = join(import.meta.dirname, "..", "..");
export const EXAMPLE = join(ROOT, "examples", "protected-purchase.json");
const MAIN = join(BUILT_CLI, "main.js");
const COMPILE_CACHE = join(ROOT, "node_modules", ".cache", "node");

// The test runner's NODE_ENV would make `serve` build a development terminal.
const environment = (more) => ({
  ...process.env,
  NODE_ENV: undefined,
  NODE_COMPILE_CACHE: COMPILE_CACHE,
  SESJA_HOME: tempFolder(),
  ...more,
});

export const sesja = (args, env = {}, options = {}) =>
  spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8", env: environment(env), ...options });

/** A real `sesja serve`, once it has printed its address. */
export async function serveProcess(args) {
  const child = spawn(process.execPath, [MAIN, "serve", ...args], { env: environment() });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
  });
  let output = "";
  const address = await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      output += text;
      const printed = /^(http:\/\/127\.0\.0\.1\S+)\r?\n/m.exec(output);
      if (printed) resolve(printed[1]);
    });
    exited.then(() => reject(new Error(`sesja serve ended early: ${output}`)));
  });
  return { child, address, exited, output };
}
