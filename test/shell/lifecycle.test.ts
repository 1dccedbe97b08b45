import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { launch, savedWorkspace, setupTitled, temporaryFolder } from "./support/launch.ts";

test("a reloaded page hears neither the views nor the replies of the page before", async () => {
  const { openPage, loadPage, dialog, contents } = await launch();
  const choice = Promise.withResolvers();
  dialog.showSaveDialog.mockReturnValue(choice.promise);
  void (await openPage()).request("workspace.create", { setup: setupTitled("Late") });
  await vi.waitUntil(() => dialog.showSaveDialog.mock.calls.length > 0);

  const bridge = await loadPage();
  const heard = [];
  bridge.onMessage((text) => heard.push(JSON.parse(text)));
  const setTheme = async (id, theme) => {
    bridge.send(JSON.stringify({ kind: "request", id, name: "preferences.set", input: { theme } }));
    await vi.waitUntil(() => heard.some((message) => message.id === id));
  };
  const sent = vi.spyOn(contents, "send");
  await setTheme(10, "dark");
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(sent).toHaveBeenCalledOnce();

  choice.resolve({ canceled: true });
  await setTheme(11, "light");
  expect(heard.map(({ id }) => id)).toEqual([10, 11]);
});

test.each([
  ["closing the window", (window) => window.close()],
  ["logging off Windows", (window) => window.emit("session-end")],
])("%s folds the log into the workspace, which opens again", async (_name, leave) => {
  const first = await launch();
  const page = await first.openPage();
  await page.request("workspace.sample");
  const { path, title } = page.app.workspace;
  expect(existsSync(`${path}-wal`)).toBe(true);
  leave(first.window);
  expect(existsSync(`${path}-wal`)).toBe(false);

  const second = await launch({ folder: first.folder, args: [path] });
  expect((await second.openPage()).app.workspace.title).toBe(title);
});

test("closing the window asks before it ends a class", async () => {
  const folder = temporaryFolder();
  const { window, openPage, dialog, app } = await launch({ folder, args: [savedWorkspace(folder, "Class")] });
  const page = await openPage();
  await page.request("seat.take", { member: null });
  await page.request("classroom.open", { network: false, port: 0 });
  window.close();
  await new Promise(setImmediate);
  expect([dialog.showMessageBox.mock.lastCall[1].message, window.isDestroyed()]).toEqual(["End the class", false]);
  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  window.close();
  await expect.poll(() => app.quit).toHaveBeenCalled();
});

test("a crashed page is reloaded on request, and its workspace is still open", async () => {
  const folder = temporaryFolder();
  const { contents, openPage, dialog, app } = await launch({ folder, args: [savedWorkspace(folder, "Kept")] });
  contents.emit("render-process-gone", {}, { reason: "oom" });
  await expect.poll(() => contents.reload).toHaveBeenCalledOnce();
  expect((await openPage()).app.workspace.title).toBe("Kept");

  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  contents.emit("render-process-gone", {}, { reason: "crashed" });
  await expect.poll(() => app.quit).toHaveBeenCalled();

  // The window has gone by the time of the answer.
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  contents.emit("render-process-gone", {}, { reason: "crashed" });
  await new Promise(setImmediate);
  expect(contents.reload).toHaveBeenCalledOnce();
});

test("a failure at start-up ends the process rather than leaving it without a window", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { app } = await launch({
    beforeReady: (electron) => Object.assign(electron.app, { getAppPath: () => join(temporaryFolder(), "unbuilt") }),
  });
  expect(app.exit).toHaveBeenCalledWith(1);
  expect(logged.mock.calls[0][0].code).toBe("ENOENT");
  logged.mockRestore();
});
