import { join } from "node:path";
import { app, type BrowserWindow, Menu, nativeTheme, session } from "electron";
import { translatorFor } from "../../shared/messages/translator.ts";
import { problemOf } from "../../shared/protocol/problem.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { defaultHomeFolder } from "../host/home.ts";
import { Host } from "../host/host.ts";
import { loadStaticFiles, type StaticFile } from "../server/static-files.ts";
import { PAGE_URL, serveTerminal } from "./app-protocol.ts";
import { CHANNELS } from "./channels.ts";
import { Dialogs } from "./dialogs.ts";
import { connectPage } from "./ipc.ts";
import { type MenuCommands, type MenuState, menuTemplate } from "./menu.ts";
import { confineSession } from "./security.ts";
import { createWindow } from "./window.ts";

/** The one window, with the host behind it. */
export class Desktop {
  readonly #window: BrowserWindow;
  readonly #dialogs: Dialogs;
  readonly #host: Host;
  #shownMenu = "";

  readonly #commands: MenuCommands = {
    chooseWorkspace: async () => {
      const path = await this.#dialogs.chooseToOpen(this.#host.home.folder);
      if (path !== null) this.#open(path);
    },
    // Trading in a file that was left under review would write to the evidence.
    openRecent: (path) => this.#open(path, this.#host.home.recents.find((recent) => recent.path === path)?.reviewed),
    closeWorkspace: () => this.#leave(() => this.#host.closeWorkspace()),
    tellPage: (action) => this.#window.webContents.send(CHANNELS.menu, action),
  };

  constructor(window: BrowserWindow, terminalFiles: ReadonlyMap<string, StaticFile>) {
    this.#window = window;
    this.#dialogs = new Dialogs(window, (key, figures) => translatorFor(this.#language).t(key, figures));
    this.#host = new Host({
      homeFolder: defaultHomeFolder(),
      dialogs: this.#dialogs,
      terminalFiles,
      onAppChange: () => this.#followHost(),
    });
    connectPage(this.#host, window.webContents);
    window.webContents.on("render-process-gone", (_event, { reason }) => {
      if (reason !== "clean-exit") void this.#dialogs.offerReload();
    });
    window.on("close", (event) => {
      if (!this.#inClass) return;
      event.preventDefault();
      this.#leave(() => {
        this.#host.closeWorkspace();
        window.close();
      });
    });
    app.on("will-quit", () => this.#host.shutDown());
    // Windows logs off without any quit event.
    window.on("session-end", () => this.#host.shutDown());
    this.#followHost();
  }

  /** Brings the window forward, with the workspace if one is named. */
  present(path: string | null): void {
    if (this.#window.isDestroyed()) return;
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.focus();
    if (path !== null) this.#open(path);
  }

  get #language(): Language {
    return this.#host.home.preferences.language ?? (/^pl\b/.test(app.getLocale()) ? "pl" : "en");
  }

  get #inClass(): boolean {
    return Boolean(this.#host.running?.classroom.listener);
  }

  /** Asks first if a classroom would close with the workspace. */
  #leave(act: () => void): void {
    if (this.#inClass) void this.#dialogs.confirmEndOfClass().then((yes) => yes && act());
    else act();
  }

  #open(path: string, forReview = false): void {
    if (path === this.#host.running?.workspace.path) return;
    this.#leave(async () => {
      try {
        if (forReview) await this.#host.review(path);
        else await this.#host.openOrReview(path);
      } catch (error) {
        // At start-up the window is still hidden, and would hide its dialog too.
        this.#window.show();
        void this.#dialogs.tellNotOpened(problemOf(error));
      }
    });
  }

  #followHost(): void {
    if (this.#window.isDestroyed()) return;
    const { home, running, reviewed } = this.#host;
    nativeTheme.themeSource = home.preferences.theme ?? "system";
    const state: MenuState = {
      language: this.#language,
      recentPaths: home.recents.map(({ path }) => path),
      hasWorkspace: (running ?? reviewed) !== null,
      isRunning: running !== null,
      isMac: process.platform === "darwin",
      devTools: !app.isPackaged,
    };
    // Replacing the menu closes it under the pointer, so it is done only when it would differ.
    const menu = JSON.stringify(state);
    if (menu !== this.#shownMenu) Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, this.#commands)));
    this.#shownMenu = menu;
  }
}

/** Call once the app is ready. */
export function openDesktop(): Desktop {
  const built = join(app.getAppPath(), "dist");
  confineSession(session.defaultSession);
  const terminalFiles = loadStaticFiles(join(built, "renderer"));
  serveTerminal(terminalFiles);
  app.setAboutPanelOptions({ applicationName: app.getName(), applicationVersion: app.getVersion() });
  const window = createWindow(join(built, "electron", "preload.cjs"));
  const desktop = new Desktop(window, terminalFiles);
  window.loadURL(PAGE_URL).catch(console.error);
  return desktop;
}
