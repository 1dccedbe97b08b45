import { existsSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { verifyPath } from "../../electron/cli/verify.ts";
import { checkHistory } from "../../electron/host/check-history.ts";
import { Journal } from "../../electron/host/store/journal.ts";
import { FORMAT_VERSION } from "../../electron/host/store/migrations.ts";
import { openReadOnly } from "../../electron/host/store/read-only-file.ts";
import { lastSnapshotSeq, latestSnapshot } from "../../electron/host/store/snapshots.ts";
import { tamper, tempFolder } from "../support/host-files.ts";
import { startTerminal } from "../support/host-terminal.ts";
import { figuresOf, perform } from "./figures.ts";
import { folderOf, savedIn, unpack } from "./saved-files.ts";

const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);
const SAVED = FORMATS.filter((format) => existsSync(folderOf(format))).flatMap((format) =>
  savedIn(format).map((name) => [name, format]),
);

test("every format has its saved workspaces", () => {
  expect([...new Set(SAVED.map(([, format]) => format))]).toEqual(FORMATS);
});

const expectSound = async ({ path, head }) =>
  expect(await verifyPath(path, head)).toMatchObject({ sound: true, findings: [] });

async function expectWhole({ path, head, figures, later, laterFigures }) {
  await expectSound({ path, head });
  const terminal = startTerminal();
  await terminal.request("workspace.open", { path });
  await checkHistory(terminal.host.running.workspace);
  expect(await figuresOf(terminal)).toMatchObject(figures);
  await perform(terminal, later);
  expect(await figuresOf(terminal)).toMatchObject(laterFigures);
  await terminal.request("workspace.close");
}

test.each(SAVED)("%s, of format %i, verifies, opens whole and trades on", (name, format) =>
  expectWhole(unpack(format, name, tempFolder())),
);

// Otherwise all its commands would be run again, and any corrected rule would keep it from trading on.
test.each(SAVED)("%s, of format %i, has a latest snapshot that this Sesja can use", async (name, format) => {
  const { sql, close } = await openReadOnly(unpack(format, name, tempFolder()).path);
  onTestFinished(close);
  expect(latestSnapshot(sql, new Journal(sql))?.seq ?? 0).toBe(lastSnapshotSeq(sql));
});

test("one whose lists and snapshots a later Sesja has outgrown opens whole too", async () => {
  const saved = unpack(FORMAT_VERSION, "chp-2010", tempFolder());
  const { host, request } = startTerminal();
  const reportDays = () => host.review(saved.path).then(() => request("report.days"));
  const days = await reportDays();
  tamper(
    saved.path,
    `UPDATE snapshots SET version = version - 1; UPDATE settings SET value = value - 1 WHERE name = 'projections';
     DROP TABLE orders; DROP TABLE day_totals`,
  );
  expect([days.length > 1, await reportDays()]).toEqual([true, days]);
  await expectWhole(saved);
  await expectSound(saved);
});
