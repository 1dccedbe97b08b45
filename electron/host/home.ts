import { existsSync, mkdirSync, readFileSync, renameSync, rm, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { z } from "zod";
import type { RecentWorkspace } from "../../shared/protocol/app.ts";
import { type Preferences, preferencesSchema } from "../../shared/protocol/preferences.ts";
import { WORKSPACE_EXTENSION } from "./workspace.ts";

const RECENTS_KEPT = 8;

const savedSchema = z.object({
  preferences: preferencesSchema.catch({}),
  recents: z
    .array(
      z.object({
        path: z.string(),
        title: z.string(),
        rulebook: z.string().optional(),
        openedAt: z.number(),
        reviewed: z.boolean().optional(),
      }),
    )
    .catch([]),
});

export const defaultHomeFolder = (): string => resolve(process.env.SESJA_HOME || join(homedir(), "Sesja"));

/** The user's folder: where new workspaces go, and where preferences and the recent list are kept. */
export class Home {
  readonly folder: string;
  preferences: Preferences = {};
  recents: RecentWorkspace[] = [];
  readonly #file: string;

  constructor(folder: string) {
    this.folder = folder;
    this.#file = join(folder, "preferences.json");
    try {
      Object.assign(this, savedSchema.parse(JSON.parse(readFileSync(this.#file, "utf8"))));
    } catch {
      // A missing or unreadable file means the defaults.
    }
  }

  /** A path in this folder, named after a title, at which there is no file yet. */
  freePath(title: string): string {
    const safe = title
      .replace(/[\p{Cc}<>:"/\\|?*]+/gu, " ")
      .replace(/^[\s.]+/, "")
      .slice(0, 60)
      .trim();
    const stem = /^(con|prn|aux|nul|com\d|lpt\d)?(\.|$)/i.test(safe) ? `Sesja ${safe}`.trim() : safe;
    for (let number = 1; ; number++) {
      const path = join(this.folder, `${stem}${number > 1 ? ` (${number})` : ""}${WORKSPACE_EXTENSION}`);
      if (!existsSync(path)) return path;
    }
  }

  setPreferences(change: Preferences): void {
    this.preferences = { ...this.preferences, ...change };
    this.#save();
  }

  remember(recent: RecentWorkspace): void {
    this.recents = [recent, ...this.recents.filter(({ path }) => path !== recent.path)].slice(0, RECENTS_KEPT);
    this.#save();
  }

  forget(path: string): void {
    this.recents = this.recents.filter((recent) => recent.path !== path);
    this.#save();
  }

  #save(): void {
    const draft = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, JSON.stringify({ preferences: this.preferences, recents: this.recents }, null, 2));
      renameSync(draft, this.#file);
    } catch (error) {
      // They still hold for this run, and trading must not stop for them.
      console.warn(`Preferences could not be saved: ${(error as Error).message}`);
      rm(draft, () => {});
    }
  }
}
