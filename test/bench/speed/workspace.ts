import { closeSync, fsyncSync, openSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { momentAt } from "../../../electron/host/review/replay/moment.ts";
import { ReviewedWorkspace } from "../../../electron/host/review/reviewed-workspace.ts";
import { MOST_UNLISTED } from "../../../electron/host/store/list-writer.ts";
import { ENTRIES_BETWEEN_SNAPSHOTS, lastSnapshotSeq } from "../../../electron/host/store/snapshots.ts";
import { Workspace } from "../../../electron/host/workspace.ts";
import { SeededRandom } from "../../../shared/random.ts";
import { apart } from "./apart.ts";
import { milliseconds, timed, whole } from "./clocks.ts";
import { commitGroup, groupsOf } from "./durable.ts";
import { FLOWS } from "./flows.ts";
import { commandsOf, INSTRUMENT, setupOf } from "./market.ts";

const SEEKS = 50;
const GROUP = 10_000;

/** Gives the entries that opening will run again, having stopped at the worst moment for a crash: just before a snapshot. */
export function write(path, flow, count) {
  const workspace = Workspace.create(path, setupOf("rpm-2026"));
  // The writing is not measured, and is the longest part of a run.
  for (const pragma of ["journal_mode = MEMORY", "synchronous = OFF", "cache_size = -500000"])
    workspace.sql.database.pragma(pragma);
  const commands = commandsOf(flow, count + ENTRIES_BETWEEN_SNAPSHOTS);
  for (const group of groupsOf(commands.slice(0, count), GROUP)) commitGroup(workspace, group);
  const since = () => workspace.head.seq - lastSnapshotSeq(workspace.sql);
  const toCome = commands.slice(count, count + ENTRIES_BETWEEN_SNAPSHOTS - since() - 1);
  // The last of them stay out of the lists, as many as can.
  for (const group of [toCome.splice(0, toCome.length - MOST_UNLISTED + 1), toCome]) commitGroup(workspace, group);
  const unsaved = since();
  workspace.sql.database.close();
  // Otherwise the opening would wait for all that was written unsynced.
  const file = openSync(path, "r+");
  fsyncSync(file);
  closeSync(file);
  return unsaved;
}

/** It ends with a clean close, so the next opening has nothing to run again. */
export function open(path) {
  const { cpu, wall, result: workspace } = timed(() => Workspace.open(path));
  workspace.close();
  return { cpu, wall };
}

/** A name of its own, since `apart` makes each call once. */
export const reopen = (path) => open(path);

/** What the review screen asks for when its cursor moves. It can do so within what has been read of the journal. */
export async function seek(path) {
  const before = process.cpuUsage();
  const spent = () => Object.values(process.cpuUsage(before)).reduce((user, system) => user + system) / 1e6;
  let first = null;
  const onChange = () => {
    if (reviewed.reading !== "begun") first ??= spent();
  };
  const reviewed = await ReviewedWorkspace.open(path, { onChange, onProgress() {} });
  await reviewed.read();
  const reading = spent();
  if (reviewed.damage) throw new Error(reviewed.damage.key);
  const random = new SeededRandom("speed", "seek");
  const seeks = Array.from({ length: SEEKS }, () => {
    const place = { seq: random.integer(1, reviewed.journal.head.seq) };
    const asked = { place, instrument: INSTRUMENT, member: "M0", list: "accounts", page: 0 };
    const { cpu, result } = timed(() => momentAt(reviewed.replay, asked));
    if (result.entry.seq !== place.seq) throw new Error(`Sought entry ${place.seq}, found ${result.entry.seq}`);
    return cpu;
  });
  reviewed.close();
  return { first, reading, slowest: Math.max(...seeks) };
}

const both = ({ cpu, wall }) => `${milliseconds(cpu)} (${milliseconds(wall)} on the wall)`;

export default async function* ({ commands, folder }) {
  for (const flow of FLOWS) {
    const path = join(folder, `${flow}.sesja`);
    const unsaved = await apart(import.meta.url, write, path, flow, commands);
    const size = whole(statSync(path).size / 1e6);
    const crashed = await apart(import.meta.url, open, path);
    const closed = await apart(import.meta.url, reopen, path);
    const longest = Math.max(closed.cpu, closed.wall, crashed.cpu, crashed.wall);
    yield {
      what: `Open a workspace of ${whole(commands)} commands, ${flow} (${size} MB)`,
      target: "under 1 s",
      value: longest,
      shown: `${both(closed)}; after a crash, with ${whole(unsaved)} to run again, ${both(crashed)}`,
      met: longest < 1,
    };
    const { first, reading, slowest } = await apart(import.meta.url, seek, path);
    rmSync(path);
    yield {
      what: "Open it for review, until its end can be reached",
      target: "under 1 s",
      value: reading,
      shown: `${reading.toFixed(1)} s; its start after ${first.toFixed(1)} s`,
      met: reading < 1,
    };
    yield {
      what: `Then seek anywhere in it, the slowest of ${SEEKS}`,
      target: "under 200 ms",
      value: slowest,
      shown: milliseconds(slowest),
      met: slowest < 0.2,
    };
  }
}
