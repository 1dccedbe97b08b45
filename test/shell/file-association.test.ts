import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { workspaceIn } from "../../electron/shell/launch-arguments.ts";
import { launch, savedWorkspace, temporaryFolder } from "./support/launch.ts";

const HERE = resolve("/documents");

test.each([
  [[".", "--inspect=0"], null],
  [["--log-file=trace.sesja"], null],
  [["--flag", "week.sesja", "--original-process-start-time=1"], "week.sesja"],
  [["WEEK.SESJA"], "WEEK.SESJA"],
  [[pathToFileURL(join(HERE, "Mój tydzień.sesja")).href], "Mój tydzień.sesja"],
  [["checkout.sesja", "--workspace=run.db"], "run.db"],
])("the arguments %j name %j", (args, name) => {
  expect(workspaceIn(["program.sesja", ...args], HERE)).toBe(name && join(HERE, name));
});

test("a second instance hands its file to the first and quits", async () => {
  const folder = temporaryFolder();
  const second = await launch({ args: [savedWorkspace(folder, "Handed")], hasLock: false });
  expect(second.app.quit).toHaveBeenCalled();
  expect(second.seen.windows).toEqual([]);
  const [handover] = second.app.requestSingleInstanceLock.mock.calls[0];

  const { app, window, openPage } = await launch();
  window.minimized = true;
  app.emit("second-instance", {}, [], folder, handover);
  expect(window.minimized).toBe(false);
  expect((await openPage()).app.workspace.title).toBe("Handed");

  app.emit("second-instance", {}, [], folder, null);
  expect(window.focus).toHaveBeenCalledTimes(2);
  expect((await openPage()).app.workspace.title).toBe("Handed");
});

test("macOS can name a file before the app is ready, or after", async () => {
  const folder = temporaryFolder();
  const event = { preventDefault: vi.fn() };
  const { app, openPage } = await launch({
    beforeReady: (electron) => electron.app.emit("open-file", event, savedWorkspace(folder, "Early")),
  });
  const page = await openPage();
  expect(page.app.workspace.title).toBe("Early");
  app.emit("open-file", event, savedWorkspace(folder, "Late"));
  await expect.poll(() => page.app.workspace.title).toBe("Late");
  expect(event.preventDefault).toHaveBeenCalledTimes(2);
});

test("a file that is no workspace is explained, and the open one stays", async () => {
  const folder = temporaryFolder();
  const { app, dialog, openPage } = await launch({ args: [savedWorkspace(folder, "Good")], locale: "pl" });
  const letter = join(folder, "letter.sesja");
  writeFileSync(letter, "Dear Sir");
  app.emit("second-instance", {}, [], folder, { workspace: letter });
  await expect.poll(() => dialog.showMessageBox.mock.calls.length).toBe(1);
  expect(dialog.showMessageBox.mock.calls[0][1].detail).toMatch(`${letter} nie jest obszarem roboczym Sesji`);
  expect((await openPage()).app.workspace.title).toBe("Good");
});
