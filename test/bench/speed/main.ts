import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { InvalidArgumentError, Option, program } from "commander";
import { whole } from "./clocks.ts";

// Each is a file here, whose default export yields its lines of the table.
const BENCHMARKS = ["book", "engine", "durable", "fixing", "stops", "workspace", "key-press", "terminal", "scaling"];
const FULL_SIZE = 1_000_000;

function readCommands(text) {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1000 && count <= FULL_SIZE) return count;
  throw new InvalidArgumentError("Give a whole number from 1000 to 1000000.");
}

const { json, only, commands } = program
  .name("npm run bench --")
  .option("--json", "print one line of JSON, not a Markdown table")
  .addOption(new Option("--only <name...>", "run these alone").choices(BENCHMARKS).default(BENCHMARKS, "all"))
  .option("--commands <count>", "the length of each flow; other sizes shrink with it", readCommands, FULL_SIZE)
  .parse()
  .opts();

const print = (text) => json || console.log(text);
const folder = mkdtempSync(join(tmpdir(), "sesja-bench-"));
const [lines, loads] = [[], [loadavg()[0]]];
print("| What | Target | Measured | Met |\n| --- | --- | --- | --- |");
try {
  for (const name of only) {
    const { default: measure } = await import(`./${name}.ts`);
    for await (const line of measure({ commands, folder })) {
      lines.push({ name, ...line });
      loads.push(loadavg()[0]);
      print(`| ${line.what} | ${line.target} | ${line.shown} | ${line.met ? "yes" : "**no**"} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
const load = [Math.min(...loads), Math.max(...loads)].map((each) => Number(each.toFixed(1)));
const seconds = Math.round(process.uptime());
print(`\nFlows of ${whole(commands)} commands. ${machine}; load average ${load.join(" to ")}; ${seconds} s in all.`);
if (commands < FULL_SIZE) print(`The targets are set for ${whole(FULL_SIZE)} commands.`);
if (json) console.log(JSON.stringify({ commands, machine, load, seconds, lines }));
