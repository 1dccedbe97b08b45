import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { FORMAT_VERSION } from "../../electron/host/store/migrations.ts";
import { saveWorkspaces } from "./save-workspaces.ts";
import { folderOf } from "./saved-files.ts";
import { surfaceNow } from "./surface.ts";
import { addToRecord, SURFACE_FILE } from "./surface-record.ts";

/** `--replace` forgets what was recorded, and so is only for what no release has carried. */
const { replace } = parseArgs({ options: { replace: { type: "boolean" } } }).values;
const folder = relative(".", folderOf(FORMAT_VERSION));
const scratch = mkdtempSync(join(tmpdir(), "sesja-release-"));
try {
  if (replace) for (const old of [folder, SURFACE_FILE]) rmSync(old, { recursive: true, force: true });
  if (existsSync(folder)) console.log(`${folder} exists, and is not overwritten without --replace.`);
  else {
    await saveWorkspaces(scratch);
    console.log(`Saved the workspaces in ${folder}.`);
  }
  console.log(`Added ${addToRecord(await surfaceNow(scratch))} names to ${relative(".", SURFACE_FILE)}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
