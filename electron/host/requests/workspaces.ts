import { ProblemError } from "../../../shared/protocol/problem.ts";
import { timeInFileName } from "../exports/save-file.ts";
import { createForwardsSample, forwardsSampleSetup } from "../forwards-sample.ts";
import { createSample, sampleSetup } from "../sample.ts";
import { backUp, backupPath } from "../store/backup.ts";
import { WORKSPACE_EXTENSION, Workspace } from "../workspace.ts";
import type { RequestHandlers } from "./handlers.ts";

const named = (path: string): string => (path.endsWith(WORKSPACE_EXTENSION) ? path : path + WORKSPACE_EXTENSION);

export const WORKSPACE_REQUESTS = {
  "workspace.sample"(host) {
    const setup = sampleSetup(host.realNow(), host.home.preferences.language ?? "en");
    host.adopt(createSample(host.home.freePath(setup.title ?? ""), setup)).change({ mode: "running" });
  },

  "workspace.forwards-sample"(host) {
    const setup = forwardsSampleSetup(host.home.preferences.language ?? "en");
    host.adopt(createForwardsSample(host.home.freePath(setup.title ?? ""), setup)).change({ mode: "running" });
  },

  async "workspace.create"(host, { setup }) {
    const suggested = host.home.freePath(setup.title ?? "");
    const path = host.dialogs ? await host.dialogs.chooseToCreate(suggested) : suggested;
    if (path !== null) host.adopt(Workspace.create(named(path), setup));
  },

  async "workspace.open"(host, { path }) {
    const chosen = path ?? (await host.dialogs?.chooseToOpen(host.home.folder));
    if (chosen) await host.openOrReview(chosen);
  },

  "workspace.close": (host) => host.closeWorkspace(),

  async "workspace.back-up"(host) {
    const { workspace, now } = host.requireRunning();
    const time = timeInFileName(now);
    const suggested = backupPath(workspace.path, time);
    const chosen = host.dialogs ? await host.dialogs.chooseToBackUp(suggested) : suggested;
    if (chosen === null) return false;
    const path = named(chosen);
    workspace.catchUpLists();
    await backUp(workspace.sql.database, path);
    return path;
  },

  "seat.take"(host, { member }) {
    const running = host.requireRunning();
    if (member !== null && !running.workspace.exchange.state.accounts.has(member))
      throw new ProblemError("problem.unknown-seat", { member });
    running.change({ seat: member });
    host.touch();
  },

  "recent.forget"(host, { path }) {
    host.home.forget(path);
    host.touch();
  },

  "preferences.set"(host, change) {
    host.home.setPreferences(change);
    host.touch();
  },
} satisfies Partial<RequestHandlers>;
