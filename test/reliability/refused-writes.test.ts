import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { Workspace } from "../../electron/host/workspace.ts";
import { journalOf, tempPath } from "../support/host-files.ts";
import { setupAt, TUESDAY } from "../support/host-terminal.ts";

function saved(fileMode, folderMode) {
  const path = tempPath();
  Workspace.create(path, setupAt(`${TUESDAY}T10:00:00`)).close();
  chmodSync(path, fileMode);
  chmodSync(dirname(path), folderMode);
  return path;
}

test.skipIf(process.platform === "win32")(
  "when the system refuses a write, the reason is given, nothing is falsely acknowledged and no file is harmed",
  async () => {
    const [full, ...readOnly] = [saved(0o600, 0o700), saved(0o444, 0o777), saved(0o666, 0o555)];
    const contents = () => readOnly.map((path) => [readdirSync(dirname(path)), readFileSync(path, "base64")]);
    const before = contents();
    const program = [process.execPath, join(import.meta.dirname, "refused-writes.ts"), full, ...readOnly];
    const printed = execFileSync("sh", ["-c", 'ulimit -f 600 && exec "$@"', "sh", ...program], { encoding: "utf8" });
    for (const path of readOnly) chmodSync(dirname(path), 0o700);

    const { acknowledged, inMemory, problems } = JSON.parse(printed);
    expect(problems).toEqual(Array(3).fill("problem.file-unwritable"));
    expect(contents()).toEqual(before);
    expect((await verifyPath(full)).sound).toBe(true);
    expect(acknowledged).toBeGreaterThan(0);
    const recorded = journalOf(full).filter(({ origin }) => origin === "seat");
    expect([inMemory, recorded.length]).toEqual([acknowledged, acknowledged]);
  },
);
