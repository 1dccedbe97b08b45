import { mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, extname, join } from "node:path";
import { app, type BrowserWindow, dialog, type FileFilter } from "electron";
import type { Translate } from "../../shared/messages/translator.ts";
import type { Problem } from "../../shared/protocol/problem.ts";
import type { FileDialogs } from "../host/host.ts";
import { WORKSPACE_EXTENSION } from "../host/workspace.ts";

/** Electron throws where the system cannot name the folder, as when it is on a drive that has gone. */
function documentsFolder(): string {
  try {
    return app.getPath("documents");
  } catch {
    return homedir();
  }
}

/** The system's own dialogs, modal to the terminal's window. */
export class Dialogs implements FileDialogs {
  readonly #window: BrowserWindow;
  readonly #t: Translate;
  #exportFolder: string | null = null;

  constructor(window: BrowserWindow, t: Translate) {
    this.#window = window;
    this.#t = t;
  }

  async chooseToOpen(folder: string): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.#window, {
      title: this.#t("shell.open-title"),
      defaultPath: folder,
      filters: [this.#workspaces(), { name: this.#t("shell.all-files"), extensions: ["*"] }],
      properties: ["openFile"],
    });
    return canceled ? null : (filePaths[0] ?? null);
  }

  chooseToCreate(suggestedPath: string): Promise<string | null> {
    return this.#chooseNewFile(suggestedPath, this.#t("shell.create-title"));
  }

  chooseToBackUp(suggestedPath: string): Promise<string | null> {
    return this.#chooseNewFile(suggestedPath, this.#t("shell.backup-title"));
  }

  async #chooseNewFile(suggestedPath: string, title: string): Promise<string | null> {
    // The dialog ignores a folder that does not exist yet. If it cannot be made, the user picks another.
    await mkdir(dirname(suggestedPath), { recursive: true }).catch(() => {});
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      title,
      // macOS has a place of its own for words above the fields.
      message: title,
      buttonLabel: this.#t("shell.create"),
      defaultPath: suggestedPath,
      filters: [this.#workspaces()],
      properties: ["createDirectory"],
    });
    return canceled ? null : filePath;
  }

  async chooseToExport(fileName: string): Promise<string | null> {
    const extension = extname(fileName).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      title: this.#t("export.title"),
      defaultPath: join(this.#exportFolder ?? documentsFolder(), fileName),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ["createDirectory", "showOverwriteConfirmation"],
    });
    if (canceled) return null;
    this.#exportFolder = dirname(filePath);
    return filePath;
  }

  async tellNotOpened({ key, figures }: Problem): Promise<void> {
    await dialog.showMessageBox(this.#window, {
      type: "error",
      message: this.#t("shell.not-opened"),
      detail: this.#t(key, figures),
    });
  }

  async confirmEndOfClass(): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.#window, {
      type: "warning",
      message: this.#t("class.end"),
      detail: this.#t("class.end-question"),
      buttons: [this.#t("common.go-back"), this.#t("class.end")],
      cancelId: 0,
    });
    return response === 1;
  }

  /** Asks rather than reloads, so that a page that crashes as it loads cannot loop. */
  async offerReload(): Promise<void> {
    const { response } = await dialog.showMessageBox(this.#window, {
      type: "error",
      message: this.#t("shell.crashed"),
      detail: this.#t("shell.crashed-detail"),
      buttons: [this.#t("shell.reload"), this.#t("shell.quit")],
      cancelId: 1,
    });
    if (this.#window.isDestroyed()) return;
    if (response === 0) this.#window.webContents.reload();
    else app.quit();
  }

  #workspaces(): FileFilter {
    return { name: this.#t("shell.file-type"), extensions: [WORKSPACE_EXTENSION.slice(1)] };
  }
}
