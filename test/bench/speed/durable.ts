import { join } from "node:path";
import Database from "better-sqlite3";
import { makeEmptyLists } from "../../../electron/host/store/listed.ts";
import { PROJECTION_TABLES } from "../../../electron/host/store/schema.ts";
import { createFile } from "../../../electron/host/store/workspace-file.ts";
import { Workspace } from "../../../electron/host/workspace.ts";
import { apart } from "./apart.ts";
import { timed, whole } from "./clocks.ts";
import { accepted, commandsOf, setupOf } from "./market.ts";

const GROUPS_A_TURN = 20;

/** One transaction, with the commands a simulated millisecond apart. */
export function commitGroup(workspace, commands) {
  workspace.commit(() => {
    for (const command of commands) {
      workspace.advance(workspace.exchange.now + 1);
      accepted(workspace.execute(command, "seat"));
    }
  });
}

export function groupsOf(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export function writeModel(path, count) {
  const workspace = Workspace.create(path, setupOf("rpm-2026"));
  commitGroup(workspace, commandsOf("shallow", count));
  workspace.close();
}

/** Bare SQLite with Sesja's settings, tables and indexes. Each group inserts an even share of the model's finished rows. */
function bareWriter(path, model, tables, groups) {
  const sql = createFile(path);
  makeEmptyLists(sql);
  const { database } = sql;
  const parts = tables.flatMap((table) => {
    const rows = model.prepare(`SELECT * FROM ${table}`).raw().all();
    return rows[0] ? { rows, insert: database.prepare(`INSERT INTO ${table} VALUES (${rows[0].map(() => "?")})`) } : [];
  });
  const write = database.transaction((group) => {
    for (const { rows, insert } of parts) {
      const end = Math.floor((rows.length * (group + 1)) / groups);
      for (let row = Math.floor((rows.length * group) / groups); row < end; row++) insert.run(rows[row]);
    }
  });
  return { write, close: () => database.close() };
}

/** They take turns at the disk. Closing is timed too, since Sesja then writes whatever it had put off. */
export function runDurable(modelPath, count, size) {
  const groups = groupsOf(commandsOf("shallow", count), size);
  const model = new Database(modelPath);
  const workspace = Workspace.create(`${modelPath}-ours`, setupOf("rpm-2026"));
  const writers = {
    ours: { write: (group) => commitGroup(workspace, groups[group]), close: () => workspace.close() },
    all: bareWriter(`${modelPath}-all`, model, ["journal", "snapshots", ...PROJECTION_TABLES], groups.length),
    journal: bareWriter(`${modelPath}-journal`, model, ["journal"], groups.length),
  };
  model.close();
  const seconds = { ours: 0, all: 0, journal: 0 };
  for (const turn of groupsOf([...groups.keys()], GROUPS_A_TURN)) {
    for (const [name, { write }] of Object.entries(writers))
      seconds[name] += timed(() => turn.map((group) => write(group))).wall;
  }
  for (const [name, { close }] of Object.entries(writers)) seconds[name] += timed(close).wall;
  return seconds;
}

const AGAINST = { all: "writing all the same rows", journal: "writing the journal alone" };

export default async function* ({ commands, folder }) {
  for (const [size, count] of [
    [1, Math.ceil(commands / 50)],
    [100, Math.ceil(commands / 10)],
  ]) {
    const model = join(folder, `groups-of-${size}`);
    await apart(import.meta.url, writeModel, model, count);
    const seconds = await apart(import.meta.url, runDurable, model, count, size);
    for (const [name, words] of Object.entries(AGAINST)) {
      const value = seconds[name] / seconds.ours;
      yield {
        what: `Durable commands, in groups of ${size}`,
        target: `70% of bare SQLite ${words}`,
        value,
        shown: `${whole(value * 100)}%: ${whole(count / seconds.ours)} against ${whole(count / seconds[name])} a second`,
        met: value >= 0.7,
      };
    }
  }
}
