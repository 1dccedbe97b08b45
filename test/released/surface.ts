import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_VERSION } from "../../electron/host/store/migrations.ts";
import { unpack } from "./saved-files.ts";
import { addCommands, addOutputs } from "./surface-commands.ts";
import { addFiles } from "./surface-files.ts";
import { addExports, addRoutes } from "./surface-host.ts";
import { Surface } from "./surface-record.ts";

const ONE_OF_EACH_SHAPE = ["rpm-2026", "rpm-2010", "rtee-2009", "kdpw-2013"];

/** All that people's files and scripts can rest on, found by asking the product itself. */
export async function surfaceNow(scratchFolder) {
  const surface = new Surface();
  const workspaces = [];
  for (let format = 1; format <= FORMAT_VERSION; format++) {
    const folder = join(scratchFolder, `format-${format}`);
    mkdirSync(folder);
    for (const name of ONE_OF_EACH_SHAPE) workspaces.push(unpack(format, name, folder).path);
  }
  addCommands(surface);
  addFiles(surface);
  await addOutputs(surface, workspaces, scratchFolder);
  await addExports(surface, workspaces, scratchFolder);
  await addRoutes(surface, scratchFolder);
  return surface;
}
