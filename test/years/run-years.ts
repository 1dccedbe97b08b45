// Usage: npm run check:years -- [--seeds N | --seed N] [--years N] [--world NAME]... [--no-file] [--acts]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { verifyPath } from "../../electron/cli/verify.ts";
import { venuesOf } from "../../shared/rulebooks/venues.ts";
import { must, sum } from "./checks/sums.ts";
import { GENERATORS } from "./commands/all.ts";
import { Tally } from "./reach.ts";
import { simulate } from "./simulate.ts";
import { WORLDS } from "./worlds.ts";

const { values: given } = parseArgs({
  allowNegative: true,
  options: {
    seeds: { type: "string", default: "2" },
    seed: { type: "string" },
    years: { type: "string", default: "3" },
    world: { type: "string", multiple: true, default: Object.keys(WORLDS) },
    file: { type: "boolean", default: true },
    acts: { type: "boolean", default: false },
  },
});
const seeds = given.seed ? [Number(given.seed)] : Array.from({ length: Number(given.seeds) }, (_, place) => place + 1);
const days = Math.ceil(Number(given.years) * 365.25);
must(days > 0 && seeds.length > 0 && seeds.every(Number.isInteger), "--years, --seeds and --seed take numbers");
must(
  given.world.every((name) => name in WORLDS),
  "--world takes",
  Object.keys(WORLDS).join(", "),
);

function fail(...words) {
  console.error(...words);
  process.exitCode = 1;
}

async function run(name, seed) {
  const folder = mkdtempSync(join(tmpdir(), "sesja-years-"));
  const path = given.file ? join(folder, "years.sesja") : undefined;
  try {
    const tally = simulate(name, seed, { days, path });
    const verified = path && (await verifyPath(path));
    must(!path || verified.sound, "verify fails:", JSON.stringify(verified));
    return tally;
  } catch (error) {
    fail(error.message, ...((error.cause ?? error).stack.match(/\n {4}at .*/g) ?? []).slice(0, 5));
    fail(`To see it again: npm run check:years -- --world ${name} --seed ${seed} --years ${given.years}\n`);
    return null;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [totals, byAct] = [{}, Object.fromEntries([...GENERATORS.keys()].map((act) => [act, {}]))];
for (const name of given.world) {
  const [tally, began] = [new Tally(), process.cpuUsage()];
  let finished = 0;
  for (const seed of seeds) {
    const own = await run(name, seed);
    if (own) tally.add(own);
    finished += own ? 1 : 0;
  }
  // One seed alone is for seeing a fault again, and at the caps nobody can default.
  const judged = !given.seed && !WORLDS[name].atCaps && finished === seeds.length;
  const rulebooks = venuesOf(WORLDS[name]);
  const missed = judged ? [...tally.actsMissed(rulebooks), ...tally.pathsMissed(rulebooks)] : [];
  if (missed.length > 0) fail(`${name} never came to: ${missed.join(", ")}`);
  const [accepted, refused] = [tally.accepted, tally.refused].map((counts) => sum(Object.values(counts)));
  const { user, system } = process.cpuUsage(began);
  const seconds = Math.round((user + system) / 1e6);
  totals[name] = {
    accepted,
    refused,
    events: tally.events,
    reasons: Object.keys(tally.paths).length,
    ...tally.restarts,
    seconds,
  };
  for (const [act, row] of Object.entries(byAct)) row[name] = `${tally.accepted[act] ?? 0}/${tally.refused[act] ?? 0}`;
}
if (given.acts) console.table(byAct);
console.table(totals);
