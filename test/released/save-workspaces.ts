import { ok } from "node:assert";
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Host } from "../../electron/host/host.ts";
import { FORMAT_VERSION } from "../../electron/host/store/migrations.ts";
import { connectTo, order } from "../support/host-terminal.ts";
import { simulate } from "../years/simulate.ts";
import { setupFor, WORLDS } from "../years/worlds.ts";
import { figuresOf, perform } from "./figures.ts";
import { pack } from "./saved-files.ts";

const ask = (name, input = {}) => ({ ask: name, input });

/** All that a workspace keeps beside its journal, with a basket that is half typed. */
function besideTheJournal(member, instrument) {
  const rows = [{ instrument, side: "buy", quantity: 3, price: 2490, validity: "GTE" }, { quantity: { text: "dużo" } }];
  const source = { name: "wtorek.csv", fingerprint: "f1" };
  return [
    ask("seat.take", { member: null }),
    ask("classroom.issue", { member }),
    ask("seat.take", { member }),
    ask("basket.create", { name: "Na środę" }),
    ask("basket.edit", { basket: 1, edit: { do: "insert", at: 0, rows }, source }),
    ask("simulation.switch", { on: false }),
    ask("clock.set", { speed: 60 }),
  ];
}

/** Every kind of command at random. The last quarter is kept back, to go on with. */
function trading(world, instrument, days, gap, seed = 1) {
  const [setup, steps] = [setupFor(WORLDS[world], seed), []];
  simulate(world, seed, { days, gap, onCommand: ({ at, command }) => steps.push({ at, command }) });
  const cut = Math.floor(steps.length * 0.75);
  return {
    first: [
      ask("workspace.create", { setup: { ...setup, title: "Zapisana sesja" } }),
      { steps: steps.slice(0, cut) },
      ...besideTheJournal(setup.members[1].id, instrument),
    ],
    later: [{ steps: steps.slice(cut) }],
  };
}

const send = (command) => ask("commands.send", { commands: [command] });

const recipes = () => ({
  "rpm-2026": trading("rpm-2026", "PMOZE_A", 11, 5),
  "rpm-2010": trading("rpm-2010", "PMOZE_A", 18, 8),
  "chp-2010": trading("chp-2010", "PMGM", 11, 10),
  "rtee-2009": trading("one-account", "BASE_Y-12", 18, 14),
  "kdpw-2013": trading("kdpw-2013", "BASE_Y-16", 11, 10),
  crashed: { ...trading("rpm-2026", "PMOZE_A", 8, 8, 2), crash: true },
  lesson: {
    first: [
      ask("lesson.start", { id: "priority" }),
      send({ do: "modify", ref: "O-1", quantity: 300_000 }),
      ask("lesson.hint"),
      ask("lesson.go-on"),
    ],
    later: [send(order("sell", 250_000, "25.50")), ask("lesson.go-on")],
  },
});

function terminalIn(homeFolder) {
  const host = new Host({ homeFolder });
  return { host, ...connectTo(host) };
}

async function save(folder, name, { first, later, crash }) {
  const saving = terminalIn(join(folder, name));
  await perform(saving, first);
  const figures = await figuresOf(saving);
  const { path, head } = saving.host.running.workspace;
  if (!crash) saving.host.shutDown();
  for (const suffix of ["", "-wal"].filter((each) => existsSync(path + each)))
    copyFileSync(path + suffix, join(folder, `${name}.sesja${suffix}`));
  saving.host.shutDown();

  // What must follow is taken from a run that was never closed and opened.
  const unbroken = terminalIn(join(folder, `${name}, unbroken`));
  await perform(unbroken, [...first, ...later]);
  const { codes: _drawnAnew, ...laterFigures } = await figuresOf(unbroken);
  unbroken.host.shutDown();
  ok(laterFigures.trades > figures.trades, `${name} must trade on: give it another seed`);
  const record = { head: head.hash.toString("hex"), figures, later, laterFigures };
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(record));
  pack(folder, name, FORMAT_VERSION);
}

export async function saveWorkspaces(scratchFolder) {
  for (const [name, recipe] of Object.entries(recipes())) await save(scratchFolder, name, recipe);
}
