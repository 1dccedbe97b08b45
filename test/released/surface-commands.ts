import { globSync } from "node:fs";
import { join } from "node:path";
import { mock } from "node:test";
import { buildProgram } from "../../electron/cli/program.ts";
import { runCommandLine } from "../../electron/cli/run-command-line.ts";
import { needs } from "./surface-record.ts";

const example = (name) => join(import.meta.dirname, "..", "..", "examples", name);

/** Objects whose keys are the user's own names. */
const BY_NAME = /^json run\.(orders|deals|accounts)$|\.\*\.(rights|pending|blocked|clients|positions)$/;

export function addCommands(surface) {
  for (const command of buildProgram().commands) {
    const place = `command ${command.name()}`;
    const required = [
      ...command.registeredArguments.filter((each) => each.required).map((_, index) => `argument-${index + 1}`),
      ...command.options.filter((each) => each.mandatory).map(({ long }) => long),
    ];
    surface.add(place, needs(required));
    for (const index of command.registeredArguments.keys()) surface.add(place, `argument-${index + 1}`);
    for (const { long, required: takesValue, argChoices = [], defaultValue } of command.options) {
      surface.add(place, takesValue ? `${long} VALUE` : long, ...argChoices.map((choice) => `${long} ${choice}`));
      if (defaultValue !== undefined) surface.add(place, `${long} is ${defaultValue} by default`);
    }
  }
}

function addJson(surface, place, value) {
  if (Array.isArray(value)) for (const item of value) addJson(surface, `${place}[]`, item);
  else if (typeof value !== "object") surface.add(place, typeof value);
  else
    for (const [key, field] of Object.entries(value ?? {})) {
      const name = BY_NAME.test(place) ? "*" : key;
      if (typeof field === "object") addJson(surface, `${place}.${name}`, field);
      surface.add(place, typeof field === "object" ? name : `${name} ${typeof field}`);
    }
}

/** In this process, since starting a new one for each would take longer than all the rest. */
async function outputOf(words) {
  const [printed, complained] = ["log", "error"].map((name) => mock.method(console, name, () => {}).mock);
  try {
    await runCommandLine(words);
    return { lines: printed.calls.map((call) => call.arguments[0]), code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    for (const each of [printed, complained]) each.restore();
  }
}

export async function addOutputs(surface, workspaces, scratchFolder) {
  const scenarios = workspaces.map((_, index) => join(scratchFolder, `${index}.json`));
  for (const [index, path] of workspaces.entries()) await outputOf(["scenario", path, "--out", scenarios[index]]);
  const runs = [
    ["run", ...globSync(example("*.json")), ...scenarios],
    ["compare", example("two-rulebooks.json"), "rpm-2010"],
    ["drafts", example("order-log.csv"), "--ignore", "time"],
    ["review", example("suspicious-session.json"), "--measures"],
    ["logs", example("order-log.csv"), "--trades", example("trade-list.csv")],
    ["verify", workspaces[0], "--head", "0".repeat(64)],
  ];
  for (const [command, ...words] of runs) {
    const { lines, code } = await outputOf([command, ...words, "--json"]);
    for (const line of lines) addJson(surface, `json ${command}`, JSON.parse(line));
    const missing = await outputOf([command, join(scratchFolder, "missing"), ...words.slice(1)]);
    surface.add(`command ${command}`, `exits ${code} on its example`, `exits ${missing.code} on a missing file`);
  }
}
